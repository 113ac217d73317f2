/**
 * Gives equal values the same short text, for `uniqueItems`. An object is read once, however many
 * lists are around it.
 */
export class Identities {
  readonly #byObject = new Map<object, string>()
  readonly #byContent = new Map<unknown, string>()

  of(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value !== 'object' || value === null) return String(value)
    let identity = this.#byObject.get(value)
    if (!identity) {
      const content = this.#contentOf(value)
      identity = this.#byContent.get(content) ?? `#${this.#byContent.size}`
      this.#byContent.set(content, identity)
      this.#byObject.set(value, identity)
    }
    return identity
  }

  /** Call this when a value is done with, since its objects may then change. */
  forget(): void {
    if (this.#byObject.size === 0) return
    this.#byObject.clear()
    this.#byContent.clear()
  }

  #contentOf(value: object): unknown {
    // A file equals only itself.
    if (value instanceof Blob) return value
    if (value instanceof Date) return value.getTime()
    if (Array.isArray(value)) return `[${value.map((item) => this.of(item))}]`
    const fields = Object.entries(value).map(([name, item]) => `${this.of(name)}:${this.of(item)}`)
    return `{${fields.sort()}}`
  }
}
