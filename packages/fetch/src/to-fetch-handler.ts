import { type ErrorFormat, HttpError, type Route } from '@withvars/core'
import {
  checkNoMore,
  decodePath,
  type MountOptions,
  matchSegments,
  originForm,
  pathOf,
  planRoutes,
} from '@withvars/core/adapter'
import { type FetchHandler, host, type Native } from './host.ts'
import { indexRoutes } from './table.ts'
import { withVars } from './with-vars.ts'

/**
 * Serves routes as one `Request` → `Response` function. Case and trailing slashes count. An unknown
 * path is a 404, and a known path with another method is a 405.
 *
 * @example
 * export default { fetch: toFetchHandler(routes) }
 */
export function toFetchHandler(
  routes: readonly Route[],
  options?: MountOptions<Native>,
  ...more: never[]
): FetchHandler {
  checkNoMore('toFetchHandler()', [routes, options, ...more], 2)
  const table = planRoutes({}, routes, options).map(({ method, segments, bind }) => ({
    methods: method === 'GET' ? ['GET', 'HEAD'] : [method as string],
    segments,
    serve: bind(host),
  }))
  const candidatesFor = indexRoutes(table)

  // As an endpoint, it refuses malformed paths and honours HEAD and `errors` like any other.
  const refuse = withVars(
    (req) => {
      const parts = decodePath(req.path)
      const matching = candidatesFor(parts).filter(({ segments }) => matchSegments(segments, parts))
      const allow = [...new Set(matching.flatMap(({ methods }) => methods))].join(', ')
      if (!allow) throw new HttpError(404, 'No route matches the path')
      throw new HttpError(405, `The path allows only ${allow}`, { headers: { allow } })
    },
    { errors: options?.errors ?? sharedFormat(routes) },
  )

  return (request, context, executionContext) => {
    let parts: string[]
    try {
      parts = decodePath(pathOf(originForm(request.url)))
    } catch {
      return refuse(request)
    }
    const { method } = request
    for (const { methods, segments, serve } of candidatesFor(parts)) {
      const params = methods.includes(method) && matchSegments(segments, parts)
      if (params) return serve({ request, context, params, executionContext })
    }
    return refuse(request)
  }
}

/** The error format of every route, as in an app whose routes are all in one group. */
function sharedFormat(routes: readonly Route[]): ErrorFormat | undefined {
  const [errors, ...others] = new Set(routes.map((route) => route.options.errors))
  return others.length === 0 && typeof errors === 'object' ? errors : undefined
}
