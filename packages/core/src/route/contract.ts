// What a route's type remembers of its definition, for `call` and for typed clients. Types only.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Problem } from '../base/http-error.ts'
import type { ErrorFormat } from '../handler/error-format.ts'
import type { GuardList } from '../handler/options.ts'
import type { Method } from './path/pattern.ts'

/** A route's pattern, schema and options, as types. An option that was not given has its widest type. */
export interface Contract {
  pattern: string
  schema: unknown
  responses: unknown
  errors: unknown
  invalidStatus: unknown
  openapi: unknown
  /** A union of the route's guards and its groups'. With none, it is `never` or absent. */
  guards?: unknown
}

/** The items of a `guards` option, as a union. `never` if the list's type says nothing of them. */
export type EachGuard<Guards> = GuardList extends Guards
  ? never
  : Guards extends readonly (infer Guard)[]
    ? Guard
    : never

/** The `guards` of a contract or a group, as a union. `never` if it has none. */
export type GuardsOf<Terms extends { guards?: unknown }> = Extract<Terms['guards'], object>

/**
 * Keeps the contract in a route's type, under a key such as `~GET /users` that no route has at run time.
 * The key is optional, so any route can be pushed onto an array that was inferred from others. It
 * differs for each pattern, so the compiler does not merge the routes of an array into one type.
 * A pattern that is not a literal type has no key, and so no contract.
 */
export type WithContract<Terms extends Contract> =
  Record<never, never> extends Record<Terms['pattern'], 1>
    ? unknown
    : { readonly [Key in `~${Terms['pattern']}`]?: Terms }

/** A route's contract. `never` if its type has none, as when it is annotated as `Route`. */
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

/** What `responses` has for a status, where `default` stands in for errors. `never` if it has nothing, or the status is any number. */
export type EntryAt<Responses, Status> = number extends Status
  ? never
  : Status extends number | 'default'
    ? [(Status | `${Status}`) & keyof Responses] extends [never]
      ? `${Status}` extends `${4 | 5}${string}`
        ? Responses['default' & keyof Responses]
        : never
      : Responses[(Status | `${Status}`) & keyof Responses]
    : never

/** The schema, or `null`, for each media type of one status in `responses`. */
export type ContentOf<Entry> = Entry extends StandardSchemaV1
  ? { 'application/json': Entry }
  : Entry extends { content: infer Content }
    ? Content
    : Record<never, never>

export type JsonType = `application/${'' | `${string}+`}json${'' | `;${string}`}`

/** Of those, the ones for some types. `never` if it has none of them. */
export type SchemaIn<Entry, Types> = Entry extends unknown
  ? ContentOf<Entry>[keyof ContentOf<Entry> & Types]
  : never

/** The JSON that a response schema, or a status in the long form, sends. */
export type JsonOf<Entry> = Entry extends StandardSchemaV1
  ? AsJson<StandardSchemaV1.InferOutput<Entry>>
  : SchemaIn<Entry, JsonType> extends infer Schema
    ? Schema extends StandardSchemaV1
      ? AsJson<StandardSchemaV1.InferOutput<Schema>>
      : unknown
    : never

/** The JSON of an `HttpError` under this `errors` option. With no `Status`, that of any. */
export type ErrorJson<Errors, Status = never> = [Errors] extends [
  ErrorFormat<infer Body, infer Schemas>,
]
  ? number extends keyof Schemas
    ? AsJson<Body>
    : [EntryAt<Schemas, Status>] extends [never]
      ? AsJson<Body>
      : JsonOf<EntryAt<Schemas, Status>>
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
