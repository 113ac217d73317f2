import { BODY_HEADERS, keepName, type PlannedRoute } from '@withvars/core/adapter'
import type { Context, MiddlewareHandler } from 'hono'
import type { host } from './host.ts'

/**
 * Gives an `HttpError` from a `before` middleware the route's format. Each needs its own wrapper,
 * since Hono hands an error to the app's handler before outer middleware can catch it.
 */
export function withErrorFormat(
  middleware: MiddlewareHandler,
  { bindError }: Required<PlannedRoute<Context>>,
  routeHost: typeof host,
): MiddlewareHandler {
  const wrapper: MiddlewareHandler = async (c, next) => {
    let fromNext: unknown
    const watchedNext = () =>
      next().catch((error) => {
        fromNext = error
        throw error
      })
    try {
      return await middleware(c, watchedNext)
    } catch (error) {
      const serve = error !== fromNext && bindError(routeHost, error)
      if (!serve) throw error
      for (const name of BODY_HEADERS) c.header(name, undefined)
      // After `next()`, Hono would ignore a response that is only returned.
      c.res = await serve(c)
      return c.res
    }
  }
  return keepName(wrapper, middleware)
}
