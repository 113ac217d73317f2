import { check } from '../base/check.ts'
import { checkFunctions, checkOptionsWithPrefix } from '../handler/check-options.ts'
import { checkFromVarsFit, checkGuardsFit } from '../route/check-schema.ts'
import {
  checkTaken,
  type FrameworkKey,
  joinFrameworkOptions,
  layersOf,
} from '../route/framework-options.ts'
import { mostSpecificFirst, shapeOf } from '../route/path/order.ts'
import {
  badPattern,
  type Method,
  parsePath,
  type Segment,
  underPrefix,
} from '../route/path/pattern.ts'
import type { Route } from '../route/route.ts'
import { bindError, bindRoute } from './bind.ts'
import type { Host } from './host.ts'
import type { HostOptions, Serve } from './serve.ts'

/** The options of an adapter's `mount`. A route's own options win; `use` lists are joined. */
export interface MountOptions<Native> extends HostOptions<Native> {
  /** Put before every path, such as `/api` or `/orgs/:org`. */
  prefix?: string | undefined
}

/** One path to register with a host's router. */
export interface PlannedRoute<Native> {
  method: Method
  /** The method and full path, for error messages. */
  pattern: string
  /** None is `optional`: such a route is planned twice, with and without that segment. */
  segments: readonly Segment[]
  /** The route as it was given to `mount`. */
  route?: Route
  /** The `before` middleware of the mount, the groups and the route, outermost first. */
  before?: readonly unknown[]
  /** Their `routeOptions`, in the same order. */
  routeOptions?: readonly unknown[]
  /** `taken` names the option that the adapter has registered. A route with any other throws. */
  bind<Result>(host: Host<Native, Result>, taken?: FrameworkKey): Serve<Native, Result>
  /**
   * As `bind`, to respond in the route's format to an error from the host's own hooks. It gives
   * `undefined` where the error is the host's: it is no `HttpError`, or `errors` is `'throw'`.
   */
  bindError?<Result>(host: Host<Native, Result>, error: unknown): Serve<Native, Result> | undefined
}

/** For each router, the pattern that has taken each method and shape. */
const takenShapes = new WeakMap<object, Map<string, string>>()

/**
 * Checks routes and lists them in the order that a first-match router needs. Throws if two have
 * one method and shape, counting those planned earlier for the same `router`. `ownKeys` names the
 * options that the adapter adds to `MountOptions`.
 */
export function planWholeRoutes<Native>(
  router: object,
  routes: readonly Route[],
  options: MountOptions<Native> = {},
  ownKeys: readonly string[] = [],
): Required<PlannedRoute<Native>>[] {
  check(
    Array.isArray(routes) && routes.every((each) => each?.path && each.handler),
    'Expected an array of values made by route()',
  )
  checkOptionsWithPrefix(options, ownKeys)
  const { before, routeOptions } = Object(options)
  const shared = { before: ownKeys.includes('before') ? before : undefined, routeOptions }
  checkFunctions('before', shared.before)
  const prefix = options.prefix?.replace(/\/$/, '') ?? ''
  check(/^(\/|$)/.test(prefix), `The prefix "${prefix}" must start with a slash`)

  const earlier = takenShapes.get(router) ?? new Map<string, string>()
  const shapes = new Map<string, string>()
  const planned = routes.flatMap((route: Route) => {
    const { method } = route
    const path = underPrefix(prefix, route.path)
    const pattern = `${method} ${path}`
    const written = parsePath(path, pattern)
    checkFromVarsFit(pattern, written, route.schema)
    checkGuardsFit(pattern, written, options.guards)
    return expand(written).map((segments): Required<PlannedRoute<Native>> => {
      const shape = `${method} ${shapeOf(segments)}`
      const twin = shapes.get(shape) ?? earlier.get(shape)
      if (twin) throw badPattern(pattern, `"${twin}" matches the same paths, so remove one`)
      shapes.set(shape, pattern)
      const mounted = { route, path, segments, shared: options }
      const joined = joinFrameworkOptions(shared, route.options)
      return {
        method,
        pattern,
        segments,
        route,
        before: joined.before ?? [],
        routeOptions: layersOf(joined),
        bind(host, taken) {
          checkTaken(pattern, route.options, taken)
          return bindRoute(host, mounted)
        },
        bindError: (host, error) => bindError(host, mounted, error),
      }
    })
  })

  for (const [shape, pattern] of shapes) earlier.set(shape, pattern)
  takenShapes.set(router, earlier)
  return planned.sort(mostSpecificFirst)
}

/** `planWholeRoutes`, typed so that an adapter may add routes of its own, with fewer members, to the list. */
export const planRoutes: <Native>(
  router: object,
  routes: readonly Route[],
  options?: MountOptions<Native>,
  ownKeys?: readonly string[],
) => PlannedRoute<Native>[] = planWholeRoutes

function expand(segments: Segment[]): Segment[][] {
  const last = segments.at(-1)
  if (last?.kind !== 'optional') return [segments]
  const without = segments.slice(0, -1)
  return [without, [...without, { kind: 'var', text: last.text }]]
}
