import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'

export type TextPlace = 'query' | 'header' | 'cookie'

/** Where a `from` var comes from, and how it is checked. */
export type Origin =
  | { in: TextPlace; name: string | undefined; schema: StandardSchemaV1 }
  | { in: 'json'; schema: StandardSchemaV1 }
  | { in: 'form'; fields: Readonly<Record<string, StandardSchemaV1>> }
  | { in: 'request'; read(req: VarsRequest): unknown; openapi: object | undefined }

/** What `from.query()` and its kin give. It belongs directly in a schema record. */
export interface Source<Place extends Origin['in'] = Origin['in'], Input = unknown, Output = Input>
  extends StandardSchemaV1<Input, Output> {
  readonly '~from': { readonly in: Place }
}

export type Parser = (req: VarsRequest) => MaybePromise<unknown>

/** A `from` var brings its own reader, so that an app with no `from` bundles none. */
export interface WithParser {
  '~parser'(schemas: Readonly<Record<string, StandardSchemaV1>>, status: number): Parser
}

/** `undefined` for the schema of a path var. */
export function originOf(schema: StandardSchemaV1): Origin | undefined {
  return (schema as { '~from'?: Origin })['~from']
}

export function isBody(origin: Origin | undefined): boolean {
  return origin?.in === 'json' || origin?.in === 'form'
}

export function isFromVar(value: unknown): boolean {
  return '~from' in Object(value)
}
