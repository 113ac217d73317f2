import type { Route } from '@withvars/core'
import { type MountOptions, type PlannedRoute, planRoutes } from '@withvars/core/adapter'
import type { RouteOptions as Definition, FastifyInstance } from 'fastify'
import { LIMIT, parse } from './body.ts'
import { watchEncoded } from './encoding.ts'
import { constraintFor } from './gate.ts'
import { host, type Native, toHandler } from './host.ts'
import { type RouteOptionsFor, routeOptionsOf } from './route-options.ts'

/** Wide enough for an instance with any logger, type provider or kind of server. */
type App = Record<'register' | 'addContentTypeParser', unknown>

interface Options extends MountOptions<Native> {
  /** Fastify's own options for this call's routes, such as `onRequest`, `config` and `schema`. */
  routeOptions?: RouteOptionsFor | undefined
}

/**
 * Registers routes on a Fastify instance. They get a scope of their own that accepts every content
 * type and keeps the body's bytes; the app's other routes do not change.
 */
export function mount(app: App, routes: readonly Route[], options?: Options): void {
  if (!app?.addContentTypeParser) throw new TypeError('mount() takes a Fastify instance')
  const fastify = app as FastifyInstance
  // Outside the plugin, so that a mistake throws now and not when the app starts.
  const definitions = planRoutes(app, routes, options, ['routeOptions']).map((planned) =>
    define(planned, fastify, options),
  )
  fastify.register(async function withvars(scope) {
    scope.removeAllContentTypeParsers()
    // Fastify finds a parser for a named type much faster than it falls back on `*`.
    for (const type of ['application/json', '*']) scope.addContentTypeParser(type, parse)
    for (const definition of definitions) scope.route(besideHead(scope, definition))
  })
}

function define(
  planned: PlannedRoute<Native>,
  app: FastifyInstance,
  options?: Options,
): Definition {
  const { method } = planned
  const route = planned.route as Route
  const own = routeOptionsOf(options?.routeOptions, route)
  const config = { ...own.config, [LIMIT]: route.options.bodyLimit ?? options?.bodyLimit }
  const hasBody = method !== 'GET' && method !== 'HEAD'
  return {
    ...own,
    ...(hasBody && { onRequest: [watchEncoded, own.onRequest ?? []].flat() as never }),
    config: config as Definition['config'],
    method,
    url: toFastify(planned, app),
    handler: toHandler(planned.bind(hostFor(planned))),
  }
}

/** GET answers HEAD, unless a HEAD route is mounted before or after it. */
function besideHead(scope: FastifyInstance, definition: Definition): Definition {
  const { method, url, constraints } = definition
  if (method !== 'GET' && method !== 'HEAD') return definition
  const full = url === '/' ? scope.prefix || url : scope.prefix.replace(/\/$/, '') + url
  const has = (other: 'GET' | 'HEAD') => scope.hasRoute({ method: other, url: full, constraints })
  if (method === 'GET') {
    return { ...definition, exposeHeadRoute: (definition.exposeHeadRoute ?? true) && !has('HEAD') }
  }
  if (!has('GET') || !has('HEAD')) return definition
  // The HEAD route that Fastify made for the GET cannot be removed, but a constraint outranks it.
  return { ...definition, constraints: { ...constraintFor(scope, () => true), ...constraints } }
}

function toFastify({ pattern, segments }: PlannedRoute<Native>, app: FastifyInstance): string {
  const settings = [app.initialConfig, app.initialConfig.routerOptions]
  const reserved = settings.some((each) => Object(each).useSemicolonDelimiter) ? /[*;]/ : /\*/
  const parts = segments.map(({ kind, text }) => {
    if (kind !== 'literal') return kind === 'var' ? `:${text}` : '*'
    const [char] = reserved.exec(text) ?? []
    if (!char) return text.replaceAll(':', '::')
    const fix = char === ';' ? 'set useSemicolonDelimiter to false' : 'use a var for that segment'
    throw new TypeError(
      `Bad route "${pattern}": Fastify cannot match a literal "${char}", so ${fix}`,
    )
  })
  return `/${parts.join('/')}`
}

/** Fastify calls every catch-all `*`. Under its own name, an empty one is a 404. */
function hostFor({ segments }: PlannedRoute<Native>): typeof host {
  const last = segments.at(-1)
  if (last?.kind !== 'rest') return host
  return {
    ...host,
    params(native) {
      const { '*': tail, ...others } = host.params(native)
      return { ...others, [last.text]: tail }
    },
  }
}
