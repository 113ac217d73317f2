import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FormField } from '../../request/body/form-field.ts'
import { takes } from '../../schema/shape.ts'
import { listOf } from '../param/traits.ts'
import type { Sent } from './check-sent.ts'
import type { Field, SentValue } from './sent-value.ts'
import { wantsOf } from './wants.ts'

/** What was sent for each slot. */
export type BySlot = (Sent | undefined)[]

/** One request's query, sorted by who reads it. */
export interface Gathered {
  bySlot: BySlot
  /** The fields for each of the route's query objects. */
  byObject: (Field[] | undefined)[]
}

/** Where the values of one key go. */
export interface Target {
  slot: number
  /** For a key that is not the var's exact name, the index in its brackets, or `''`. */
  index: string | undefined
}

/** Gives each name that a var reads in a query or a form a slot. */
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

  /** `undefined` if no var reads what is sent under this key. */
  targetOf(key: string): Target | undefined {
    const exact = this.#exact.get(key)
    if (exact !== undefined) return { slot: exact, index: undefined }
    const brackets = key.endsWith(']') ? /\[(\d*)]$/.exec(key) : null
    const stem = brackets ? key.slice(0, brackets.index) : key
    const slot = this.#exact.get(stem) ?? this.#bare.get(stem)
    return slot === undefined ? undefined : { slot, index: brackets?.[1] ?? '' }
  }

  fromFields(fields: readonly FormField[]): BySlot {
    const bySlot: BySlot = []
    for (const [key, value] of fields) {
      const target = this.targetOf(key)
      if (target) addSent(bySlot, target, value)
    }
    return bySlot
  }
}

/** Puts a value in its slot. It is `undefined` if its escapes are not UTF-8. */
export function addSent(
  bySlot: BySlot,
  { slot, index }: Target,
  value: SentValue | undefined,
): void {
  let sent = bySlot[slot]
  if (sent) sent.values.push(value ?? null)
  else {
    sent = { values: [value ?? null], bracketed: undefined, misencoded: false }
    bySlot[slot] = sent
  }
  if (value === undefined) sent.misencoded = true
  if (index === undefined) return
  sent.bracketed ??= []
  sent.bracketed[sent.values.length - 1] = index
}
