import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import type { Route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { type FetchApp, serveFetch } from './serve-fetch.ts'

interface KoaApp {
  callback(): RequestListener
}

interface FastifyApp {
  ready(): PromiseLike<unknown>
  routing(req: never, res: never): void
}

/** Routes, a Node request listener such as an Express app, a Koa, Fastify or Hono app, or `{ fetch }`. */
export type Target = readonly Route[] | RequestListener | KoaApp | FastifyApp | FetchApp

type Listener = (req: IncomingMessage, res: ServerResponse) => unknown

/** Any target as a Node listener. `onError` gets what the target has no error handler for. */
export function toListener(
  target: Target,
  onError: (error: unknown, res: ServerResponse) => void,
): RequestListener {
  const listener = resolve(target, onError)
  return async (req, res) => {
    try {
      await listener(req, res)
    } catch (error) {
      onError(error, res)
    }
  }
}

function resolve(target: Target, onError: (error: unknown, res: ServerResponse) => void): Listener {
  const has = (method: string) => typeof Object(target)[method] === 'function'
  if (Array.isArray(target)) return serveFetch({ fetch: toFetchHandler(target) }, onError)
  if (typeof target === 'function') {
    return async (req, res) => {
      if (!(((await target(req, res)) as unknown) instanceof Response)) return
      throw new TypeError('A function is called as a Node listener. Pass this one as { fetch }')
    }
  }
  if (has('callback')) return (target as KoaApp).callback()
  if (has('fetch')) return serveFetch(target as FetchApp, onError)
  if (has('routing') && has('ready')) {
    const app = target as FastifyApp
    let ready: PromiseLike<unknown> | undefined
    return async (req, res) => {
      ready ??= app.ready()
      await ready
      app.routing(req as never, res as never)
    }
  }
  throw new TypeError(
    'Unknown kind of target. Pass an array of routes, an Express, Koa, Hono or Fastify app, ' +
      'a Node request listener, or { fetch }',
  )
}
