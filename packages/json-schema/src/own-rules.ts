// Rules that Ajv lacks, or is slow at. Each is a function, which one keyword of ours calls.
import type { Ajv, ErrorObject, SchemaValidateFunction, ValidateFunction } from 'ajv'
import type { Identities } from './identities.ts'
import type { Json } from './walk.ts'

/** Gives the errors of a value, which are none if it fits. */
export type Rule = (
  value: unknown,
  place: Parameters<ValidateFunction>[1],
) => Partial<ErrorObject>[]

/** What TypeBox's `Refine` adds to a type. */
export interface Refinement {
  check(value: unknown): boolean
  error?(value: unknown): string
}

/** TypeBox keeps a list of refinements here. Our copy of a schema keeps the number of that list. */
export const REFINE = '~refine'
const RULES = 'withvars:rules'

export function addOwnRules(ajv: Ajv): Ajv {
  const validate: SchemaValidateFunction = (rules: Rule[], value, _schema, place) => {
    for (const rule of rules) {
      const errors = rule(value, place)
      if (errors.length === 0) continue
      // Ajv adds to the list that it is given, and a rule may keep its own.
      validate.errors = [...errors]
      return false
    }
    return true
  }
  // It comes after every other keyword, so a refinement sees only a value of its type.
  return ajv.addKeyword({ keyword: RULES, post: true, validate })
}

export function withRule(part: Json, rule: Rule): Json {
  return { ...part, [RULES]: [...((part[RULES] as Rule[] | undefined) ?? []), rule] }
}

function failure(keyword: string, message: string, params: Json = {}): Partial<ErrorObject>[] {
  return [{ keyword, message, params }]
}

/** `reaches` says whether a value passes the rest of the schema, where Ajv has not seen to that. */
export function withRefinements(
  part: Json,
  lists: readonly Refinement[][],
  reaches: (rest: Json, value: unknown) => boolean,
): Json {
  const { [REFINE]: number, ...rest } = part
  const refinements = lists[number as number]
  if (!refinements) return part
  return withRule(rest, (value) => {
    if (!reaches(rest, value)) return []
    const failed = refinements.find((each) => !passes(each, value))
    return failed ? failure('refine', failed.error?.(value) ?? 'is not valid') : []
  })
}

function passes(refinement: Refinement, value: unknown): boolean {
  const verdict: unknown = refinement.check(value)
  if (!(verdict instanceof Promise)) return Boolean(verdict)
  // Any promise would count as a pass, and its rejection would end the process.
  verdict.catch(() => {})
  throw new TypeError("TypeBox's Refine cannot be async")
}

/** OpenAPI calls a file a binary string. Its length is its size in bytes. */
export function withFiles(part: Json): Json {
  const { type, nullable, ...rest } = part
  const types = [type, nullable ? 'null' : []].flat()
  const isText =
    types.includes('string') && types.every((each) => /^(string|null)$/.test(`${each}`))
  if (part.format !== 'binary' || !isText) return part
  const { minLength = 0, maxLength = Infinity } = part as Record<string, number>

  return withRule(rest, (value) => {
    if (typeof value === 'string' || (value === null && types.includes('null'))) return []
    if (!(value instanceof Blob)) return failure('type', 'must be a file', { type })
    if (value.size < minLength) {
      return failure('minLength', `must NOT have fewer than ${minLength} bytes`, {
        limit: minLength,
      })
    }
    if (value.size <= maxLength) return []
    return failure('maxLength', `must NOT have more than ${maxLength} bytes`, { limit: maxLength })
  })
}

/** Ajv compares every pair of items, unless their schema has a scalar type. */
export function withUniqueItems(part: Json, identities: Identities): Json {
  const { uniqueItems, ...rest } = part
  const isScalar = /^(string|number|integer|boolean)$/.test(Object(part.items).type)
  if (uniqueItems !== true || isScalar) return part

  return withRule(rest, (value) => {
    if (!Array.isArray(value) || value.length < 2) return []
    const seen = new Map<string, number>()
    for (const [i, item] of value.entries()) {
      const key = identities.of(item)
      const j = seen.get(key)
      if (j !== undefined) {
        const message = `must NOT have duplicate items (items ## ${j} and ${i} are identical)`
        return failure('uniqueItems', message, { i, j })
      }
      seen.set(key, i)
    }
    return []
  })
}
