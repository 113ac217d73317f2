import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { isStatus } from '../base/status.ts'
import { isSchema } from '../schema/validate.ts'
import { itemOf } from '../vars/param/traits.ts'

// An alias, since an app's declarations can spell one out, but would have to import an interface.
/** A status with a description, or with other media types than JSON. */
export type LongForm = {
  readonly description?: string | undefined
  /** For each media type, the schema of its JSON or of each event's `data`. Any other type has `null`. */
  readonly content?: Readonly<Record<string, StandardSchemaV1 | null>> | undefined
}

/** For each status, the schema of its JSON, the long form, or `null` for a response that is not described. */
export type Responses = Readonly<{
  [status: number]: StandardSchemaV1 | LongForm | null
  /** Stands for the undeclared statuses of 400 and above. */
  default?: StandardSchemaV1 | LongForm | null
}>

const FIX = 'The option "responses" maps a status from 200 to 599 to a schema or null'

/** Each status is checked later, by `route()` or by the filter, since only the first knows the long form. */
export function checkResponses(responses: unknown = {}): void {
  check(typeof responses === 'object' && responses && !isSchema(responses), FIX)
}

/** `code` is a status that `key` stands for. */
export function checkResponse(
  key: string,
  schema: unknown,
  code: number,
): asserts schema is StandardSchemaV1 | null {
  check(
    isStatus(code, 200, 599) && (schema === null || isSchema(schema)),
    `${FIX}, which "${key}" does not`,
  )
  // Inside a `param` wrapper, a `jsonSchema()` only validates, so undeclared fields would be sent.
  const inner = schema && itemOf(schema)
  check(
    inner === schema || !('~serializer' in (inner as object)),
    `The ${key} response wraps a jsonSchema() in param. Write the array or choice in JSON Schema`,
  )
}
