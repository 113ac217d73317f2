import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http'
import { Server as NetServer } from 'node:net'
import type { Route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { admit } from './replacements.ts'
import { type FetchApp, serveFetch } from './serve-fetch.ts'

interface KoaApp {
  callback(): RequestListener
}

interface FastifyApp {
  ready(): PromiseLike<unknown>
  routing(req: never, res: never): void
}

/**
 * Routes; an Express, Koa, Fastify or Hono app; an `http.Server` or its request listener; or
 * `{ fetch }`.
 */
export type Target = readonly Route[] | RequestListener | Server | KoaApp | FastifyApp | FetchApp

type Listener = (req: IncomingMessage, res: ServerResponse) => unknown

/** Node acts differently when one of these has a listener. */
const SERVER_EVENTS = ['upgrade', 'connect', 'checkContinue', 'checkExpectation', 'clientError']

const SERVER_SETTINGS = [
  'maxHeaderSize',
  'maxHeadersCount',
  'insecureHTTPParser',
  'joinDuplicateHeaders',
  'requireHostHeader',
  'shouldUpgradeCallback',
]

/** Core calls the function under this key on a response with the work that follows it. */
const WAIT_UNTIL = Symbol.for('withvars.waitUntil')

/**
 * Makes `server` serve any target. `onError` gets what the target has no error handler for. The
 * function that it gives waits for the work that follows responses, such as `res.after()`.
 */
export function attach(
  server: Server,
  target: Target,
  onError: (error: unknown, res: ServerResponse) => void,
): () => Promise<void> {
  const listener = resolve(target, onError)
  const running = new Set<Promise<unknown>>()
  function waitUntil(work: Promise<unknown>): void {
    running.add(work)
    work.then(() => running.delete(work))
  }
  server.on('request', async (req, res) => {
    try {
      Object.assign(res, { [WAIT_UNTIL]: waitUntil })
      admit(req)
      await listener(req, res)
    } catch (error) {
      onError(error, res)
    }
  })
  // At each connection, since a WebSocket library may be attached after the test server starts.
  if (target instanceof NetServer)
    server.prependListener('connection', () => mirror(server, target))
  return async () => {
    while (running.size > 0) await Promise.all(running)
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
  if (target instanceof NetServer) {
    return (req, res) => {
      if (!target.emit('request', req, res))
        throw new TypeError('The server has no request listener')
    }
  }
  if (has('callback')) return (target as KoaApp).callback()
  if (has('fetch')) return serveFetch(target as FetchApp, onError)
  if (has('routing') && has('ready')) {
    const app = target as FastifyApp
    let ready: PromiseLike<unknown> | undefined
    return async (req, res) => {
      if (!isReady(app)) ready ??= app.ready()
      await ready
      app.routing(req as never, res as never)
    }
  }
  throw new TypeError(
    'Unknown kind of target. Pass an array of routes, an Express, Koa, Hono or Fastify app, ' +
      'an http.Server, a Node request listener, or { fetch }',
  )
}

function mirror(server: Server, target: Server): void {
  for (const event of SERVER_EVENTS) {
    server.removeAllListeners(event)
    if (target.listenerCount(event) > 0) server.on(event, (...args) => target.emit(event, ...args))
  }
  for (const key of SERVER_SETTINGS) Reflect.set(server, key, Reflect.get(target, key))
}

/** Fastify's `ready()` waits on timers even when it has run before, and Jest may have faked them. */
function isReady(app: FastifyApp): boolean {
  const key = Object.getOwnPropertySymbols(app).find((each) => each.description === 'fastify.state')
  return key !== undefined && Reflect.get(app, key)?.ready === true
}
