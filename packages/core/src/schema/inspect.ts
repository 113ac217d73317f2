// What the schema libraries show of a schema's input without running it. Standard Schema has no
// word for that, and JSON Schema cannot tell `z.number()` from `z.coerce.number()`.
import type { StandardSchemaV1 } from '@standard-schema/spec'

interface ZodDef {
  type: string
  coerce?: boolean
  in?: object
  innerType?: object
}

const NOT_TEXT = /^(number|bigint|boolean|date|array|tuple|object|record|map|set)$/

/** The definition of a Zod schema's first step. */
function firstStep(schema: object, throughWrappers: boolean): ZodDef | undefined {
  const def = (schema as { _zod?: { def: ZodDef } })._zod?.def
  const next = def?.in ?? (throughWrappers && def?.type !== 'catch' ? def?.innerType : undefined)
  return next ? firstStep(next, throughWrappers) : def
}

/** True only where it is certain. */
export function refusesAllText(schema: StandardSchemaV1): boolean {
  const { vendor } = schema['~standard']
  if (vendor === 'zod') {
    const def = firstStep(schema, true)
    return def !== undefined && !def.coerce && NOT_TEXT.test(def.type)
  }
  const { type, wrapped, in: input } = Object(schema)
  if (vendor === 'valibot') return wrapped ? refusesAllText(wrapped) : NOT_TEXT.test(type)
  return vendor === 'arktype' && input?.extends?.('number | bigint | boolean | Date | unknown[]')
}

/** Whether it would begin by making the text "undefined" of an absent var. */
export function coercesToText(schema: StandardSchemaV1): boolean {
  const def = firstStep(schema, false)
  return def?.type === 'string' && def.coerce === true
}
