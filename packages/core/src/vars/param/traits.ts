import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'

export const VENDOR = 'withvars'

export type JsonSchema = Record<string, unknown>

export interface ListTraits {
  item: StandardSchemaV1
  separator: string | undefined
}

/** What the readers of a query, and `url()`, must know of a `param` schema before they run it. */
export interface Traits {
  /** Whether `''` is a value, where it would otherwise be absent. */
  takesBlank?: boolean | undefined
  list?: ListTraits
  /** The schema that `param.optional` wraps. */
  inner?: StandardSchemaV1
}

interface Parts {
  vendor?: string
  validate(input: unknown): unknown
  /** For Standard JSON Schema: the value that the text spells. */
  describe(side: 'input' | 'output', options: StandardJSONSchemaV1.Options): JsonSchema
  traits?: Traits
}

export function createSchema<Input, Output>(parts: Parts): StandardSchemaV1<Input, Output> {
  const { vendor = VENDOR, validate, describe, traits } = parts
  const jsonSchema: StandardJSONSchemaV1.Converter = {
    input: (options) => describe('input', options),
    output: (options) => describe('output', options),
  }
  const schema = { '~standard': { version: 1, vendor, validate, jsonSchema }, '~param': traits }
  return schema as StandardSchemaV1<Input, Output>
}

export function traitsOf(schema: StandardSchemaV1): Traits {
  return (schema as { '~param'?: Traits })['~param'] ?? {}
}

/** `schema` without any `param.optional` around it. */
export function innerOf(schema: StandardSchemaV1): StandardSchemaV1 {
  const { inner } = traitsOf(schema)
  return inner ? innerOf(inner) : schema
}

export function listOf(schema: StandardSchemaV1): ListTraits | undefined {
  return traitsOf(innerOf(schema)).list
}

/** The schema that is given one piece of text: a list's item, or else `schema` itself. */
export function itemOf(schema: StandardSchemaV1): StandardSchemaV1 {
  return innerOf(listOf(schema)?.item ?? schema)
}

/** Throws if the schema does not implement Standard JSON Schema. */
export function jsonSchemaOf(
  schema: StandardSchemaV1,
  side: 'input' | 'output',
  options: StandardJSONSchemaV1.Options,
): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>
  if (!jsonSchema) throw new TypeError('It does not implement Standard JSON Schema')
  return jsonSchema[side](options)
}
