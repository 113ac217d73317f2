// What the readers of a query or a form ask about a schema's shape. Path vars need none of it.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { hidesAbsent, takesAbsent, takesFile } from '../../schema/inspect.ts'
import { type Shape, takes } from '../../schema/shape.ts'
import { innerShapeOf } from '../param/convert.ts'
import { innerOf, itemOf, traitsOf } from '../param/traits.ts'

/** What a var's schema takes. Under `param.optional`, that includes `undefined`. */
export function wantsOf(schema: StandardSchemaV1): Shape {
  const shape = innerShapeOf(schema)
  const isOptional = innerOf(schema) !== schema || hidesAbsent(schema)
  return isOptional ? [...shape, { type: 'undefined' }] : shape
}

const SPELT = new Set(['string', 'number', 'bigint', 'boolean'])

/** Whether it takes something that one field of a form can be. */
export function takesOne(wants: Shape): boolean {
  return wants.some(({ type }) => SPELT.has(type)) || takesFile(wants)
}

export function takesParts(wants: Shape): boolean {
  return takes(wants, 'object') || takes(wants, 'array')
}

/** Whether it takes any text, and not just that of its literals. */
export function takesText(wants: Shape): boolean {
  return wants.some(({ type, values }) => type === 'string' && !values)
}

/** Whether `''` is a value for it. `z.coerce.number()` would make 0 of that. */
export function takesBlank(wants: Shape): boolean {
  return wants.some(({ type, values, coerces = 'string' }) => {
    if (type !== 'string') return false
    return values ? values.includes('') : coerces === 'string' || coerces === 'boolean'
  })
}

/**
 * Whether a blank is a value for a var by itself, where it is usually absent. The schema must ask
 * for that: with `param.string({ blank: true })`, or with the literal `''` in a required var.
 */
export function keepsBlank(schema: StandardSchemaV1): boolean {
  if (traitsOf(itemOf(schema)).takesBlank) return true
  const wants = wantsOf(schema)
  return !takesAbsent(wants) && wants.some(({ values }) => values?.includes(''))
}

/** Whether it is an object with a field of this name. A record declares none. */
export function declares(wants: Shape, name: string): boolean {
  return wants.some(({ type, parts }) => type === 'object' && parts && Object.hasOwn(parts, name))
}

/** Whether it is an object that declares the name, or has a rule for names that it does not. */
export function covers(wants: Shape, name: string): boolean {
  const hasRule = wants.some(({ type, rest }) => type === 'object' && rest !== undefined)
  return hasRule || declares(wants, name)
}

/** How many places it has as a tuple. 0 if it takes no array, or also a plain list. */
export function placesOf(wants: Shape): number {
  const arrays = wants.filter(({ type }) => type === 'array')
  const counts = arrays.map(({ parts }) => (Array.isArray(parts) ? parts.length : 0))
  return counts.length > 0 ? Math.min(...counts) : 0
}
