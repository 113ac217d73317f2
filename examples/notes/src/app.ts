import type { RequestListener } from 'node:http'
import type { PGlite } from '@electric-sql/pglite'
import type { Options, Route } from '@withvars/core'
import { createApi } from './api.ts'
import { createDocs } from './docs.ts'
import { Feed } from './feed.ts'
import { securityHeaders } from './middleware.ts'
import { createPages } from './pages.ts'

type Build = (
  routes: Route[],
  options: Options & { closing?: AbortSignal },
) => Promise<RequestListener>

/** All the code that knows about frameworks. A real app would have just one of these. */
const frameworks: Record<string, Build> = {
  async express(routes, options) {
    const { default: express } = await import('express')
    const { mount } = await import('@withvars/express')
    const app = express()
    mount(app, routes, options)
    return app
  },
  async koa(routes, options) {
    const { default: Koa } = await import('koa')
    const { default: Router } = await import('@koa/router')
    const { mount } = await import('@withvars/koa')
    const router = new Router()
    mount(router, routes, options)
    return new Koa().use(router.routes()).callback()
  },
  async hono(routes, options) {
    const { Hono } = await import('hono')
    const { getRequestListener } = await import('@hono/node-server')
    const { mount } = await import('@withvars/hono')
    const app = new Hono()
    mount(app, routes, options)
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
  async fastify(routes, options) {
    const { default: Fastify } = await import('fastify')
    const { mount } = await import('@withvars/fastify')
    const app = Fastify()
    mount(app, routes, options)
    await app.ready()
    return app.routing
  },
}

interface Settings {
  /** Set it where the app is served over HTTPS. */
  secure?: boolean
  /** Abort it to end the open event streams. */
  closing?: AbortSignal
}

/** The whole app. */
export function createApp(
  framework: string,
  db: PGlite,
  { secure = false, closing }: Settings = {},
): Promise<RequestListener> {
  const build = new Map(Object.entries(frameworks)).get(framework.toLowerCase())
  if (!build) {
    throw new Error(`Unknown framework "${framework}". Use ${Object.keys(frameworks).join(', ')}`)
  }
  const feed = new Feed()
  const api = Object.values(createApi(db, feed))
  const routes = [...api, ...createDocs(api), ...Object.values(createPages(db, feed, secure))]
  return build(routes, { use: [securityHeaders], closing })
}
