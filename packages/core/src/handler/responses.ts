import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { isStatus } from '../base/status.ts'
import { isSchema } from '../schema/validate.ts'
import { itemOf } from '../vars/param/traits.ts'

/** For each status, the schema of its JSON, or `null` for an answer that is not described. */
export type Responses = Readonly<Record<number, StandardSchemaV1 | null>>

export function checkResponses(responses: unknown): void {
  if (responses === undefined) return
  const fix = 'The option "responses" maps a status from 200 to 599 to a schema or null'
  check(typeof responses === 'object' && responses && !isSchema(responses), fix)
  for (const [status, schema] of Object.entries(responses)) {
    const isValid = isStatus(Number(status), 200, 599) && (schema === null || isSchema(schema))
    check(isValid, `${fix}, which "${status}" does not`)
    // Wrapped, it would only validate, and so send the properties that it should drop.
    const inner = schema && itemOf(schema)
    check(
      inner === schema || !('~serializer' in inner),
      `The ${status} response wraps a jsonSchema() in param. Write that array or choice in the JSON Schema`,
    )
  }
}
