// The one rule for text: a schema that can take text gets it. One that is certain to want a number,
// a bigint, a boolean or an array gets that. Text that does not fit is left for it to refuse.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { shapeOf } from '../../schema/inspect.ts'
import { type Shape, UNKNOWN } from '../../schema/shape.ts'
import { type Validate, validatorOf } from '../../schema/validate.ts'
import { readBigint, readBoolean, readExactly } from './grammar.ts'
import { innerOf, listOf } from './traits.ts'

/** As `shapeOf`, through `param.optional`. A `param.list` converts its own items. */
export function wantsOf(schema: StandardSchemaV1): Shape {
  const inner = innerOf(schema)
  if (listOf(inner)) return UNKNOWN
  return inner === schema ? shapeOf(schema) : { ...shapeOf(inner), absent: true }
}

/** Whether the schema takes something other than a list or an object. */
export function takesOne({ text, number, bigint, boolean, file }: Shape): boolean {
  return Boolean(text || number || bigint || boolean || file)
}

/** `value` is one text, one file, or a list of them. */
export function convert(wants: Shape, value: unknown): unknown {
  const { item } = wants
  if (item && Array.isArray(value)) return value.map((each, at) => convertOne(item(at), each))
  if (item && value !== undefined && !takesOne(wants)) return [convertOne(item(0), value)]
  return convertOne(wants, value)
}

function convertOne(wants: Shape, text: unknown): unknown {
  if (wants.text || typeof text !== 'string') return text
  return (
    (wants.number ? readExactly(text) : undefined) ??
    (wants.bigint ? readBigint(text) : undefined) ??
    (wants.boolean ? readBoolean(text) : undefined) ??
    text
  )
}

/** Runs a schema on text, by that rule. */
export function textValidator(schema: StandardSchemaV1): Validate {
  const validate = validatorOf(schema)
  const wants = wantsOf(schema)
  return wants.text && !wants.item ? validate : (text) => validate(convert(wants, text))
}

/** As `textValidator`, for an object schema over a record of text. */
export function recordValidator(schema: StandardSchemaV1): Validate {
  const validate = validatorOf(schema)
  const { field, text } = wantsOf(schema)
  if (!field || text) return validate
  return (record) => {
    const converted: Record<string, unknown> = { ...(record as object) }
    for (const name of Object.keys(converted)) {
      converted[name] = convert(field(name) ?? UNKNOWN, converted[name])
    }
    return validate(converted)
  }
}
