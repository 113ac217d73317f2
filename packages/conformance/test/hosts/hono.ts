import { createServer } from 'node:http2'
import { createAdaptorServer } from '@hono/node-server'
import * as adapter from '@withvars/hono'

/** @hono/node-server replaces two globals. Other hosts are tested with the real ones. */
export function honoServer(app, http2) {
  const { Request, Response } = globalThis
  const server = createAdaptorServer({ fetch: app.fetch, ...(http2 && { createServer }) })
  return server.once('close', () => Object.assign(globalThis, { Request, Response }))
}

async function host(name, module) {
  const { Hono } = await import(module)
  const { cors } = await import(`${module}/cors`)
  const { compress } = await import(`${module}/compress`)
  const { setCookie } = await import(`${module}/cookie`)
  const { validator } = await import(`${module}/validator`)

  const scope = (app) => ({
    add: (method, path, handler) => app.on(method, path, handler),
    mount: (routes, options) => adapter.mount(app, routes, options),
    nest(prefix, setup) {
      const child = new Hono()
      setup(scope(child))
      app.route(prefix, child)
    },
  })

  function create(setup, { stack, onError, http2 }) {
    const app = new Hono()
    if (stack) {
      app.use(cors({ origin: ['http://app.test'] }), compress())
      app.use((c, next) => {
        setCookie(c, 'host', 'yes')
        c.set('user', 'ada')
        return next()
      })
      const unchanged = (value) => value
      app.post('*', validator('json', unchanged), validator('form', unchanged))
    }
    setup({ ...scope(app), app, framework: Hono })
    if (onError) {
      app.onError((error, c) => {
        onError(error)
        return c.text('app error handler', error.status ?? 500)
      })
    }
    return { app, server: honoServer(app, http2) }
  }

  return { name, family: 'hono', adapter, create }
}

export const honoHosts = [await host('Hono 4', 'hono4'), await host('Hono 5', 'hono')]
