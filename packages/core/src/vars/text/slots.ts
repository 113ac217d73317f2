import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FormField } from '../../request/body/form-field.ts'
import { takes } from '../../schema/shape.ts'
import { listOf } from '../param/traits.ts'
import type { Sent } from './check-sent.ts'
import { decodePart, eachPair } from './query.ts'
import { wantsOf } from './wants.ts'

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
    if (name.endsWith('[]') && (listOf(schema) || takes(wantsOf(schema), 'array')))
      this.#bare.set(name.slice(0, -2), slot)
    return slot
  }

  fromFields(fields: readonly FormField[]): Gathered {
    const gathered: Gathered = []
    for (const [key, value] of fields) this.#sentFor(gathered, key)?.values.push(value)
    return gathered
  }

  /** Decodes only the values that a var reads. */
  fromQuery(url: string): Gathered {
    const gathered: Gathered = []
    eachPair(url, (encodedKey, encoded) => {
      const key = decodePart(encodedKey)
      const sent = key ? this.#sentFor(gathered, key) : undefined
      if (!sent) return
      const value = encoded === null ? null : decodePart(encoded)
      if (value === undefined) sent.misencoded = true
      else sent.values.push(value)
    })
    return gathered
  }

  /** Whether a var reads what is sent under this key. */
  has(key: string): boolean {
    return this.#exact.has(key) || this.#listSlot(key) !== undefined
  }

  #sentFor(gathered: Gathered, key: string): Sent | undefined {
    const exact = this.#exact.get(key)
    const slot = exact ?? this.#listSlot(key)
    if (slot === undefined) return undefined
    gathered[slot] ??= { values: [], bracketed: undefined, misencoded: false }
    const sent = gathered[slot]
    if (exact === undefined) {
      sent.bracketed ??= []
      sent.bracketed[sent.values.length] = /\[(\d*)]$/.exec(key)?.[1] ?? ''
    }
    return sent
  }

  #listSlot(key: string): number | undefined {
    const stem = key.endsWith(']') ? key.replace(/\[\d*]$/, '') : key
    return this.#exact.get(stem) ?? this.#bare.get(stem)
  }
}
