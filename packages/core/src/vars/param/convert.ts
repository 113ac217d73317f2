// The one rule for text: a schema that can take the text gets it. One that is certain to want a
// number, a bigint, a boolean or an array gets that. Text that does not fit is left for it to refuse.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { shapeOf } from '../../schema/inspect.ts'
import { partOf, type Shape, takes, UNKNOWN } from '../../schema/shape.ts'
import { type Validate, validatorOf } from '../../schema/validate.ts'
import { readBigint, readBoolean, readExactly } from './grammar.ts'
import { innerOf, listOf } from './traits.ts'

/** As `shapeOf`, through `param.optional`. A `param.list` converts its own items. */
export function innerShapeOf(schema: StandardSchemaV1): Shape {
  return listOf(schema) ? UNKNOWN : shapeOf(innerOf(schema))
}

/** In order of preference. */
const READERS = Object.entries<(text: string) => unknown>({
  string: String,
  number: readExactly,
  bigint: readBigint,
  boolean: readBoolean,
})

/** Whether a choice of the shape takes this very value. A literal takes only its own. */
export function fits(shape: Shape, value: unknown): boolean {
  for (const { type, values } of shape) {
    if (type === typeof value && (!values || values.includes(value))) return true
  }
  return false
}

/** The value that the text spells. Anything but text, such as a file, is left as it is. */
export function convertOne(shape: Shape, text: unknown): unknown {
  if (typeof text !== 'string') return text
  // A number that is not among the schema's literals is still refused as a number.
  let nearest: unknown = text
  for (const [type, read] of READERS) {
    const value = takes(shape, type) ? read(text) : undefined
    if (value === undefined) continue
    if (fits(shape, value)) return value
    nearest = value
  }
  return nearest
}

/** As `convertOne`, but gives a list of one where only an array could hold the text. */
export function convert(shape: Shape, text: unknown): unknown {
  const value = convertOne(shape, text)
  const isItem = typeof text === 'string' && takes(shape, 'array') && !fits(shape, value)
  return isItem ? [convertOne(partOf(shape, 0), text)] : value
}

/** Runs a schema on text, by that rule. */
export function textValidator(schema: StandardSchemaV1): Validate {
  const validate = validatorOf(schema)
  const shape = innerShapeOf(schema)
  return shape === UNKNOWN ? validate : (text) => validate(convert(shape, text))
}

/** As `textValidator`, for an object schema over a record of text. */
export function recordValidator(schema: StandardSchemaV1): Validate {
  const validate = validatorOf(schema)
  const shape = innerShapeOf(schema)
  return (record) => {
    const converted: Record<string, unknown> = { ...(record as object) }
    for (const name of Object.keys(converted)) {
      converted[name] = convert(partOf(shape, name), converted[name])
    }
    return validate(converted)
  }
}
