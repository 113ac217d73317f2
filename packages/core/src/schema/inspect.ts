import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Shape, UNKNOWN } from './shape.ts'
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

/** Whether it would begin by making the text "undefined" of an absent var. */
export function coercesToText(schema: object): boolean {
  const def = internalsOf(schema)?.def
  return def?.in ? coercesToText(def.in) : def?.type === 'string' && def.coerce === true
}
