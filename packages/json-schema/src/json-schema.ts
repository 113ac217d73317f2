import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { toJson } from '@withvars/core/adapter'
import type { Options as AjvOptions } from 'ajv'
import { isFile, withDelegate } from './delegate.ts'
import { toDraft7, toDraft2020 } from './dialects.ts'
import type { Infer } from './infer.ts'
import { createRestValidator, createValidator } from './input.ts'
import { joinedParts } from './intersections.ts'
import { Judge } from './judge.ts'
import { REFINE, type Refinement } from './own-rules.ts'
import { Planner } from './plan.ts'
import { hasDefaults, type Prepared } from './pruner.ts'
import { selfContained } from './references.ts'
import { createSerializer } from './serialize.ts'
import { holds, type Json, mapDeep } from './walk.ts'

/** What `jsonSchema()` gives. */
export interface JsonSchema<Input = unknown, Output = Input, Sent = unknown> {
  readonly '~standard': StandardSchemaV1.Props<Input, Output> &
    StandardJSONSchemaV1.Props<Input, Output>
  /** A type only: what `res.json()` takes under `responses`. If it is unknown, that is `Input`. */
  readonly '~sent'?: { value: Sent }
}

interface Options {
  /** The schemas that a `$ref` may name by their `$id`, as with Fastify's `addSchema`. */
  schemas?: readonly object[] | undefined
  /**
   * Ajv's options, such as `formats` and `keywords`. `removeAdditional` and `useDefaults` are true
   * unless they are given. Those two and `coerceTypes` apply only to inputs.
   */
  ajv?: AjvOptions | undefined
}

/**
 * Makes a schema of a TypeBox type or of plain JSON Schema. It judges as Fastify's validator does,
 * but converts no JSON. Under `responses` it sends only the declared properties.
 *
 * @example
 * const User = jsonSchema({ type: 'object', properties: { name: { type: 'string' } } })
 * const vars = { user: from.json(User) }
 */
export function jsonSchema<const Schema extends object>(
  schema: Schema,
  { schemas = [], ajv = {} }: Options = {},
): JsonSchema<
  Infer<Schema, 'input'> | (Schema extends { default: unknown } ? undefined : never),
  Infer<Schema, 'output'>,
  Infer<Schema, 'response'>
> {
  const {
    removeAdditional = true,
    useDefaults = true,
    coerceTypes,
    schemas: more,
    ...options
  } = ajv
  const refinements: Refinement[][] = []
  const read = (each: unknown) => toData(each, refinements)
  const [root, shared] = [read(schema), [...schemas, ...listOf(more)].map(read)]
  const whole = selfContained(root, shared)
  const written = withoutRefinements(whole)
  const rules = toDraft7(whole)

  function prepare(joined?: ReadonlySet<Json>): Prepared {
    const judge = new Judge(rules, refinements, options, joined)
    const planner = new Planner(rules, joined)
    return { judge, planner, plan: planner.planOf([rules]), hasDefaults: hasDefaults(rules) }
  }
  const prepared = prepare()
  const inputJudge = coerceTypes
    ? new Judge(rules, refinements, { ...options, coerceTypes })
    : prepared.judge
  const ajvEdits = Boolean(coerceTypes || options.keywords)
  const validateAlone = createValidator(
    rules,
    { ...prepared, judge: inputJudge },
    { removeAdditional, useDefaults, ajvEdits },
  )

  // The app's validator knows nothing of refinements, files, or this schema's own options.
  const hasOwnRules = refinements.length > 0 || holds(rules, isFile) || Object.keys(ajv).length > 0
  const { validate, delegate } = withDelegate({
    original: schema,
    draft7: toDraft7(written),
    validate: validateAlone,
    validateRest: hasOwnRules ? createRestValidator(rules, prepared, ajv) : undefined,
  })

  function describe({ target, libraryOptions }: StandardJSONSchemaV1.Options): Json {
    // `openapi()` asks for names, and makes a component of each part that has one.
    const shown = libraryOptions?.keepsNames
      ? withoutRefinements(selfContained(root, shared, true))
      : written
    if (target === 'draft-2020-12') return structuredClone(toDraft2020(shown))
    if (target === 'draft-07') return structuredClone(toDraft7(shown))
    throw new TypeError(`jsonSchema() writes draft-2020-12 and draft-07, not ${target}`)
  }

  const standard = {
    version: 1,
    vendor: 'withvars-json-schema',
    validate,
    jsonSchema: { input: describe, output: describe },
  }
  return {
    '~standard': standard,
    '~delegate': delegate,
    '~serializer': () => {
      const joined = joinedParts(rules)
      return createSerializer(joined ? prepare(joined) : prepared)
    },
  } as never
}

/** Ajv's option `schemas` is a list, or has each schema under its `$id`. */
function listOf(schemas: AjvOptions['schemas'] = []): unknown[] {
  if (Array.isArray(schemas)) return schemas
  return Object.entries(schemas).map(([$id, schema]) => ({ $id, ...Object(schema) }))
}

/** A copy of our own, without TypeBox's symbols and hidden fields. It adds to `refinements`. */
function toData(schema: unknown, refinements: Refinement[][]): Json {
  if (typeof schema !== 'object' || !schema || Array.isArray(schema) || isStandard(schema)) {
    throw new TypeError(
      "jsonSchema() takes a TypeBox type or a JSON Schema, such as { type: 'string' }",
    )
  }
  const text = toJson(schema, (_key, part) => {
    const list = Object(part)[REFINE]
    return Array.isArray(list) ? { ...Object(part), [REFINE]: refinements.push(list) - 1 } : part
  })
  return JSON.parse(text)
}

function isStandard(schema: object): boolean {
  return /^(zod|valibot|withvars.*)$/.test(Object(schema)['~standard']?.vendor)
}

function withoutRefinements(schema: Json): Json {
  return mapDeep(schema, ({ [REFINE]: _, ...part }) => part)
}
