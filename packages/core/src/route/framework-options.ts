// `before` and `routeOptions` hold the framework's own middleware. Core never runs it: it joins what
// the mount, groups and route give, and makes sure that an adapter has taken it.
import { check } from '../base/check.ts'
import { checkFunctions } from '../handler/check-options.ts'
import type { RouteOptions } from '../handler/options.ts'

export type FrameworkKey = 'before' | 'routeOptions'
type FrameworkOptions = Pick<RouteOptions, FrameworkKey>

export const FRAMEWORK_KEYS: readonly FrameworkKey[] = ['before', 'routeOptions']

/** Only Fastify's adapter can merge `routeOptions`, so several are kept as a list under this key. */
const LAYERS = Symbol.for('withvars.routeOptions')

export function checkFrameworkOptions({ before, routeOptions }: FrameworkOptions): void {
  checkFunctions('before', before)
  check(
    !routeOptions || (Object(routeOptions) === routeOptions && !Array.isArray(routeOptions)),
    'The option "routeOptions" must be an object such as { onRequest }, or a function that returns one',
  )
}

/** The two options of a route within a group, or of a group within another. */
export function joinFrameworkOptions(
  outer: FrameworkOptions,
  inner: FrameworkOptions,
): FrameworkOptions {
  const before = [...(outer.before ?? []), ...(inner.before ?? [])]
  const layers = [...layersOf(outer), ...layersOf(inner)]
  return {
    ...(before.length > 0 && { before }),
    ...(layers.length > 0 && { routeOptions: { [LAYERS]: layers } as object }),
  }
}

/** Each `routeOptions` that was given, outermost first. */
export function layersOf({ routeOptions }: FrameworkOptions): object[] {
  return routeOptions ? (Object(routeOptions)[LAYERS] ?? [routeOptions]) : []
}

/** Throws if the route has one of the options, and that is not the one that its adapter has `taken`. */
export function checkTaken(pattern: string, options: FrameworkOptions, taken?: FrameworkKey): void {
  const never = `of "${pattern}" would never run here. It needs mount() on`
  check(
    taken === 'before' || !options.before?.length,
    `The option "before" ${never} Express, Koa or Hono`,
  )
  check(
    taken === 'routeOptions' || !options.routeOptions,
    `The option "routeOptions" ${never} Fastify`,
  )
}
