// What a route's type remembers of its definition, for `call` and for typed clients. Types only.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Problem } from '../base/http-error.ts'
import type { ErrorFormat } from '../handler/error-format.ts'
import type { Method } from './path/pattern.ts'

/** An option that was not given has its widest type. */
export interface Contract {
  pattern: string
  schema: unknown
  responses: unknown
  errors: unknown
  invalidStatus: unknown
  openapi: unknown
}

/**
 * Under an optional key that is named for the pattern. So one route can still be assigned where
 * another was inferred, and yet an array of them keeps each one's type.
 */
export type WithContract<Terms extends Contract> =
  Record<never, never> extends Record<Terms['pattern'], 1>
    ? unknown
    : { readonly [Key in `~${Terms['pattern']}`]?: Terms }

/** `never` for a route whose type has lost it. */
export type ContractOf<Route> = Route extends unknown
  ? Extract<Route[keyof Route & `~${Method} /${string}`], Contract>
  : never

/** A value as it arrives after `res.json()`. */
export type AsJson<Value> = unknown extends Value
  ? unknown
  : Value extends { toJSON(): infer Json }
    ? Json
    : Value extends bigint
      ? string
      : Value extends object
        ? { -readonly [Key in keyof Value]: AsJson<Value[Key]> }
        : Value

/** The JSON that a response schema sends. */
export type JsonOf<Schema> = Schema extends StandardSchemaV1
  ? AsJson<StandardSchemaV1.InferOutput<Schema>>
  : never

/** The JSON of an `HttpError` under this `errors` option. */
export type ErrorJson<Errors> = [Errors] extends [ErrorFormat<infer Body>]
  ? AsJson<Body>
  : [Errors] extends ['throw']
    ? unknown
    : Problem

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

/** A status as a number, whether it was written as one or as text. */
export type ToStatus<Code> = Code extends `${infer Status extends number}`
  ? Status
  : Extract<Code, number>

/** The hundred statuses that start with a digit. */
export type Statuses<First extends Digit> = ToStatus<`${First}${Digit}${Digit}`>
