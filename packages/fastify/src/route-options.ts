import type { Route } from '@withvars/core'
import type { PlannedRoute } from '@withvars/core/adapter'
import type { RouteShorthandOptions } from 'fastify'
import type { Native } from './host.ts'

/** Fastify's options for a route, but for those that `mount` sets. */
export type RouteOptions = Omit<RouteShorthandOptions, 'handler'>

export type RouteOptionsFor = RouteOptions | ((route: Route) => RouteOptions | undefined)

/** These hold several settings, and a mount, a group and a route may each give some. */
const RECORDS = ['config', 'constraints', 'schema', 'schema.response']

/** A second value for one of these would switch off the check that the first one makes. */
const CHECKS = /^(schema\.(body|headers|params|query(string)?)|constraints\..+)$/

/** Joins the options of the mount, the groups and the route. Hooks all run, outermost first. */
export function routeOptionsOf({
  routeOptions,
  route,
  pattern,
}: Required<PlannedRoute<Native>>): RouteOptions {
  function join(outer: object, inner: object, within = ''): object {
    const joined: Record<string, unknown> = { ...outer, ...inner }
    for (const [key, first] of Object.entries(outer)) {
      const [second, name] = [Reflect.get(inner, key), within + key]
      if (second === undefined) joined[key] = first
      else if (first === undefined) continue
      else if (/^(on|pre)[A-Z]/.test(name)) joined[key] = [first, second].flat()
      else if (RECORDS.includes(name)) joined[key] = join(first, second, `${name}.`)
      else if (CHECKS.test(name) && first !== second) {
        throw new TypeError(
          `Bad route "${pattern}": two of its "routeOptions" give ${name}. Keep one`,
        )
      }
    }
    return joined
  }
  const layers = (routeOptions as RouteOptionsFor[]).map((given) => copyOf(given, route))
  return layers.reduce((outer, inner) => join(outer, inner), {})
}

/** One route's own copy: plugins add their hooks to the lists that they find there. */
function copyOf(given: RouteOptionsFor, route: Route): RouteOptions {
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
