import type { StandardSchemaV1 } from '@standard-schema/spec'

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'
}
