// What `url()` may ask of a schema, to find the input that gives a value.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Def, mayHold } from './zod-parts.ts'

interface Encodes {
  safeEncode?(value: unknown): { success: boolean; data?: unknown }
}

/** The input from which a schema with a Zod codec makes `value`. Otherwise `value` itself. */
export function encode(schema: StandardSchemaV1, value: unknown): unknown {
  const { safeEncode } = schema as Encodes
  if (!safeEncode || !mayHold(schema, (def) => def.reverseTransform)) return value
  try {
    const { success, data } = safeEncode.call(schema, value)
    return success ? data : value
  } catch {
    // Zod throws if the schema also has a transform, which cannot be run backwards.
    return value
  }
}

/** Whether it may be run just to try an input. One that may look something up must not be. */
export function canRehearse(schema: StandardSchemaV1): boolean {
  const { vendor } = schema['~standard']
  if (vendor === 'zod') return !mayHold(schema, mayLookUp)
  if (vendor === 'valibot') return (schema as { async?: boolean }).async === false
  return vendor === 'arktype'
}

function mayLookUp({ check, transform, typeName }: Def): boolean {
  const isAsync = Object.prototype.toString.call(transform) === '[object AsyncFunction]'
  return isAsync || check === 'custom' || typeName === 'ZodEffects'
}

/** The schema of one field, where the library shows it. */
export function fieldOf(schema: StandardSchemaV1, name: string): StandardSchemaV1 | undefined {
  const { shape, entries } = Object(schema)
  return (shape ?? entries)?.[name]
}
