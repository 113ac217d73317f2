import type { Source } from '../vars/read/origin.ts'
import type { InvalidStatus } from '../vars/read/statuses.ts'
import type { ErrorFormat } from './error-format.ts'
import type { KeptSchema, Responses } from './responses.ts'
import type { Middleware } from './types.ts'

// The compiler prints these two sentences when an item does not fit its list. No item has `mistake`.
type MiddlewareList = readonly (Middleware & {
  mistake?: 'use takes functions (req, res, next). A from var belongs in guards, or in the record of vars'
})[]

/** `from.stream()` is left out: it has the same `in` as these vars, but it is the body. */
export type GuardList = readonly ({
  mistake?: 'guards takes only from.request() and from.resource() vars. Middleware belongs in use'
  readonly '~from': { readonly in: 'request'; readonly isBody?: undefined }
} & Source<'request'>)[]

/** The options of `withVars` and `route`. */
export interface Options {
  /** Middleware, outermost first. It runs before vars are parsed. */
  use?: MiddlewareList | undefined
  /** `from.request` vars that run before any other, outermost first. The handler gets no value from them. */
  guards?: GuardList | undefined
  /** The status when a value fails its schema, by place. A number is for the path. Default: 400, and 422 for a body. */
  invalidStatus?: InvalidStatus | undefined
  /** The largest request body in bytes, counted after decompression. Default: 1 MiB. */
  bodyLimit?: number | undefined
  /** An `errorFormat()`, or `'throw'` to hand an `HttpError` to the framework. Default: a problem document. */
  errors?: Errors | undefined
  /**
   * Whether the query and the body are what the app's parsers and middleware left, as for a route
   * written by hand. For Express, Koa and Fastify. Default: `false`, which reads the request as sent.
   */
  inherit?: boolean | undefined
}

export type Errors = 'respond' | 'throw' | ErrorFormat

declare global {
  /**
   * Each adapter in the program adds its framework's type for `before` or `routeOptions` here. That
   * types them while `route` and `group` stay the same exports in every package. Each adds a
   * method, since a property could not be declared by both its ESM and its CommonJS build.
   */
  interface WithVarsAdapters {}
}

type AdapterWith<Key extends string> = Extract<
  ReturnType<WithVarsAdapters[keyof WithVarsAdapters]>,
  Record<Key, unknown>
>

/** The union of the adapters' types for an option, or `Otherwise` if none of them has it. */
type FromAdapters<Key extends string, Otherwise> = [AdapterWith<Key>] extends [never]
  ? Otherwise
  : AdapterWith<Key>[Key]

type Before = FromAdapters<'before', (...args: never[]) => unknown>

/** The options of `route`. The type parameters carry what was given into the route's type. */
export interface RouteOptions<
  Declared extends Responses = Responses,
  Strict extends boolean = boolean,
  Format extends Errors = Errors,
  Invalid extends InvalidStatus = InvalidStatus,
  Doc extends object | false = object | false,
  Guards extends GuardList = GuardList,
> extends Options {
  /** Types `res.json()`, and sends the output of the schema for the response's status. */
  responses?: Declared | undefined
  /** Whether JSON under a 2xx that `responses` lacks is a mistake. Default: only in a group. */
  strictResponses?: Strict | undefined
  errors?: Format | undefined
  invalidStatus?: Invalid | undefined
  guards?: Guards | undefined
  /** Merged into the route's OpenAPI operation. `false` leaves the route out of the document. */
  openapi?: Doc | undefined
  /**
   * Express, Koa or Hono middleware, which `mount` registers before the route, outermost first. In a
   * program that imports several of those adapters, annotate an inline function's parameters.
   */
  before?: readonly Before[] | undefined
  /** Fastify's options for the route, or a function from the route to them. Hooks are joined, outermost first. */
  routeOptions?: FromAdapters<'routeOptions', object> | undefined
}

/** The intersection of a union's members. */
type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All extends Union,
) => void
  ? All
  : never

/** The options as a route keeps them. The type has only numbers as statuses, though `default` is kept too. */
export interface KeptOptions extends RouteOptions<Readonly<Record<number, KeptSchema | null>>> {
  /** A route does not know its framework, so this has the type of each, and fits any adapter's `mount`. */
  before?: readonly AllOf<Before>[] | undefined
}

/** The inner options win, and the `use` and `guards` lists are joined, outer first. */
export function joinOptions<Outer extends Options>(outer: Outer, inner: Options): Outer {
  const given = Object.entries(inner).filter(([, value]) => value !== undefined)
  return {
    ...outer,
    ...Object.fromEntries(given),
    use: [...(outer.use ?? []), ...(inner.use ?? [])],
    guards: [...(outer.guards ?? []), ...(inner.guards ?? [])],
  }
}
