import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Shape, takes, UNKNOWN } from './shape.ts'
import { shapeOfJson } from './shape-of-json.ts'
import { shapeOfValibot } from './shape-of-valibot.ts'
import { shapeOfZod } from './shape-of-zod.ts'
import { internalsOf } from './zod-parts.ts'

/** What a schema takes. One of any other library is taken to want text. */
export function shapeOf(schema: StandardSchemaV1): Shape {
  const { vendor } = schema['~standard']
  if (vendor === 'zod') return shapeOfZod(schema)
  // `toStandardJsonSchema()` hides a Valibot schema's fields.
  if (vendor === 'valibot' && 'kind' in schema) return shapeOfValibot(schema)
  return /^(valibot|arktype|withvars-json-schema)$/.test(vendor) ? shapeOfJson(schema) : UNKNOWN
}

/** Whether it starts with `z.coerce.string()`, which turns an absent var into the text "undefined". */
export function coercesToText(schema: object): boolean {
  const def = internalsOf(schema)?.def
  return def?.in ? coercesToText(def.in) : def?.type === 'string' && def.coerce === true
}

/** To JSON Schema a file is a binary string, so it would also take text for one. */
export function takesTextForFile(schema: StandardSchemaV1): boolean {
  return schema['~standard'].vendor === 'withvars-json-schema'
}

/** ArkType leaves `undefined` out of the JSON Schema from which its shape is read. */
export function hidesAbsent(schema: StandardSchemaV1): boolean {
  if (schema['~standard'].vendor !== 'arktype' || !takes(shapeOf(schema), 'object')) return false
  return (schema as unknown as { allows(value: unknown): boolean }).allows(undefined)
}

const ABSENT = /^(undefined|void|(exact_)?optional|undefinedable|nullish|default|prefault|catch)$/

export function takesAbsent(shape: Shape): boolean {
  return shape.some(({ type }) => ABSENT.test(type))
}

export function takesNull(shape: Shape): boolean {
  return shape.some(({ type }) => type === 'null' || type === 'nullable' || type === 'nullish')
}

export function takesFile(shape: Shape): boolean {
  return shape.some(({ type }) => /^(file|blob)$/i.test(type))
}
