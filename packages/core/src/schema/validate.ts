import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ignore, isThenable, type MaybePromise } from '../base/maybe-async.ts'
import { zodValidator } from './zod-run.ts'

export type Result = StandardSchemaV1.Result<unknown>
export type Validate = (value: unknown) => MaybePromise<Result>

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'
}

const zodValidators = new WeakMap<StandardSchemaV1, Validate>()

/** The one way that core runs a schema. It makes no promise unless the schema does. */
export function validatorOf(schema: StandardSchemaV1): Validate {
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
