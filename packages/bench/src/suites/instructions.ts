import type { Entry } from '../contestants/shared.ts'
import { count } from '../count/count.ts'
import type { Part } from '../count/parts.ts'
import { has } from '../load.ts'
import { progress, type Report, type Settings, table, titleOf } from '../report.ts'
import { works } from '../work.ts'

/** A function that costs a request fewer instructions than this gets no row of its own. */
const SMALLEST_PART = 100

const show = (instructions: number) => Math.round(instructions).toLocaleString('en')

function partsTable(parts: Part[]): string {
  const rows = parts
    .filter(({ instructions }) => instructions >= SMALLEST_PART)
    .map(({ name, instructions, natives }) => {
      const largest = [...natives].sort((a, b) => b[1] - a[1]).slice(0, 3)
      const calls = largest.map(([native, cost]) => `${native} ${show(cost)}`)
      return [show(instructions), name, calls.join(', ')]
    })
  const rest = parts.slice(rows.length).reduce((sum, part) => sum + part.instructions, 0)
  return table(
    ['Instructions', 'Function', 'Of which in native code'],
    [...rows, [show(rest), 'The rest', '']],
  )
}

export async function instructions(settings: Settings): Promise<Report> {
  if (!has('valgrind')) {
    return { text: 'Skipped: counting instructions needs valgrind on the PATH.', isSkipped: true }
  }
  const { contestants = ['hand', 'mount'] } = settings
  const rows: string[][] = []
  const details: string[] = []
  for (const work of settings.works) {
    for (const framework of settings.frameworks) {
      const { entry }: { entry: Entry<unknown> } = await import(`../contestants/${framework}.ts`)
      const names = Object.keys(entry.contestants[work] ?? {})
      // It is counted first, since it is the first contestant of every work.
      let hand: number | undefined
      for (const name of names.filter((each) => contestants.includes(each))) {
        const { instructions, parts } = await count(framework, work, name, settings)
        const label = [works[work].title, titleOf(framework), name]
        progress(`${label.join(', ')}: ${show(instructions)}`)
        rows.push([...label, show(instructions), hand ? (hand / instructions).toFixed(3) : ''])
        if (name === 'hand') hand = instructions
        if (settings.parts) details.push(`### ${label.join(', ')}\n\n${partsTable(parts)}`)
      }
    }
  }
  if (rows.length === 0) {
    throw new Error(`These works have no contestant called ${contestants.join(' or ')}`)
  }
  const head = ['Work', 'Framework', 'Contestant', 'Instructions', '`hand` ÷ this']
  return { text: [table(head, rows), ...details].join('\n\n') }
}
