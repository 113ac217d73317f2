import type { Route } from '@withvars/core'
import type { RouteShorthandOptions } from 'fastify'

/** Fastify's options for a route, but for those that `mount` sets. */
export type RouteOptions = Omit<RouteShorthandOptions, 'handler'>

export type RouteOptionsFor = RouteOptions | ((route: Route) => RouteOptions | undefined)

/** One route's own copy: plugins add their hooks to the lists that they find there. */
export function routeOptionsOf(given: RouteOptionsFor | undefined, route: Route): RouteOptions {
  const options: unknown = (typeof given === 'function' ? given(route) : given) ?? {}
  if (typeof options !== 'object' || Array.isArray(options) || 'then' in Object(options)) {
    throw new TypeError(
      'The option "routeOptions" must be an object such as { onRequest }, or a function that returns one',
    )
  }
  const entries = Object.entries(options as object).map(([key, value]) => {
    if (/^(method|url|path|handler)$/.test(key)) {
      throw new TypeError(`Take "${key}" out of "routeOptions": the route gives it`)
    }
    return [key, Array.isArray(value) ? [...value] : value]
  })
  return Object.fromEntries(entries)
}
