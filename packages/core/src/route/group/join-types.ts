// How a group's types join those of a route or an inner group, and the mistakes in that.
import type { Errors } from '../../handler/options.ts'
import type { InvalidStatus } from '../../vars/read/statuses.ts'
import type { BodyKeys, Flat } from '../../vars/read/types.ts'
import type { GuardsOf } from '../contract.ts'
import type { GuardMistake, SchemaMistake } from '../mistake-types.ts'
import type { PathVars } from '../path-types.ts'

/** What a group passes on. An option that was not given has its widest type. */
export interface Shared {
  prefix: string
  vars: object
  responses: unknown
  strict: unknown
  errors: unknown
  invalidStatus: unknown
  /** A union of the `openapi` of this group and of those around it. */
  openapi: unknown
  /** A union of the guards of this group and of those around it. */
  guards?: unknown
}

export type JoinPrefix<
  Outer extends string,
  Inner extends string,
> = Inner extends `${infer Trimmed}/` ? `${Outer}${Trimmed}` : `${Outer}${Inner}`

/** A pattern with a prefix before its path. The path `/` becomes the prefix itself. */
export type Join<Prefix extends string, Pattern> = Pattern extends `${infer Method} /${infer Path}`
  ? Path extends ''
    ? `${Method} ${Prefix extends '' ? '/' : Prefix}`
    : `${Method} ${Prefix}/${Path}`
  : never

/** The inner option if it was given, or else the outer. One that was not given has the type `Widest`. */
export type Inherit<Outer, Inner, Widest> = [Widest] extends [Inner] ? Outer : Inner

/** Two `responses` as one, where the inner wins a status. One that was not given has `number` as its key. */
export type Merge<Outer, Inner> = number extends keyof Inner
  ? Outer
  : number extends keyof Outer
    ? Inner
    : Flat<Omit<Outer, keyof Inner> & Inner>

/** The contract of a route in a group. `Guard` is a union of the route's own guards. */
export type TermsIn<
  Outer extends Shared,
  Pattern,
  Schema,
  Declared,
  Format,
  Invalid,
  Doc,
  Guard = never,
> = {
  pattern: Join<Outer['prefix'], Pattern>
  schema: Outer['vars'] & Schema
  responses: Merge<Outer['responses'], Declared>
  errors: Inherit<Outer['errors'], Format, Errors>
  invalidStatus: Inherit<Outer['invalidStatus'], Invalid, InvalidStatus>
  openapi: Outer['openapi'] | (object | false extends Doc ? never : Doc)
  guards: GuardsOf<Outer> | Guard
}

/** A sentence for each thing that the group has already. A template that holds `never` is itself `never`. */
type Repeats<Outer extends Shared, Path, Vars> =
  | `The path var '${keyof PathVars<Outer['prefix']> & keyof PathVars<Path> & string}' is in the prefix '${Outer['prefix']}' too. Rename one`
  | `The group already has the var '${keyof Outer['vars'] & keyof Vars & string}'. Remove it here, or give it another key`
  | `The group's var '${BodyKeys<Outer['vars']> & string}' reads the body, so remove '${BodyKeys<Vars> & string}'`

/** `never` if an inner group fits the outer one. Otherwise a sentence, which the compiler prints. */
export type GroupMistake<Outer extends Shared, Prefix extends string, Vars> =
  | Repeats<Outer, Prefix, Vars>
  | (string extends Prefix
      ? never
      : Prefix extends `${string}/*${string}` | `${string}?${string}`
        ? `The prefix '${Prefix}' has a catch-all or an optional var. Put that in each route's pattern`
        : Prefix extends '' | `/${string}`
          ? never
          : `The prefix '${Prefix}' must start with a slash. A method belongs in each route's pattern`)

/** `never` if a route fits its group. Otherwise a sentence, which the compiler prints. */
export type RouteMistake<Outer extends Shared, Pattern, Schema> =
  | Repeats<Outer, Pattern, Schema>
  | ('~standard' extends keyof Schema
      ? `The group has the var '${keyof Outer['vars'] & string}', so give this route a schema for each var`
      : never)
  | SchemaMistake<Join<Outer['prefix'], Pattern>, Outer['vars'] & Schema>
  | GuardMistake<Join<Outer['prefix'], Pattern>, GuardsOf<Outer>>
