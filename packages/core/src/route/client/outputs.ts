// The statuses that a route responds with, from the route's type alone.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Errors } from '../../handler/options.ts'
import type { InvalidStatus } from '../../vars/read/statuses.ts'
import type { Detail } from '../../vars/read/types.ts'
import type { Contract, EachGuard, EntryAt, GuardsOf, ToStatus } from '../contract.ts'
import type { Inherit, Join, JoinPrefix } from '../group/join-types.ts'
import type { InPath, Reached } from './inputs.ts'

/** The options of `mount` that change what a client sees. */
export interface MountTerms {
  prefix?: string | undefined
  errors?: unknown
  invalidStatus?: unknown
  guards?: unknown
}

/** The type of one option, or `Otherwise` if it was not given. */
type Given<Options, Name, Otherwise> = Name extends keyof Options
  ? NonNullable<Options[Name]>
  : Otherwise

/** Each route's contract once it is mounted with `Options`. A route's own option wins, and guards add up. */
export type Mounted<Terms extends Contract, Options extends MountTerms> = Terms extends unknown
  ? {
      pattern: Join<JoinPrefix<'', Given<Options, 'prefix', ''> & string>, Terms['pattern']>
      schema: Terms['schema']
      responses: Terms['responses']
      errors: Inherit<Given<Options, 'errors', Errors>, Terms['errors'], Errors>
      invalidStatus: Inherit<
        Given<Options, 'invalidStatus', InvalidStatus>,
        Terms['invalidStatus'],
        InvalidStatus
      >
      openapi: Terms['openapi']
      guards: EachGuard<Given<Options, 'guards', never>> | GuardsOf<Terms>
    }
  : never

type StatusFor<Invalid, Place, Default> = InvalidStatus extends Invalid
  ? Default
  : Invalid extends number
    ? Place extends 'path'
      ? Invalid
      : Default
    : Given<Invalid, Place, Default>

type RefusalsOf<Vars, Invalid> = Vars extends { schema: { '~from': infer Origin } }
  ? Origin extends { in: 'json' | 'form' }
    ? 400 | 413 | 415 | StatusFor<Invalid, 'body', 422>
    : Origin extends { in: infer Place extends 'query' | 'header' | 'cookie' }
      ? StatusFor<Invalid, Place, 400>
      : Origin extends { isBody: true }
        ? 400 | 413 | 415
        : never
  : never

type ChecksPath<Terms extends Contract, Without> = Terms['schema'] extends StandardSchemaV1
  ? true
  : [Exclude<InPath<Reached<Terms>>, { key: Without }>] extends [never]
    ? false
    : true

/** The statuses with which withvars itself refuses the route's requests. */
type Refusals<Terms extends Contract, Without> =
  | RefusalsOf<Reached<Terms>, Terms['invalidStatus']>
  | (ChecksPath<Terms, Without> extends true
      ? StatusFor<Terms['invalidStatus'], 'path', 400>
      : never)

/** The statuses in the option `responses`. */
export type Declared<Terms extends Contract> = number extends keyof Terms['responses']
  ? never
  : ToStatus<keyof Terms['responses']>

/** The schema or long form that `responses` has for a status or for `'default'`, or else `never`. */
export type SchemaAt<Terms extends Contract, Status> = number extends keyof Terms['responses']
  ? never
  : NonNullable<EntryAt<Terms['responses'], Exclude<Status, 204 | 205 | 304>>>

type NotedIn<Doc> = Doc extends { responses: infer Noted } ? ToStatus<keyof Noted> : never

type DocsOf<Vars> = Vars extends { schema: infer Schema } ? Detail<Schema, 'openapi'> : never

/** Every status that is declared, refused with, or named in an `openapi` option. `Without` is an optional var that is left out. */
export type StatusesOf<Terms extends Contract, Without = never> = Extract<
  Declared<Terms> | Refusals<Terms, Without> | NotedIn<Terms['openapi'] | DocsOf<Reached<Terms>>>,
  number
>

export type IsError<Status extends number> = `${Status}` extends `${4 | 5}${string}` ? true : false
