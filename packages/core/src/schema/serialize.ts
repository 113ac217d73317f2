// Running a schema on a response.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { toJson } from '../base/encode.ts'
import { ignore, isThenable } from '../base/maybe-async.ts'
import { jsonView } from './serialize-view.ts'
import { type Result, type Validate, validatorOf } from './validate.ts'
import { callsApp, mayHold } from './zod-parts.ts'

/** Checks a response's value, and gives its JSON text. */
export type Serialize = (value: unknown) => StandardSchemaV1.Result<string>

/** A schema that writes responses in a way of its own has this method, which prepares that. */
interface Serializes {
  '~serializer'?(): Serialize
}

export interface Writer {
  run: Validate
  /** Whether the output of `run` is JSON text already. */
  givesText: boolean
  /** The JSON text, if the value fits and the schema runs none of the app's functions. */
  tryNow(value: unknown): string | undefined
}

export function createWriter(schema: StandardSchemaV1): Writer {
  const serialize = (schema as Serializes)['~serializer']?.()
  const { vendor } = schema['~standard']
  const validate = serialize ?? validatorOf(schema)
  // Zod and Valibot put the fields that they keep in a new object, which has no `toJSON()`.
  const needsView = !serialize && !/^(zod|valibot)$/.test(vendor)
  const run: Validate = needsView ? (value) => validate(jsonView(value)) : validate
  let isPure = serialize ? true : undefined

  function tryNow(value: unknown): string | undefined {
    try {
      // At first use, since a recursive schema may not be complete when its route is defined.
      isPure ??= vendor === 'zod' && !mayHold(schema, callsApp)
      const result = isPure && value !== undefined && (run(value) as Result)
      // Zod makes a rejection of a throw, such as that of a getter in the value.
      if (isThenable(result)) return void result.then(ignore, ignore)
      if (!result || result.issues) return undefined
      return serialize ? (result.value as string) : toJson(result.value)
    } catch {
      // `run` will fail again later, and that is reported.
      return undefined
    }
  }
  return { run, givesText: serialize !== undefined, tryNow }
}
