import type { StandardSchemaV1 } from '@standard-schema/spec'
import { decodeField } from '../body/urlencoded.ts'
import { listOf } from '../param/traits.ts'
import type { Sent } from './check-sent.ts'

/** What was sent for each slot. */
export type Gathered = (Sent | undefined)[]

/** Gives each name that a var reads a slot, and sorts a query or a form into them in one pass. */
export class Slots {
  readonly #exact = new Map<string, number>()
  /** A list called `expand[]` may also be sent as `expand`. */
  readonly #bare = new Map<string, number>()

  /** The slot for a name on the wire. */
  add(name: string, schema: StandardSchemaV1): number {
    const slot = this.#exact.get(name) ?? this.#exact.size
    this.#exact.set(name, slot)
    if (name.endsWith('[]') && listOf(schema)) this.#bare.set(name.slice(0, -2), slot)
    return slot
  }

  fromFields(fields: Iterable<[string, Sent['values'][number]]>): Gathered {
    const gathered: Gathered = []
    for (const [key, value] of fields) this.#sentFor(gathered, key)?.values.push(value)
    return gathered
  }

  /** Decodes only the values that a var reads. */
  fromQuery(url: string): Gathered {
    const gathered: Gathered = []
    const fragment = url.indexOf('#')
    const length = fragment < 0 ? url.length : fragment
    let start = url.indexOf('?') + 1 || length
    while (start < length) {
      const next = url.indexOf('&', start)
      const end = next < 0 || next > length ? length : next
      this.#addPair(gathered, url.slice(start, end))
      start = end + 1
    }
    return gathered
  }

  #addPair(gathered: Gathered, pair: string): void {
    const equals = pair.indexOf('=')
    const key = decode(equals < 0 ? pair : pair.slice(0, equals))
    const sent = key ? this.#sentFor(gathered, key) : undefined
    if (!sent) return
    const value = equals < 0 ? null : decode(pair.slice(equals + 1))
    if (value === undefined) sent.misencoded = true
    else sent.values.push(value)
  }

  #sentFor(gathered: Gathered, key: string): Sent | undefined {
    const exact = this.#exact.get(key)
    const slot = exact ?? this.#listSlot(key)
    if (slot === undefined) return undefined
    gathered[slot] ??= { values: [], asList: false, misencoded: false }
    gathered[slot].asList ||= exact === undefined
    return gathered[slot]
  }

  #listSlot(key: string): number | undefined {
    const stem = key.replace(/\[\d*]$/, '')
    return this.#exact.get(stem) ?? this.#bare.get(stem)
  }
}

/** `undefined` if the escapes are not UTF-8. */
function decode(text: string): string | undefined {
  if (!text.includes('%') && !text.includes('+')) return text
  try {
    return decodeField(text)
  } catch {
    return undefined
  }
}
