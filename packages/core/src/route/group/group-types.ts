import type { Errors, GuardList, RouteOptions } from '../../handler/options.ts'
import type { KeptResponses, Responses } from '../../handler/responses.ts'
import type {
  SeesOptions,
  SeesSchema,
  UnlessOptions,
  UnlessSchema,
  Wants,
} from '../../vars/read/compiler-messages.ts'
import type { InvalidStatus } from '../../vars/read/statuses.ts'
import type { Flat, OneBody, OrSentence, SchemaRecord, VarsSchema } from '../../vars/read/types.ts'
import type { Contract, EachGuard, GuardsOf, WithContract } from '../contract.ts'
import type { GuardMistake } from '../mistake-types.ts'
import type { Method } from '../path/pattern.ts'
import type { PathVars } from '../path-types.ts'
import type { TypedRoute } from '../route.ts'
import type { RouteHandler, RouteVars } from '../types.ts'
import type { QueryVars } from '../url-types.ts'
import type {
  GroupMistake,
  Inherit,
  Join,
  JoinPrefix,
  Merge,
  RouteMistake,
  Shared,
  TermsIn,
} from './join-types.ts'

type None = Record<never, never>

type HandlerIn<Outer extends Shared, Pattern, Schema, Declared, Strict> = RouteHandler<
  VarsIn<Outer, Pattern, Schema>,
  Merge<Outer['responses'], Declared>,
  Inherit<Outer['strict'], Strict, boolean>
>

type VarsIn<Outer extends Shared, Pattern, Schema> = RouteVars<
  Join<Outer['prefix'], Pattern>,
  Outer['vars'] & Schema
>

/**
 * The same type as `RouteOf<Terms>`, under a name that reads well. An editor shows an alias with its
 * arguments and cuts off the end, so the pattern, the handler's vars and the responses come first.
 */
type GroupRoute<
  Pattern extends string,
  Vars,
  Declared,
  Invalid,
  Format,
  Doc,
  Schema,
  Guard,
> = WithContract<{
  pattern: Pattern
  schema: Schema
  responses: Declared
  errors: Format
  invalidStatus: Invalid
  openapi: Doc
  guards: Guard
}> &
  TypedRoute<PathVars<Pattern>, Vars, QueryVars<Schema, Guard>>

/**
 * The same type as `RouteVars`, worked out only when it is looked into. The compiler goes over an alias's
 * arguments again at each call of a typed client, for every route, so they must be shallow.
 */
type LazyVars<Pattern, Schema> = {
  [Name in keyof RouteVars<Pattern, Schema>]: RouteVars<Pattern, Schema>[Name]
} & {}

/** The condition always holds. Without it, an editor would show this alias in place of `GroupRoute`. */
type Readable<Terms extends Contract> = Terms extends unknown
  ? GroupRoute<
      Terms['pattern'],
      LazyVars<Terms['pattern'], Terms['schema']>,
      Terms['responses'],
      Terms['invalidStatus'],
      Terms['errors'],
      Terms['openapi'],
      Terms['schema'],
      Terms['guards']
    >
  : never

/** What several routes share. It makes ordinary routes. */
export interface Group<Outer extends Shared = Shared> {
  /**
   * As `route`, under the group's prefix, vars and options. `GET /` is the prefix itself.
   *
   * @example
   * const orgs = group({ prefix: '/orgs/:org' })
   * const show = orgs.route('GET /', (req, res, { org }) => res.json({ org }))
   */
  route<
    Pattern extends `${Method} /${string}`,
    Declared extends Responses = KeptResponses,
    Strict extends boolean = boolean,
    Format extends Errors = Errors,
    const Invalid extends InvalidStatus = InvalidStatus,
    Doc extends object | false = object | false,
    Seen = unknown,
    Wanted = unknown,
    const Guards extends GuardList = GuardList,
  >(
    pattern: Pattern,
    handler: NoInfer<OrSentence<RouteMistake<Outer, Pattern, None>>> &
      Wants<Wanted, NoInfer<VarsIn<Outer, Pattern, None>>> &
      NoInfer<HandlerIn<Outer, Pattern, None, Declared, Strict>> &
      SeesSchema<Seen>,
    options?: RouteOptions<
      Declared,
      Strict,
      Format,
      Invalid,
      Doc,
      NoInfer<OrSentence<GuardMistake<Join<Outer['prefix'], Pattern>, Guards[number]>>> & Guards
    >,
    ...none: UnlessSchema<Seen>
  ): Readable<TermsIn<Outer, Pattern, None, Declared, Format, Invalid, Doc, EachGuard<Guards>>>
  /**
   * As `route`, under the group's prefix, vars and options. `schema` adds to the group's vars.
   *
   * @example
   * const users = group({ prefix: '/users' })
   * const show = users.route('GET /:id', { id: param.int() }, (req, res, { id }) => res.json({ id }))
   */
  route<
    Pattern extends `${Method} /${string}`,
    Schema extends VarsSchema & OneBody<Schema>,
    Declared extends Responses = KeptResponses,
    Strict extends boolean = boolean,
    Format extends Errors = Errors,
    const Invalid extends InvalidStatus = InvalidStatus,
    Doc extends object | false = object | false,
    Wanted = unknown,
    Seen = unknown,
    const Guards extends GuardList = GuardList,
  >(
    pattern: Pattern,
    schema: NoInfer<OrSentence<RouteMistake<Outer, Pattern, Schema>>> & Schema,
    handler: Wants<Wanted, NoInfer<VarsIn<Outer, Pattern, Schema>>> &
      NoInfer<HandlerIn<Outer, Pattern, Schema, Declared, Strict>> &
      SeesOptions<Seen>,
    options?: RouteOptions<
      Declared,
      Strict,
      Format,
      Invalid,
      Doc,
      NoInfer<OrSentence<GuardMistake<Join<Outer['prefix'], Pattern>, Guards[number]>>> & Guards
    >,
    ...none: UnlessOptions<Seen>
  ): Readable<TermsIn<Outer, Pattern, Schema, Declared, Format, Invalid, Doc, EachGuard<Guards>>>
  /**
   * A group within this one.
   *
   * @example
   * const api = group({ prefix: '/api' })
   * const org = api.group({ prefix: '/orgs/:org', vars: { org: param.int() } })
   */
  group: GroupMaker<Outer>
}

/** The type of `group`, and of a group's `group()`. */
export type GroupMaker<Outer extends Shared> = <
  Prefix extends string = '',
  Vars extends SchemaRecord = None,
  Declared extends Responses = KeptResponses,
  Strict extends boolean = boolean,
  Format extends Errors = Errors,
  const Invalid extends InvalidStatus = InvalidStatus,
  Doc extends object | false = object | false,
  const Guards extends GuardList = GuardList,
>(
  options?: NoInfer<OrSentence<GroupMistake<Outer, Prefix, Vars>>> &
    RouteOptions<Declared, Strict, Format, Invalid, Doc, Guards> & {
      /** Put before every path, such as `/api` or `/orgs/:org`. */
      prefix?: Prefix | undefined
      /** Vars that every route has, before its own. */
      vars?: Vars | undefined
    },
) => Group<{
  prefix: JoinPrefix<Outer['prefix'], Prefix>
  vars: Flat<Outer['vars'] & Vars>
  responses: Merge<Outer['responses'], Declared>
  strict: Inherit<Outer['strict'], Strict, boolean>
  errors: Inherit<Outer['errors'], Format, Errors>
  invalidStatus: Inherit<Outer['invalidStatus'], Invalid, InvalidStatus>
  openapi: Outer['openapi'] | (object | false extends Doc ? never : Doc)
  guards: GuardsOf<Outer> | EachGuard<Guards>
}>

/** What a group that is in no other inherits: the defaults. */
export type Outermost = {
  prefix: ''
  vars: None
  responses: KeptResponses
  strict: true
  errors: Errors
  invalidStatus: InvalidStatus
  openapi: never
  guards: never
}
