import type { HeaderLine } from './answer.ts'

const NONE: readonly HeaderLine[] = []
const OF_BODY = /^content-(length|encoding|disposition|range)$/

/** The headers that a response has recorded. Names are in lower case. */
export class HeaderList {
  /** The `Content-Type`, which is not among `lines`. */
  type: string | undefined
  /** Replaced and never changed in place, so that an earlier list can be put back. */
  lines: readonly HeaderLine[] = NONE
  #kept: readonly HeaderLine[] | undefined

  get(name: string): string | undefined {
    if (name === 'content-type') return this.type
    const lines = this.lines.filter((line) => line.name === name)
    return lines.length > 0 ? lines.map((line) => line.value).join(', ') : undefined
  }

  set(added: HeaderLine): void {
    if (added.name === 'content-type') this.type = added.value
    else
      this.lines = [...this.lines.filter(({ name }) => added.append || name !== added.name), added]
  }

  /** Makes the lines recorded until now, which are middleware's, outlive a `rollBack`. */
  keep(): void {
    this.#kept = this.lines
  }

  /** Makes every line outlive a `rollBack`, including those added before the next `keep`. */
  keepFromNowOn(): void {
    this.#kept = undefined
  }

  /** Forgets the lines that were not kept, and all that describes a body. */
  rollBack(): void {
    this.lines = this.#kept ?? this.lines
    this.type = this.#kept = undefined
    this.dropBodyLines()
  }

  dropBodyLines(): void {
    this.lines = this.lines.filter(({ name }) => !OF_BODY.test(name))
  }

  /** Gives up every header, with `Content-Type` as a line. */
  take(): HeaderLine[] {
    const { type, lines } = this
    this.type = undefined
    this.lines = NONE
    return type ? [{ name: 'content-type', value: type, append: false }, ...lines] : [...lines]
  }
}
