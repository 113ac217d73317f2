import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { isStatus } from '../base/status.ts'
import { JsonValue } from '../response/json.ts'
import { isSchema } from '../schema/validate.ts'
import type { Filter } from './response-filter.ts'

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

/** A long form is kept as a schema of its JSON, which takes anything if it declares none. */
export type KeptSchema = StandardSchemaV1 & {
  /** The long form that this schema stands for, if any. */
  readonly '~long'?: LongForm
}

/** `responses` as a route keeps them, where each status has a schema or `null`. */
export type KeptResponses = Readonly<{
  [status: number]: KeptSchema | null
  default?: KeptSchema | null
}>

type MakeFilter = (isStrict?: boolean) => Filter

/** A copy of `responses` that brings its filter, so that an app with no `route()` starts without one. */
export function withFilter(responses: KeptResponses, value: MakeFilter): KeptResponses {
  return Object.defineProperty({ ...responses }, '~filter', { value })
}

export function filterOf(responses: Responses | undefined, isStrict?: boolean): Filter | undefined {
  return (responses as { '~filter'?: MakeFilter } | undefined)?.['~filter']?.(isStrict)
}

/** The filter for `responses` that no `route()` has seen. */
export function loadFilter(responses: Responses, isStrict?: boolean): Promise<Filter> {
  for (const [key, schema] of Object.entries(responses)) checkResponse(key, schema, Number(key))
  return import('./response-filter.ts').then(
    ({ ResponseFilter }) => new ResponseFilter(responses as KeptResponses, isStrict, JsonValue),
  )
}

const FIX = 'The option "responses" maps a status from 200 to 599 to a schema or null'

/** Each status is checked later, by `route()` or by `loadFilter`, since only the first knows the long form. */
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
}
