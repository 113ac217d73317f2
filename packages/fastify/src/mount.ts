import type { Route } from '@withvars/core'
import {
  bodyOf,
  checkNoMore,
  type MountOptions,
  type PlannedRoute,
  planWholeRoutes,
} from '@withvars/core/adapter'
import type { RouteOptions as Definition, FastifyInstance } from 'fastify'
import { BODY } from './body.ts'
import { watchEncoded } from './encoding.ts'
import { constraintFor } from './gate.ts'
import { withErrorFormat } from './hook-errors.ts'
import { type Native, toHandler } from './host.ts'
import { judgeEarly, judgeLast } from './inherit.ts'
import { addFirstHook } from './internals.ts'
import { uploadHooks, useOwnParsers } from './parsers.ts'
import { hasParts, Partials, SPLIT, showVars } from './partial.ts'
import { hostFor, toFastify } from './path.ts'
import { type RouteOptionsFor, routeOptionsOf } from './route-options.ts'
import { rememberMount } from './routes-of.ts'

/** Wide enough for an instance with any logger, type provider or kind of server. */
type App = Record<'register' | 'addContentTypeParser', unknown>

interface Options extends MountOptions<Native> {
  /** Fastify's own options for this call's routes, such as `onRequest`, `config` and `schema`. */
  routeOptions?: RouteOptionsFor | undefined
}

/**
 * Registers routes on a Fastify instance. Unless they `inherit`, they get a scope of their own that
 * accepts every content type and keeps the body's bytes. The app's other routes do not change.
 *
 * @example
 * mount(app, routes, { prefix: '/api' })
 */
export function mount(
  app: App,
  routes: readonly Route[],
  options?: Options,
  ...more: never[]
): void {
  if (!app?.addContentTypeParser) throw new TypeError('mount() takes a Fastify instance')
  const fastify = app as FastifyInstance
  checkNoMore('mount()', [app, routes, options, ...more], 3)
  const shutdown = new AbortController()
  // Outside the plugin, so that a mistake throws now and not when the app starts.
  const planned = planWholeRoutes(app, routes, withClosing(options, shutdown.signal), [
    'routeOptions',
  ]).map((route) => ({
    route,
    definition: define(route, fastify, options),
  }))
  const partials = new Partials(fastify)
  const gated = planned.map((each) => ({ ...each, gate: partials.add(each.route) }))
  rememberMount(fastify, routes, options)

  function addRoutes(scope: FastifyInstance, own: typeof gated): void {
    for (const { route, definition, gate } of own) {
      if (gate)
        definition.constraints = { ...definition.constraints, ...constraintFor(scope, gate) }
      if (hasParts(route))
        Object.assign(definition.config ?? {}, { [SPLIT]: partials.splitterFor(route) })
      scope.route(besideHead(scope, definition))
    }
    if (own.some(({ route }) => hasParts(route))) addFirstHook(scope, showVars)
  }

  const inheriting = gated.filter(({ route }) => inherits(route.route, options))
  const others = gated.filter((each) => !inheriting.includes(each))
  let ownScope: FastifyInstance
  fastify.register(async function withvars(scope) {
    ownScope = scope
    scope.addHook('preClose', async () => shutdown.abort())
    useOwnParsers(scope)
    addRoutes(scope, others)
  })
  if (inheriting.length === 0) return

  async function withvars(scope: FastifyInstance): Promise<void> {
    for (const { route, definition } of inheriting) {
      const hooks = uploadHooks(route.route, ownScope)
      if (hooks.length > 0) definition.onRequest = [hooks, definition.onRequest ?? []].flat()
    }
    scope.addHook('onRoute', judgeLast)
    addRoutes(scope, inheriting)
  }
  // A scope of their own would miss the parsers and the validator that the app sets up later.
  fastify.register(Object.assign(withvars, { [Symbol.for('skip-override')]: true }))
}

function inherits(route: Route, shared: Options | undefined): boolean {
  return Boolean(route.options.inherit ?? shared?.inherit)
}

/** The app's `closing` or Fastify's own `close()`, whichever comes first. */
function withClosing(options: Options = {}, signal: AbortSignal): Options {
  const { closing } = options
  // Core names the mistake in options that are no object, and in a `closing` that is no signal.
  if (
    typeof options !== 'object' ||
    Array.isArray(options) ||
    (closing && !(closing instanceof AbortSignal))
  )
    return options
  return { ...options, closing: closing ? AbortSignal.any([closing, signal]) : signal }
}

function define(
  planned: Required<PlannedRoute<Native>>,
  app: FastifyInstance,
  options?: Options,
): Definition {
  const { method, route } = planned
  const host = hostFor(planned)
  const own = withErrorFormat(routeOptionsOf(planned), planned, host)
  const config = {
    ...own.config,
    [BODY]: { limit: route.options.bodyLimit ?? options?.bodyLimit, declared: bodyOf(route) },
  }
  const hasBody = method !== 'GET' && method !== 'HEAD'
  const early = inherits(route, options) ? judgeEarly(bodyOf(route)) : []
  return {
    ...own,
    ...(early.length > 0 && { preValidation: [own.preValidation ?? [], early].flat() as never }),
    ...(hasBody && { onRequest: [watchEncoded, own.onRequest ?? []].flat() as never }),
    config: config as Definition['config'],
    method,
    url: toFastify(planned, app),
    handler: toHandler(planned.bind(host, 'routeOptions')),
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
