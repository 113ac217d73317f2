// Zod's `~standard.validate` first runs a schema synchronously. If it meets a promise, it drops
// that and runs again: the check runs twice, and a rejection of the first run ends the process. So
// a schema that holds the app's own functions is run here, once, through Zod's internals.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { andThen, type MaybePromise } from '../base/maybe-async.ts'
import { guardedCopy } from './zod-copy.ts'
import { callsApp, type Internals, internalsOf, mayHold, type Payload } from './zod-parts.ts'

type Result = StandardSchemaV1.Result<unknown>

interface ParsesAsync {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: [] } }>
}

export function zodValidator(schema: StandardSchemaV1): (value: unknown) => MaybePromise<Result> {
  const standard = schema['~standard']
  if (!mayHold(schema, callsApp)) return (value) => standard.validate(value)

  const copy = guardedCopy(schema)
  if (copy === schema) {
    // Zod 3, or a Zod whose internals have moved. The public way runs once too, but as a promise.
    return async (value) => {
      const { data, error } = await (schema as unknown as ParsesAsync).safeParseAsync(value)
      return error ? { issues: error.issues } : { value: data }
    }
  }
  const root = internalsOf(copy) as Required<Internals>
  return (value) =>
    andThen(root.run({ value, issues: [] }, { async: true }), (payload) => toResult(payload, copy))
}

/** Only Zod can word its issues, so the copy is given the finished run in place of a new one. */
function toResult(payload: Payload, copy: StandardSchemaV1): Result {
  if (payload.issues.length === 0) return { value: payload.value }
  const root = internalsOf(copy) as Internals
  const { run } = root
  root.run = () => payload
  try {
    return copy['~standard'].validate(payload.value) as Result
  } finally {
    root.run = run
  }
}
