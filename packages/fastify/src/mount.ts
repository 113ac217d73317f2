import type { Route } from '@withvars/core'
import { type MountOptions, type PlannedRoute, planRoutes } from '@withvars/core/adapter'
import type { FastifyInstance } from 'fastify'
import { leaveUnread } from './body.ts'
import { host, type Native, toHandler } from './host.ts'

/** Wide enough for an instance with any logger, type provider or kind of server. */
type App = Record<'register' | 'addContentTypeParser', unknown>

/**
 * Registers routes on a Fastify instance. They get a scope of their own that accepts every content
 * type and leaves `request.body` unparsed; the app's other routes do not change.
 */
export function mount(app: App, routes: readonly Route[], options?: MountOptions<Native>): void {
  if (!app?.addContentTypeParser) throw new TypeError('mount() takes a Fastify instance')
  const fastify = app as FastifyInstance
  // Outside the plugin, so that a mistake throws now and not when the app starts.
  const definitions = planRoutes(app, routes, options).map((route) => ({
    method: route.method,
    url: toFastify(route, fastify),
    exposeHeadRoute: true,
    handler: toHandler(route.bind(hostFor(route))),
  }))
  fastify.register(async function withvars(scope) {
    scope.removeAllContentTypeParsers()
    // Fastify finds a parser for a named type much faster than it falls back on `*`.
    for (const type of ['application/json', '*']) scope.addContentTypeParser(type, leaveUnread)
    for (const definition of definitions) scope.route(definition)
  })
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
