import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { copyData, type Serialize, toJson } from '@withvars/core/adapter'
import { compile } from './compile.ts'
import { toDraft7, toDraft2020, withoutNotes } from './dialects.ts'
import type { Infer } from './infer.ts'
import { selfContained } from './references.ts'
import { createSerializer } from './serialize.ts'
import { holds, type Json } from './walk.ts'

/** What `jsonSchema()` gives. */
export interface JsonSchema<Input = unknown, Output = Input> {
  readonly '~standard': StandardSchemaV1.Props<Input, Output> &
    StandardJSONSchemaV1.Props<Input, Output>
}

interface Options {
  /** The schemas that a `$ref` may name by their `$id`, as with Fastify's `addSchema`. */
  schemas?: readonly object[] | undefined
}

/**
 * Makes a schema of a TypeBox type or of plain JSON Schema. It judges as Fastify's validator does,
 * but converts no JSON. Under `responses` it sends only the declared properties.
 */
export function jsonSchema<const Schema extends object>(
  schema: Schema,
  { schemas = [] }: Options = {},
): JsonSchema<
  Infer<Schema, 'input'> | (Schema extends { default: unknown } ? undefined : never),
  Infer<Schema, 'output'>
> {
  const written = selfContained(toData(schema), schemas.map(toData))
  const rules = withoutNotes(toDraft7(written))

  function describe({ target }: StandardJSONSchemaV1.Options): Json {
    if (target === 'draft-2020-12') return structuredClone(toDraft2020(written))
    if (target === 'draft-07') return structuredClone(toDraft7(written))
    throw new TypeError(`jsonSchema() writes draft-2020-12 and draft-07, not ${target}`)
  }

  let serialize: Serialize | undefined
  function serializer(): Serialize {
    serialize ??= createSerializer(rules)
    return serialize
  }

  const standard = {
    version: 1,
    vendor: 'withvars-json-schema',
    validate: createValidator(rules),
    jsonSchema: { input: describe, output: describe },
  }
  return { '~standard': standard, '~serializer': serializer } as never
}

/** A copy of our own, without TypeBox's symbols and hidden fields. */
function toData(schema: unknown): Json {
  if (typeof schema !== 'object' || !schema || Array.isArray(schema) || isStandard(schema)) {
    throw new TypeError(
      "jsonSchema() takes a TypeBox type or a JSON Schema, such as { type: 'string' }",
    )
  }
  return JSON.parse(toJson(schema))
}

function isStandard(schema: object): boolean {
  return /^(zod|valibot|withvars.*)$/.test(Object(schema)['~standard']?.vendor)
}

function createValidator(rules: Json): (input: unknown) => StandardSchemaV1.Result<unknown> {
  const check = compile(rules, 'changing')
  const changes = holds(rules, (part) => 'default' in part || part.additionalProperties === false)
  return (input) => {
    const given = input === undefined ? rules.default : input
    const value = changes ? copyData(given) : given
    const issues = check(value)
    return issues ? { issues } : { value }
  }
}
