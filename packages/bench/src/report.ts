import type { Framework, WorkName } from './work.ts'

export interface Settings {
  frameworks: readonly Framework[]
  works: readonly WorkName[]
  /** Only these contestants, if any were named. */
  contestants: readonly string[] | undefined
  /** Whether a count is also broken down by function. */
  parts: boolean
  inlining: boolean
  /** Whether a count waits for V8 to optimize at its own pace. */
  long: boolean
  launches: number
  rounds: number
  seconds: number
}

/** What a suite found: Markdown, and perhaps a chart as SVG. */
export interface Report {
  text: string
  chart?: string
  /** What withvars adds to a request, for the manual. */
  overhead?: string
  /** The suite could not run, and `text` says why. */
  isSkipped?: boolean
}

export function progress(text: string): void {
  console.error(`  ${text}`)
}

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  const [low = Number.NaN, high = low] = sorted.slice(Math.floor(at))
  return low + (high - low) * (at % 1)
}

export function titleOf(framework: string): string {
  return framework.replace(/^./, (letter) => letter.toUpperCase())
}

/** A Markdown table, padded so that it also reads well in a terminal. */
export function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, at) =>
    Math.max(...[head, ...rows].map((row) => row[at]?.length ?? 0)),
  )
  const line = (row: string[]) =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}
