import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { VarsResponse } from '../response/response.ts'

/** What `status()` adds to the type, and to nothing else, so that `json()` can tell. */
interface WithStatus<Code> {
  '~status'(): Code
}

type StatusOf<Res> = Res extends WithStatus<infer Code> ? Code : 200

/** A schema may take other values in a response than in a request, such as a `Date` for its text. */
type Sendable<Schema extends StandardSchemaV1> = Schema extends { '~sent'?: { value: infer Sent } }
  ? unknown extends Sent
    ? StandardSchemaV1.InferInput<Schema>
    : Sent
  : StandardSchemaV1.InferInput<Schema>

type JsonFor<Declared, Code> = Code extends keyof Declared
  ? Declared[Code] extends StandardSchemaV1
    ? Sendable<Declared[Code]>
    : unknown
  : unknown

type Success<Code> = Code extends number | string
  ? `${Code}` extends `2${string}`
    ? Code
    : never
  : never

/** A sentence for a 2xx that is not among those declared, if there are any. */
type Undeclared<Declared, Code> = [Success<keyof Declared>] extends [never]
  ? never
  : `This route does not declare a ${Exclude<Success<Code>, keyof Declared>}. Write res.status(${Success<keyof Declared>}).json(), or add it to responses`

type Accepted<Declared, Strict, Code> = [Strict] extends [true]
  ? [Undeclared<Declared, Code>] extends [never]
    ? JsonFor<Declared, Code>
    : { mistake: Undeclared<Declared, Code> }
  : JsonFor<Declared, Code>

/** A `VarsResponse` whose `json()` takes what the schema for its status does. */
interface TypedResponse<Declared, Strict> extends VarsResponse {
  status<Code extends number>(code: Code): this & WithStatus<Code>
  json(value: Accepted<Declared, Strict, StatusOf<this>>): void
}

/** The `res` of a route with these `responses`. */
export type ResponseFor<Declared, Strict> = number extends keyof Declared
  ? VarsResponse
  : TypedResponse<Declared, Strict>
