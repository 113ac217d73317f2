import { keepName, type Segment, splitAsSent, splitParams } from '@withvars/core/adapter'
import type { Context, MiddlewareHandler } from 'hono'
import { routerParams, spell } from './path.ts'

/** Hono matches more requests than the route takes. The others go on to its next handler. */
export function gated(
  method: string,
  segments: readonly Segment[],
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
    if (!splitAsSent(segments, routerParams(c), c.req.path, spell)) return false
    function param(name?: string): unknown {
      const params = splitParams(segments, routerParams(c)) ?? routerParams(c)
      return name === undefined ? params : params[name]
    }
    Object.assign(c.req, { param })
    return true
  }

  return keepName(gate, handler)
}
