import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { VarsRequest } from '../../request/request.ts'
import type { VarsResponse } from '../../response/response.ts'
import type { StatusByPlace } from './statuses.ts'

export type TextPlace = 'query' | 'header' | 'cookie'

type Schemas = Readonly<Record<string, StandardSchemaV1>>

/** Where a `from` var comes from, and how it is checked. */
export type Origin = TextOrigin | JsonOrigin | FormOrigin | RequestOrigin

export interface TextOrigin {
  in: TextPlace
  name: string | undefined
  schema: StandardSchemaV1
  /** Only `from.queryObject` has it. It writes a value as a query, if one would give that back. */
  toPairs?: ((value: unknown) => [string, string][] | undefined) | undefined
}

export interface JsonOrigin {
  in: 'json'
  schema: StandardSchemaV1
  /** Only `from.body` has it. It also takes a form, with the same schema. */
  orForm?: true | undefined
}

export interface FormOrigin {
  in: 'form'
  /** Empty if the form has one object schema. */
  fields: Schemas
  schema?: StandardSchemaV1 | undefined
}

export interface RequestOrigin {
  in: 'request'
  /** The app's function. That of a resource is also given `use`, as its last argument. */
  read(req: VarsRequest, vars?: object, use?: object): unknown
  openapi: object | undefined
  /** The vars that `read` is given. */
  needs?: Schemas | undefined
  /** Only `from.stream` has these. It is the route's body, and so is read after all other vars. */
  isBody?: true | undefined
  type?: string | undefined
  /** `from.resource` and `from.response` are read in ways of their own. */
  kind?: 'resource' | 'response' | undefined
  /** Only the testing kit sets it. It gives the value that stands in for the var in a request. */
  replacement?: ((req: VarsRequest) => { value: unknown } | undefined) | undefined
}

/** What `from.query()` and its kin give. It belongs directly in a schema record. */
export interface Source<
  Place extends Origin['in'] = Origin['in'],
  Input = unknown,
  Output = Input,
  Details = unknown,
> extends StandardSchemaV1<Input, Output> {
  readonly '~from': { readonly in: Place }
  /** Only a type: what `url()` and a typed client need to know of the var. */
  readonly '~details'?: Details
}

/** What to call once the vars have been read. Callbacks spare the promise that a return would need. */
export interface Onward {
  withVars(req: VarsRequest, res: VarsResponse, vars: unknown): unknown
  /** A var has responded, so the handler must not run. */
  responded(req: VarsRequest, res: VarsResponse): unknown
}

/** Reads a request's vars, and goes onward. */
export type Parser = (req: VarsRequest, res: VarsResponse) => unknown

/** A `from` var brings its own reader, so that an app with no `from` bundles none. */
export interface WithParser {
  '~parser'(
    schemas: Schemas,
    guards: readonly Source[],
    statuses: StatusByPlace,
    onward: Onward,
  ): Parser
}

/** `undefined` for the schema of a path var. */
export function originOf(schema: StandardSchemaV1): Origin | undefined {
  return (schema as { '~from'?: Origin })['~from']
}

export function isBody(origin: Origin | undefined): boolean {
  return origin?.in === 'json' || origin?.in === 'form' || Boolean(origin && 'isBody' in origin)
}

export function isFromVar(value: unknown): boolean {
  return '~from' in Object(value)
}

/** In a record that a group has joined, the keys that give a second name to one of the group's vars. */
export const SHARED_KEYS: unique symbol = Symbol.for('withvars.sharedKeys')

export function sharedKeysOf(record: object): readonly string[] {
  return Object(record)[SHARED_KEYS] ?? []
}
