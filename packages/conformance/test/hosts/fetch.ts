import { createServer } from 'node:http2'
import { createAdaptorServer } from '@hono/node-server'
import * as adapter from '@withvars/fetch'
import { Hono } from 'hono'

/** Hono plays the part of a fetch host: it routes, and passes a Request and a promise of params. */
function create(setup, { onError, http2 }) {
  const app = new Hono()
  const scope = (base) => ({
    add: (method, path, handler) =>
      app.on(method, base + path, (c) =>
        handler(c.req.raw, { params: Promise.resolve(c.req.param()) }),
      ),
    mount(routes, options) {
      const prefix = base + (options?.prefix ?? '')
      const handler = adapter.toFetchHandler(routes, { ...options, prefix })
      app.notFound((c) => handler(c.req.raw))
    },
    nest: (prefix, setupChild) => setupChild(scope(base + prefix)),
  })
  setup({ ...scope(''), app })
  if (onError) {
    app.onError((error, c) => {
      onError(error)
      return c.text('app error handler', error.status ?? 500)
    })
  }
  return {
    app,
    server: createAdaptorServer({
      fetch: app.fetch,
      overrideGlobalObjects: false,
      ...(http2 && { createServer }),
    }),
  }
}

export const fetchHost = { name: 'fetch', family: 'fetch', adapter, create }
