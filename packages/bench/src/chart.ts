export interface Bar {
  label: string
  ours: boolean
  low: number
  median: number
  high: number
}

const LABELS = 150
const PANEL = 190
const SCALE = 125
const ROW = 24
const TOP = 62

/** One panel of bars for each framework. Every panel has the same labels. */
export function drawChart(title: string, panels: [string, Bar[]][]): string {
  const labels = panels[0]?.[1].map(({ label }) => label) ?? []
  const bottom = TOP + labels.length * ROW
  const width = LABELS + panels.length * PANEL
  const text = (x: number, y: number, content: string, more = '') =>
    `<text x="${x}" y="${y}"${more}>${content}</text>`

  const shapes = panels.flatMap(([name, bars], column) => {
    const x = (ratio: number) => Math.round(LABELS + column * PANEL + ratio * SCALE)
    return [
      text(x(0), TOP - 10, name, ' font-weight="bold"'),
      `<path d="M${x(1)} ${TOP - 4}V${bottom}" stroke="#888" stroke-dasharray="3"/>`,
      ...bars.flatMap(({ ours, low, median, high }, row) => {
        const y = TOP + row * ROW
        const fill = ours ? '#1f6feb' : '#6e7781'
        return [
          `<rect x="${x(0)}" y="${y}" width="${x(median) - x(0)}" height="18" fill="${fill}"/>`,
          `<path d="M${x(low)} ${y + 9}H${x(high)}" stroke="#000" stroke-width="2"/>`,
          text(x(0) + 4, y + 13, median.toFixed(2), ' fill="#fff"'),
        ]
      }),
    ]
  })

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 10}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(10, 22, title, ' font-size="14" font-weight="bold"'),
    ...labels.map((label, row) => text(10, TOP + row * ROW + 13, label)),
    ...shapes,
    '</svg>\n',
  ].join('\n')
}
