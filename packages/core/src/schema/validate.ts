import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { ignore, isThenable, type MaybePromise } from '../base/maybe-async.ts'
import { zodValidator } from './zod-run.ts'

export type Result = StandardSchemaV1.Result<unknown>
export type Validate = (value: unknown) => MaybePromise<Result>

/** Throws for a schema of an older Joi, which would otherwise be taken for a record of schemas. */
export function isSchema(value: unknown): value is StandardSchemaV1 {
  const given = value as (StandardSchemaV1 & { $_root?: { version?: string } }) | undefined
  if (typeof given?.['~standard']?.validate === 'function') return true
  check(!given?.$_root?.version, 'A Joi schema must be a Standard Schema: use Joi 18 or later')
  return false
}

const zodValidators = new WeakMap<StandardSchemaV1, Validate>()

/** The one way that core runs a schema. It makes no promise unless the schema does. */
export function validatorOf(schema: StandardSchemaV1): Validate {
  check(isSchema(schema), 'Expected a Standard Schema')
  const standard = schema['~standard']
  if (standard.vendor !== 'zod' || !('safeParseAsync' in schema)) {
    return (value) => standard.validate(value)
  }
  // At first use, since a recursive schema may not be complete when its route is defined.
  let validate = zodValidators.get(schema)
  return (value) => {
    if (!validate) {
      validate = zodValidator(schema)
      zodValidators.set(schema, validate)
    }
    return validate(value)
  }
}

/** Runs `check` on every item at once. If several fail, the first one's error is thrown. */
export function validateAll<Item>(
  items: readonly Item[],
  check: (item: Item) => MaybePromise<Result>,
): MaybePromise<Result[]> {
  const results: MaybePromise<Result>[] = []
  let isAsync = false
  try {
    for (const item of items) {
      const result = check(item)
      results.push(result)
      isAsync ||= isThenable(result)
    }
  } catch (error) {
    if (!isAsync) throw error
    results.push(Promise.reject(error))
  }
  return isAsync ? inOrder(results) : (results as Result[])
}

async function inOrder(pending: MaybePromise<Result>[]): Promise<Result[]> {
  // One that rejects while an earlier one is awaited would otherwise end the process.
  for (const each of pending) Promise.resolve(each).catch(ignore)
  const results: Result[] = []
  for (const each of pending) results.push(await each)
  return results
}
