// Most query objects are sent as a few declared fields with one value each. Those need no tree of keys.
import { partOf, type Shape, takes } from '../../schema/shape.ts'
import { nameIn } from './key-tree.ts'
import { readLeaf } from './object-input.ts'
import type { Field } from './sent-value.ts'
import { takesParts } from './wants.ts'

/** The fields of an object that take one value, by the key that each is sent under. */
export type FlatFields = Map<string, FlatField>

interface FlatField {
  name: string
  wants: Shape
  /** Whether it takes nothing that text is converted to, so its text is passed on as it is. */
  keepsText: boolean
}

/** A name that cannot be read as an index, as several steps or as `__proto__`. */
const PLAIN_NAME = /^[a-z][\w-]*$/i

/** `parent` is what stands before the brackets. A union has none: its tag decides what a field takes. */
export function flatFieldsOf(wants: Shape, parent: string): FlatFields {
  const flat: FlatFields = new Map()
  const [object, another] = wants.filter(({ type }) => type === 'object')
  if (another || takes(wants, 'array')) return flat
  for (const name of Object.keys(object?.parts ?? {})) {
    const part = partOf(wants, name)
    if (!PLAIN_NAME.test(name) || takesParts(part)) continue
    const keepsText = !takes(part, 'number') && !takes(part, 'bigint') && !takes(part, 'boolean')
    flat.set(nameIn(parent, name), { name, wants: part, keepsText })
  }
  return flat
}

/** The object that the tree would give, if each field is a flat one that is sent once, with a value. */
export function readFlat(flat: FlatFields, fields: readonly Field[]): object | undefined {
  if (fields.length === 0) return undefined
  const object: Record<string, unknown> = {}
  for (const field of fields) {
    const known = flat.get(field[0])
    const sent = field[1]
    if (!known || sent === undefined) return undefined
    const value =
      known.keepsText && typeof sent === 'string' && sent ? sent : readLeaf(sent, known.wants)
    if (value === undefined) return undefined
    object[known.name] = value
  }
  // A field that was sent twice has made only one key.
  return Object.keys(object).length === fields.length ? object : undefined
}
