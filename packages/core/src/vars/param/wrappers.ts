import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import { copyData } from '../../base/copy.ts'
import { reword } from '../../base/issues.ts'
import { andThen } from '../../base/maybe-async.ts'
import { isSchema, type Result, validateAll, validatorOf } from '../../schema/validate.ts'
import { textValidator } from './convert.ts'
import { createSchema, jsonSchemaOf, listOf } from './traits.ts'

export interface ListOptions {
  /** Also splits each value here, and trims the pieces. */
  separator?: string | undefined
  /** The fewest items. Default: 0. */
  min?: number | undefined
  /** The most items. Default: 1,000. */
  max?: number | undefined
}

export function checkSchema(caller: string, schema: unknown): asserts schema is StandardSchemaV1 {
  check(isSchema(schema), `${caller} takes a schema, such as param.int()`)
  check(
    !('~from' in schema),
    `${caller} cannot hold a from var. Write from.query(param.optional(…))`,
  )
}

export function optional(inner: StandardSchemaV1, given?: unknown): StandardSchemaV1 {
  checkSchema('param.optional()', inner)
  const validate = validatorOf(inner)
  const fallback = copyData(given)
  return createSchema({
    vendor: inner['~standard'].vendor,
    validate: (text) => (text === undefined ? { value: copyData(fallback) } : validate(text)),
    describe: (side, options) => ({
      ...jsonSchemaOf(inner, side, options),
      ...(fallback !== undefined && { default: copyData(fallback) }),
    }),
    traits: { inner },
  })
}

export function list(item: StandardSchemaV1, options: ListOptions = {}): StandardSchemaV1 {
  const { separator, min = 0, max = 1000 } = options
  checkSchema('param.list()', item)
  check(!listOf(item), 'param.list() cannot hold another list')
  check(separator !== '', "A list's separator cannot be empty")
  check(min <= max, `No list has at least ${min} items and at most ${max}`)
  const validateItem = textValidator(item)

  function validate(input: unknown) {
    const given = Array.isArray(input) ? input : input === undefined ? [] : [input]
    const values = separator ? given.flatMap((each) => split(each, separator)) : given
    if (values.length >= min && values.length <= max) {
      return andThen(validateAll(values, validateItem), toList)
    }
    const bound = values.length < min ? `least ${min}` : `most ${max}`
    return { issues: [{ message: `Expected a list of at ${bound}` }] }
  }

  return createSchema({
    vendor: item['~standard'].vendor,
    validate,
    describe(side, converting) {
      // References lead from the root, so their targets stay there.
      const { $schema, $defs, ...items } = jsonSchemaOf(item, side, converting)
      const bounds = { ...(min > 0 && { minItems: min }), ...(max < Infinity && { maxItems: max }) }
      return { type: 'array', items, ...bounds, ...($defs ? { $defs } : {}) }
    },
    traits: { list: { item, separator } },
  })
}

/** A blank piece is left out, as a blank value is. */
export function split(value: unknown, separator: string): unknown[] {
  if (typeof value !== 'string') return [value]
  return value
    .split(separator)
    .map((piece) => piece.trim())
    .filter(Boolean)
}

function toList(results: Result[]): Result {
  if (!results.some(({ issues }) => issues)) {
    return { value: results.map((result) => (result as { value: unknown }).value) }
  }
  const issues = results.flatMap(({ issues = [] }, index) =>
    Array.from(issues, (issue) => reword(issue, { path: [index, ...(issue.path ?? [])] })),
  )
  return { issues }
}
