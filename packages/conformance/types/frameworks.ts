import Router from '@koa/router'
import { type Handler, param, route } from '@withvars/core'
import * as onExpress from '@withvars/express'
import * as onFastify from '@withvars/fastify'
import * as onFetch from '@withvars/fetch'
import * as onHono from '@withvars/hono'
import * as onKoa from '@withvars/koa'
import { createClient } from '@withvars/testing'
import express from 'express'
import Fastify from 'fastify'
import { Hono, type MiddlewareHandler } from 'hono'
import Koa from 'koa'

const schema = { id: param.int() }
const getUser: Handler<{ id: number }> = (_req, res, vars) => res.json(vars)
const routes = [route('GET /users/:id', schema, getUser), route('GET /', () => {})]
const user = (name: string | undefined) => ({ user: { name: name ?? '' } })

const app = express()
app.get('/:id', onExpress.withVars(schema, getUser))
app.get('/:id', express.json(), onExpress.withVars(schema, getUser))
app.get('/:id', (_req, _res, next) => next(), onExpress.withVars(schema, getUser))
onExpress.mount(app, routes, { state: ({ req }) => user(req.get('x-user')) })
onExpress.mount(express.Router(), routes)

const router = new Router<{ user: string }, { db: object }>()
router.get('/:id', onKoa.withVars(schema, getUser))
router.get('/:id', (_ctx, next) => next(), onKoa.withVars(schema, getUser))
onKoa.mount(router, routes, { state: (ctx) => user(ctx.get('x-user')) })
onKoa.mount(new Router(), routes)

const hono = new Hono<{ Variables: { user: string }; Bindings: { db: object } }>()
hono.get('/:id', onHono.withVars(schema, getUser))
hono.get('/:id', (_c, next) => next(), onHono.withVars(schema, getUser))
onHono.mount(hono, routes, { state: (c) => user(c.req.header('x-user')) })
onHono.mount(new Hono().basePath('/api'), routes)

const fastify = Fastify()
fastify.get('/:id', onFastify.withVars(schema, getUser))
fastify.get('/:id', { preHandler: async () => {} }, onFastify.withVars(schema, getUser))
fastify.get<{ Params: { id: string }; Reply: string }>('/:id', onFastify.withVars(schema, getUser))
fastify.register(async (scope) => onFastify.mount(scope, routes))
onFastify.mount(Fastify({ http2: true }), routes, { state: ({ request }) => user(request.ip) })

export const GET: (request: Request, context: { params: Promise<{ id: string }> }) => unknown =
  onFetch.withVars(schema, getUser)

for (const target of [routes, app, new Koa(), hono, fastify]) createClient(target)
createClient({ fetch: onFetch.toFetchHandler(routes) })
createClient((_req, res) => res.end())

onExpress.mount(app, routes, { before: [express.json(), (req, _res, next) => next(req.ip)] })
onKoa.mount(router, routes, { before: [router.routes(), (ctx, next) => ctx.ip && next()] })
onHono.mount(hono, routes, { before: [async (c, next) => (c.req.path ? next() : c.text('no'))] })
onFastify.mount(fastify, routes, { routeOptions: { onRequest: async (request) => request.ip } })
onFastify.mount(fastify, routes, { routeOptions: ({ path }) => ({ bodyLimit: path.length }) })

declare const onHonoOnly: MiddlewareHandler
// With several adapters in a program, `before` takes the middleware of any of them.
route('GET /', () => {}, { before: [express.json(), router.routes(), onHonoOnly] })
route('GET /', () => {}, { before: [(req: express.Request) => req.ip] })
// @ts-expect-error It is no framework's middleware.
route('GET /', () => {}, { before: [(id: number) => id] })

route('GET /', (req) => (req.native as onExpress.Native).res.render('home'))
route('GET /', (req) => (req.native as onKoa.Native).redirect('/'))
route('GET /', (req) => (req.native as onHono.Native).text('home'))
route('GET /', (req) => (req.native as onFastify.Native).reply.send('home'))
route('GET /', (req) => fetch((req.native as onFetch.Native).request))
