import { BODY_HEADERS, type PlannedRoute } from '@withvars/core/adapter'
import { closeIfUnread } from '@withvars/core/node'
import type { host, Native } from './host.ts'

type Middleware = (ctx: Native, next: () => Promise<unknown>) => unknown

/** What the handler threw. It passes through the middleware, but has had its turn at the format. */
const fromHandler = new WeakMap<Native, unknown>()

/** A route's `before` middleware, set up so that an `HttpError` from it gets the route's format. */
export function beforeStack(
  { before, bindError }: Required<PlannedRoute<Native>>,
  routeHost: typeof host,
): Middleware[] {
  if (before.length === 0) return []
  const respond: Middleware = (ctx, next) => {
    // The middleware may respond by itself, with the body unread.
    closeIfUnread(ctx.req, ctx.res)
    return next().catch((error) => {
      const canRespond = fromHandler.get(ctx) !== error && !ctx.headerSent && ctx.respond !== false
      const serve = canRespond && bindError(routeHost, error)
      if (!serve) throw error
      for (const name of BODY_HEADERS) ctx.remove(name)
      return serve(ctx)
    })
  }
  return [respond, ...(before as Middleware[]), noteHandlerError]
}

const noteHandlerError: Middleware = (ctx, next) =>
  next().catch((error) => {
    fromHandler.set(ctx, error)
    throw error
  })
