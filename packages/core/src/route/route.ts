import { type Definition, define } from '../endpoint/define.ts'
import type { RouteOptions } from '../endpoint/options.ts'
import type { Responses } from '../endpoint/responses.ts'
import type { Handler } from '../endpoint/types.ts'
import { matchSegments } from '../path/match.ts'
import { type Method, parsePath, parsePattern } from '../path/pattern.ts'
import { decodePath, pathOf } from '../path/target.ts'
import type { OneBody, VarsSchema } from '../read/types.ts'
import { checkSchemaFits } from './check-schema.ts'
import type { CheckSchema, PathVars, QueryVars, RouteHandler, RouteVars, UrlVars } from './types.ts'
import { buildUrl, type UrlOptions } from './url.ts'

/** Any route, as `mount` takes it. */
export interface Route {
  readonly method: Method
  readonly path: string
  readonly schema: VarsSchema | undefined
  readonly handler: Handler<never>
  readonly options: RouteOptions
}

/**
 * What `route()` gives. `Params` are the path's vars as text, `Vars` all the parsed ones, and `Query`
 * what `url()` takes for the query.
 */
export interface TypedRoute<Params, Vars = Params, Query = unknown> extends Route {
  /** The plain function, without the schema or middleware, for direct calls. */
  readonly handler: Handler<Vars>
  /** The URL that gives the handler these vars. Throws for a value that could not come back. */
  url(
    ...args: Partial<Params & Query> extends Params & Query
      ? [vars?: UrlVars<Params, Vars, Query>, options?: UrlOptions]
      : [vars: UrlVars<Params, Vars, Query>, options?: UrlOptions]
  ): string
  /** The params that a path gives, as text, or `undefined`. Case and trailing slashes count. */
  match(path: string): Params | undefined
}

/**
 * Keeps a method, path and handler in one value, for `mount` and for tests. A segment is literal
 * text, `:name`, or text with vars in braces, as in `{name}.{ext}`. The last may also be `:name?`, or
 * `*name` for one segment or more.
 */
export function route<
  Pattern extends `${Method} /${string}`,
  Declared extends Responses = Responses,
>(
  pattern: Pattern,
  handler: RouteHandler<NoInfer<PathVars<Pattern>>, NoInfer<Declared>>,
  options?: RouteOptions<Declared>,
): TypedRoute<PathVars<Pattern>>
/** As without a schema, but the vars that `schema` names are parsed. The others stay text. */
export function route<
  Pattern extends `${Method} /${string}`,
  Schema extends VarsSchema & OneBody<Schema>,
  Declared extends Responses = Responses,
>(
  pattern: Pattern,
  schema: Schema & NoInfer<CheckSchema<Pattern, Schema>>,
  handler: RouteHandler<NoInfer<RouteVars<Pattern, Schema>>, NoInfer<Declared>>,
  options?: RouteOptions<Declared>,
): TypedRoute<PathVars<Pattern>, RouteVars<Pattern, Schema>, QueryVars<Schema>>
export function route(pattern: string, ...args: unknown[]): Route {
  const { method, path } = parsePattern(pattern)
  const segments = parsePath(path, pattern)
  const definition: Definition = define(args)
  const { schema } = definition

  checkSchemaFits(pattern, segments, schema)

  const methods = {
    url: (vars?: Record<string, unknown>, options?: UrlOptions) =>
      buildUrl({ pattern, segments, schema }, vars, options),
    match(url: string) {
      try {
        return url[0] === '/' ? matchSegments(segments, decodePath(pathOf(url))) : undefined
      } catch {
        return undefined
      }
    },
  }
  return { method, path, ...definition, ...methods }
}
