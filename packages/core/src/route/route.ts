import { type Definition, define } from '../handler/define.ts'
import { withResponseFilter } from '../handler/long-responses.ts'
import type { Errors, GuardList, KeptOptions, RouteOptions } from '../handler/options.ts'
import type { KeptResponses, Responses } from '../handler/responses.ts'
import type { Handler } from '../handler/types.ts'
import { decodePath, pathOf } from '../request/target.ts'
import type {
  SeesOptions,
  SeesSchema,
  UnlessOptions,
  UnlessSchema,
  Wants,
} from '../vars/read/compiler-messages.ts'
import type { InvalidStatus } from '../vars/read/statuses.ts'
import type { OneBody, OrSentence, VarsSchema } from '../vars/read/types.ts'
import { checkGuardsFit, checkSchemaFits } from './check-schema.ts'
import type { Contract, EachGuard, GuardsOf, WithContract } from './contract.ts'
import { checkFrameworkOptions, FRAMEWORK_KEYS } from './framework-options.ts'
import type { GuardMistake, SchemaMistake } from './mistake-types.ts'
import { matchSegments } from './path/match.ts'
import { type Method, parsePath, parsePattern } from './path/pattern.ts'
import type { PathVars } from './path-types.ts'
import type { RouteHandler, RouteVars } from './types.ts'
import { buildUrl, type UrlOptions } from './url.ts'
import type { QueryVars, UrlVars } from './url-types.ts'

/** Any route, as `mount` takes it. */
export interface Route {
  readonly method: Method
  readonly path: string
  readonly schema: VarsSchema | undefined
  readonly handler: Handler<never>
  readonly options: KeptOptions
  /** The `openapi` option of each group that it is in, outermost first. */
  readonly groupsOpenapi?: readonly object[] | undefined
}

/**
 * What `route()` gives. `Params` are the path's vars as text, `Vars` all the parsed ones, and `Query`
 * what `url()` takes for the query.
 */
export interface TypedRoute<Params, Vars = Params, Query = unknown> extends Route {
  /** The plain function, without the schema or middleware, for direct calls. */
  readonly handler: Handler<Vars>
  /**
   * The URL that gives the handler these vars. Throws for a value that the route would not read back.
   *
   * @example
   * const show = route('GET /users/:id', { id: param.int() }, (req, res) => res.end())
   * show.url({ id: 7 }, { base: '/api' }) // '/api/users/7'
   */
  url(
    ...args: Partial<Params & Query> extends Params & Query
      ? [vars?: UrlVars<Params, Vars, Query>, options?: UrlOptions]
      : [vars: UrlVars<Params, Vars, Query>, options?: UrlOptions]
  ): string
  /**
   * The params that a path gives, as text, or `undefined`. Case and trailing slashes count.
   *
   * @example
   * const show = route('GET /users/:id', (req, res) => res.end())
   * show.match('/users/7') // { id: '7' }
   */
  match(path: string): Params | undefined
}

/**
 * The type of a route with this contract. The contract comes first for speed: in an array the compiler
 * compares each route with the others, and two contracts differ at once, by their keys.
 */
export type RouteOf<Terms extends Contract> = WithContract<Terms> &
  TypedRoute<
    PathVars<Terms['pattern']>,
    RouteVars<Terms['pattern'], Terms['schema']>,
    QueryVars<Terms['schema'], GuardsOf<Terms>>
  >

/**
 * Keeps a method, path and handler in one value, for `mount` and for tests. A segment is literal
 * text, `:name`, or text with vars in braces, as in `{name}.{ext}`. The last may also be `:name?`, or
 * `*name` for one segment or more.
 *
 * @example
 * const hello = route('GET /hello/:name', (req, res, { name }) => res.json({ hello: name }))
 */
export function route<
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
  handler: Wants<Wanted, NoInfer<PathVars<Pattern>>> &
    RouteHandler<NoInfer<PathVars<Pattern>>, NoInfer<Declared>, NoInfer<Strict>> &
    SeesSchema<Seen>,
  options?: RouteOptions<
    Declared,
    Strict,
    Format,
    Invalid,
    Doc,
    NoInfer<OrSentence<GuardMistake<Pattern, Guards[number]>>> & Guards
  >,
  ...none: UnlessSchema<Seen>
): WithContract<{
  pattern: Pattern
  schema: Record<never, never>
  responses: Declared
  errors: Format
  invalidStatus: Invalid
  openapi: Doc
  guards: EachGuard<Guards>
}> &
  TypedRoute<
    PathVars<Pattern>,
    PathVars<Pattern>,
    QueryVars<Record<never, never>, EachGuard<Guards>>
  >
/**
 * Keeps a method, path and handler in one value, for `mount` and for tests. The vars that `schema`
 * names are parsed, and the path's other vars stay text.
 *
 * @example
 * const rename = route(
 *   'PUT /users/:id',
 *   { id: param.int(), body: from.json(z.object({ name: z.string() })) },
 *   (req, res, { id, body }) => res.json({ id, name: body.name }),
 * )
 */
export function route<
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
  schema: NoInfer<OrSentence<SchemaMistake<Pattern, Schema>>> & Schema,
  handler: Wants<Wanted, NoInfer<RouteVars<Pattern, Schema>>> &
    RouteHandler<NoInfer<RouteVars<Pattern, Schema>>, NoInfer<Declared>, NoInfer<Strict>> &
    SeesOptions<Seen>,
  options?: RouteOptions<
    Declared,
    Strict,
    Format,
    Invalid,
    Doc,
    NoInfer<OrSentence<GuardMistake<Pattern, Guards[number]>>> & Guards
  >,
  ...none: UnlessOptions<Seen>
): RouteOf<{
  pattern: Pattern
  schema: Schema
  responses: Declared
  errors: Format
  invalidStatus: Invalid
  openapi: Doc
  guards: EachGuard<Guards>
}>
export function route(pattern: string, ...args: unknown[]): Route {
  const { method, path } = parsePattern(pattern)
  const segments = parsePath(path, pattern)
  const definition: Definition = define(args, FRAMEWORK_KEYS)
  checkFrameworkOptions(definition.options)
  const { schema } = definition
  const { guards = [] } = definition.options

  checkSchemaFits(pattern, segments, schema)
  checkGuardsFit(pattern, segments, guards)

  const methods = {
    url: (vars?: Record<string, unknown>, options?: UrlOptions) =>
      buildUrl({ pattern, segments, schema, guards }, vars, options),
    match(url: string) {
      try {
        return url[0] === '/' ? matchSegments(segments, decodePath(pathOf(url))) : undefined
      } catch {
        return undefined
      }
    },
  }
  return {
    method,
    path,
    ...definition,
    options: withResponseFilter(definition.options) as KeptOptions,
    ...methods,
  }
}
