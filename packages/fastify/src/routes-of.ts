import type { Options, Route } from '@withvars/core'
import type { FastifyInstance } from 'fastify'

interface Mount {
  scope: FastifyInstance
  routes: readonly Route[]
  options: Options & { prefix?: string | undefined }
}

/**
 * Each app's calls of `mount`, by the server that all its plugins share. An app that loads some plugins
 * with `require` and others with `import` has two copies of this module, and both must see one list.
 */
function mountsOf({ server }: FastifyInstance): Mount[] {
  const key = Symbol.for('withvars.fastify.mounts')
  const shared = globalThis as { [key: symbol]: WeakMap<object, Mount[]> | undefined }
  if (!shared[key]) Object.defineProperty(shared, key, { value: new WeakMap() })
  const byServer = shared[key] as unknown as WeakMap<object, Mount[]>
  if (!byServer.has(server)) byServer.set(server, [])
  return byServer.get(server) as Mount[]
}

export function rememberMount(
  scope: FastifyInstance,
  routes: readonly Route[],
  options: Mount['options'] = {},
): void {
  mountsOf(scope).push({ scope, routes: [...routes], options: { ...options } })
}

/**
 * Every route that was mounted on the app or in its plugins, under its full path and with its mount's
 * options, for `openapi()`. A plugin's routes are there once it has loaded, as after `app.ready()`.
 *
 * @example
 * await app.ready()
 * const document = openapi(routesOf(app), { info: { title: 'Users', version: '1.0.0' } })
 */
export function routesOf(app: Record<'register' | 'addContentTypeParser', unknown>): Route[] {
  if (!app?.addContentTypeParser) throw new TypeError('routesOf() takes a Fastify instance')
  return mountsOf(app as FastifyInstance)
    .filter(({ scope }) => scope === app || Object.prototype.isPrototypeOf.call(app, scope))
    .flatMap((mount) => mount.routes.map((route) => asMounted(route, mount)))
}

function asMounted(route: Route, { scope, options }: Mount): Route {
  const { method, path, schema, handler, groupsOpenapi } = route
  const { prefix: own = '', guards = [], use = [] } = options
  const {
    errors = options.errors,
    invalidStatus = options.invalidStatus,
    bodyLimit = options.bodyLimit,
  } = route.options
  const [outer, inner] = [fromFastify(scope.prefix), own.replace(/\/$/, '')]
  const prefix = outer.replace(/\/$/, '') + inner
  const isRoot = prefix !== '' && path === '/'
  // Fastify serves the root of a prefix that ends in a slash only with that slash.
  const root = inner ? prefix : outer
  return {
    method,
    path: isRoot ? root : prefix + path,
    schema,
    handler,
    options: {
      ...route.options,
      errors,
      invalidStatus,
      bodyLimit,
      use: [...use, ...(route.options.use ?? [])],
      guards: [...guards, ...(route.options.guards ?? [])],
    },
    groupsOpenapi,
    ...(isRoot && { isRootOfPrefix: true }),
  }
}

/** A plugin's prefix as a route's pattern writes it, without the regular expressions of its params. */
function fromFastify(prefix: string): string {
  const param = /::|:(\w+)(\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*\))*\))?/g
  return prefix
    .replace(param, (_all, name) => (name ? `{${name}}` : ':'))
    .replace(/\/\{(\w+)}(?=\/|$)/g, '/:$1')
}
