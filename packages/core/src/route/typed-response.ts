import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { VarsResponse } from '../response/response.ts'
import type { ServerEvent } from '../response/stream/events.ts'
import type { ContentOf, EntryAt, JsonType, SchemaIn } from './contract.ts'

/** Only a type: `status()` returns it, so that `json()` knows which status's schema applies. */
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

/** What a status's schema for some media types takes. With none, anything. */
type InputFor<Entry, Types> = [SchemaIn<Entry, Types>] extends [never]
  ? unknown
  : SchemaIn<Entry, Types> extends infer Schema
    ? Schema extends StandardSchemaV1
      ? Sendable<Schema>
      : unknown
    : never

type JsonFor<Declared, Code> = Code extends unknown
  ? [EntryAt<Declared, Code>] extends [StandardSchemaV1]
    ? [EntryAt<Declared, Code>] extends [never]
      ? unknown
      : Sendable<EntryAt<Declared, Code>>
    : LongJsonFor<EntryAt<Declared, Code>, Code, keyof ContentOf<EntryAt<Declared, Code>> & string>
  : never

/** A sentence for a status below 400 that has media types, of which none is JSON. */
type LongJsonFor<Entry, Code, Types extends string> = [Types] extends [never]
  ? unknown
  : [Extract<Types, JsonType> | Extract<`${Code & number}`, `${4 | 5}${string}`>] extends [never]
    ? { mistake: `This route declares ${Types} for a ${Code & number}, and not JSON` }
    : InputFor<Entry, JsonType>

type EventsFor<
  Declared,
  Code,
  Event = ServerEvent<InputFor<EntryAt<Declared, Code>, `text/event-stream${string}`>>,
> = AsyncIterable<Event> | ReadableStream<Event>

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

/** A `VarsResponse` whose `json()` and `events()` take what the schema for its status does. */
interface TypedResponse<Declared, Strict> extends VarsResponse {
  status<Code extends number>(code: Code): this & WithStatus<Code>
  json(value: Accepted<Declared, Strict, StatusOf<this>>): void
  events(
    source: EventsFor<Declared, StatusOf<this>>,
    options?: Parameters<VarsResponse['events']>[1],
  ): void
}

/** The `res` of a route with these `responses`. */
export type ResponseFor<Declared, Strict> = number extends keyof Declared
  ? VarsResponse
  : TypedResponse<Declared, Strict>
