import { keepName, type PlannedRoute, splitParams } from '@withvars/core/adapter'
import type { Context, MiddlewareHandler } from 'hono'
import { routerParams } from './path.ts'

/** Hono matches more requests than the route takes. The others go on to its next handler. */
export function gated(
  { method, segments }: PlannedRoute<Context>,
  handler: MiddlewareHandler,
): MiddlewareHandler {
  const hasParts = segments.some(({ parts }) => parts)
  if (method !== 'HEAD' && !hasParts) return handler

  const gate: MiddlewareHandler = (c, next) => {
    // Hono routes a HEAD request as a GET.
    const takes = (method !== 'HEAD' || c.req.method === 'HEAD') && (!hasParts || showVars(c))
    return takes ? handler(c, next) : next()
  }

  /** Lets `c.req.param()` give the vars of partial segments, if those fit. */
  function showVars(c: Context): boolean {
    if (!splitParams(segments, routerParams(c))) return false
    function param(name?: string): unknown {
      const params = splitParams(segments, routerParams(c)) ?? routerParams(c)
      return name === undefined ? params : params[name]
    }
    Object.assign(c.req, { param })
    return true
  }

  return keepName(gate, handler)
}
