import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { VarsResponse } from '../response/response.ts'

/** What `status()` adds to the type, and to nothing else, so that `json()` can tell. */
interface WithStatus<Code> {
  '~status'(): Code
}

type StatusOf<Res> = Res extends WithStatus<infer Code> ? Code : 200

type JsonFor<Declared, Code> = Code extends keyof Declared
  ? Declared[Code] extends StandardSchemaV1
    ? StandardSchemaV1.InferInput<Declared[Code]>
    : unknown
  : unknown

/** A `VarsResponse` whose `json()` takes what the schema for its status does. */
interface TypedResponse<Declared> extends VarsResponse {
  status<Code extends number>(code: Code): this & WithStatus<Code>
  json(value: JsonFor<Declared, StatusOf<this>>): void
}

/** The `res` of a route with these `responses`. */
export type ResponseFor<Declared> = number extends keyof Declared
  ? VarsResponse
  : TypedResponse<Declared>
