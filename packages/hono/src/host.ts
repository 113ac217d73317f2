import { type Host, webConnection } from '@withvars/core/adapter'
import type { Context } from 'hono'
import { body, isHttp2, stream, web } from './body.ts'
import { lend, send, sendResponse } from './send.ts'

/** What `req.native` holds. */
export type Native = Context

export const host: Host<Context, Response> = {
  ...web,
  ...webConnection(
    (c: Context) => c.req.raw,
    (c) => c.env,
    contextsOf,
  ),
  url,
  params: (c) => c.req.param(),
  // Only a pattern such as `:rest{.*}` matches nothing.
  isCatchAll: (c, name) => c.req.param(name) === '',
  body,
  stream,
  mayBeHttp2: isHttp2,
  ip: (c) => c.env?.incoming?.socket?.remoteAddress,
  state: (c) => c.var,
  appValue: (c, name) => c.get(name),
  keepBytesHint: 'Call await c.req.arrayBuffer() in the first middleware.',
  send,
  sendResponse,
  lend,
  fail(_c, error) {
    throw inThisRealm(error)
  },
}

function contextsOf(c: Context): unknown[] {
  try {
    return [c.executionCtx]
  } catch {
    // Hono throws where the runtime gave it none.
    return []
  }
}

/** Hono gives its error handler only what is `instanceof Error`. The error keeps all that it has. */
function inThisRealm(error: Error): Error {
  const { message } = error
  if (error instanceof Error) return error
  const prototype = new Proxy(Object.getPrototypeOf(error), {
    getPrototypeOf: () => Error.prototype,
  })
  return Reflect.setPrototypeOf(error, prototype) ? error : new Error(message, { cause: error })
}

/** Hono's URL is normalised. On Node the target as sent is at hand, unless the app made its own. */
function url(c: Context): string {
  const { url } = c.req
  const sent: string | undefined = c.env?.incoming?.url
  if (sent?.[0] !== '/') return url
  const start = url.indexOf('/', 8)
  const same = url.slice(start) === sent
  return same || new URL(url.slice(0, start) + sent).href === url ? sent : url
}
