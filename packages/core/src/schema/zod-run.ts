// Zod's `~standard.validate` first runs a schema synchronously. If it meets a promise, it drops
// that and runs again: the check runs twice, and a rejection of the first run ends the process. So
// a schema that holds the app's own functions is run here, once, through Zod's internals.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { andThen, type MaybePromise } from '../base/maybe-async.ts'
import { copyOf, type Part, standIn } from './zod-copy.ts'
import { callsApp, internalsOf, mayHold, type Payload } from './zod-parts.ts'

type Result = StandardSchemaV1.Result<unknown>

interface ParsesAsync {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: [] } }>
}

/** `zod-verdicts.test.ts` compares each minor of Zod 4 up to this one. Add to it before raising. */
const NEWEST_MINOR = 6

export function zodValidator(schema: StandardSchemaV1): (value: unknown) => MaybePromise<Result> {
  const standard = schema['~standard']
  if (!mayHold(schema, callsApp)) return (value) => standard.validate(value)

  const version = internalsOf(schema)?.version
  if (version?.major !== 4 || version.minor > NEWEST_MINOR) {
    // For an untested version, `safeParseAsync` also runs each check once, at the cost of a promise.
    return async (value) => {
      const { data, error } = await (schema as unknown as ParsesAsync).safeParseAsync(value)
      return error ? { issues: error.issues } : { value: data }
    }
  }
  const { run } = (standIn(schema) as Part)._zod
  // Only Zod can word its issues. This schema takes a finished run as its input, and reports that.
  const reporter = copyOf(schema as unknown as Part) as Part & StandardSchemaV1
  reporter._zod.run = ({ value }) => value as Payload
  return (value) =>
    andThen(run({ value, issues: [] }, { async: true }), (payload) =>
      payload.issues.length > 0
        ? reporter['~standard'].validate(payload)
        : { value: payload.value },
    )
}
