import { createServer } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import Router, { type RouterMiddleware } from '@koa/router'
import { createHandler } from '@universal-middleware/express'
import { mount, withVars } from '@withvars/koa'
import Koa from 'koa'
import * as shared from './shared.ts'

const getUser: RouterMiddleware = (ctx) => {
  const id = Number(ctx.params.id)
  if (Number.isSafeInteger(id)) ctx.body = { id }
  else ctx.status = 400
}

function useRpc(app: Router): void {
  const rpc = shared.rpc.node()
  app.get('/users/*rest', (ctx) => {
    ctx.respond = false
    return rpc.handle(ctx.req, ctx.res)
  })
}

export const entry: shared.Entry<Router> = {
  create(register) {
    const router = new Router()
    register(router)
    const app = new Koa().use(router.routes())
    app.silent = true
    return createServer(app.callback())
  },
  mount: (app, routes) => void mount(app, routes),
  contestants: {
    get: {
      hand: (app) => app.get('/users/:id', getUser),
      withVars: (app) => app.get('/users/:id', withVars(shared.intSchema, shared.getUser)),
      mount: (app) => mount(app, shared.routes.get),
      'withVars + Zod': (app) => app.get('/users/:id', withVars(shared.zodSchema, shared.getUser)),
      'oRPC + Zod': useRpc,
      // It has no Koa adapter, so this goes through its Express one.
      'universal-middleware'(app) {
        const handler = createHandler(shared.universal)()
        app.get('/users/:id', (ctx) => {
          ctx.respond = false
          return handler(Object.assign(ctx.req, { params: ctx.params }), ctx.res)
        })
      },
    },
    vars: {
      hand: (app) =>
        app.get(
          '/orgs/:org/users/:id/posts/:post',
          async (ctx, next) => {
            ctx.set('x-content-type-options', 'nosniff')
            await next()
          },
          async (ctx) => {
            const id = Number(ctx.params.id)
            const post = Number(ctx.params.post)
            if (!Number.isSafeInteger(id) || !Number.isSafeInteger(post)) ctx.status = 400
            else ctx.body = { org: ctx.params.org, id, post }
          },
        ),
      mount: (app) => mount(app, shared.routes.vars),
    },
    query: {
      hand: (app) =>
        app.get('/users/:id/posts', (ctx) => {
          const path = shared.zodSchema.safeParse(ctx.params)
          const query = shared.zodQuery.safeParse(ctx.query)
          if (path.success && query.success) {
            const { page, sort, tag } = query.data
            ctx.body = { id: path.data.id, page, sort, tag }
          } else ctx.status = 400
        }),
      mount: (app) => mount(app, shared.routes.query),
      'oRPC + Zod': useRpc,
    },
    post: {
      hand: (app) =>
        app.post('/orders', bodyParser(), (ctx) => {
          ctx.body = { count: (ctx.request.body as shared.Order).items.length }
        }),
      mount: (app) => mount(app, shared.routes.post),
    },
    checked: {
      hand: (app) =>
        app.post('/orders', bodyParser(), (ctx) => {
          const order = shared.NewOrder.safeParse(ctx.request.body)
          if (order.success) ctx.body = shared.PublicOrder.parse(shared.save(order.data))
          else ctx.status = 422
        }),
      mount: (app) => mount(app, shared.routes.checked),
    },
    list: {
      hand: (app) =>
        app.post('/search', bodyParser(), (ctx) => {
          if (shared.Search.safeParse(ctx.request.body).success)
            ctx.body = shared.Found.parse(shared.rows)
          else ctx.status = 422
        }),
      mount: (app) => mount(app, shared.routes.list),
    },
    nested: {
      hand: (app) =>
        app.get(
          '/orgs/:org/members',
          async (ctx, next) => {
            ctx.state.user = (await shared.findUser(ctx.query.key)) ?? ctx.throw(401)
            await next()
          },
          async (ctx, next) => {
            ctx.state.org = Number(ctx.params.org)
            if (!Number.isSafeInteger(ctx.state.org)) ctx.throw(400)
            if (!(await shared.isMember(ctx.state.user, ctx.state.org))) ctx.throw(403)
            await next()
          },
          (ctx) => {
            const { data } = shared.Listing.safeParse(ctx.query)
            if (data)
              ctx.body = {
                user: ctx.state.user,
                org: ctx.state.org,
                page: data.page,
                sort: data.sort,
              }
            else ctx.status = 400
          },
        ),
      mount: (app) => mount(app, shared.routes.nested),
    },
    resource: {
      hand: (app) =>
        app.get(
          '/accounts/:id',
          (ctx, next) =>
            shared.transaction((tx) => {
              ctx.state.tx = tx
              return next()
            }),
          async (ctx) => {
            const id = Number(ctx.params.id)
            if (!Number.isSafeInteger(id)) ctx.throw(400)
            ctx.body = (await ctx.state.tx.findAccount(id)) ?? ctx.throw(404)
          },
        ),
      mount: (app) => mount(app, shared.routes.resource),
    },
    many: {
      hand: (app, count) => shared.manyPaths(count).map((path) => app.get(path, getUser)),
      mount: (app, count) => mount(app, shared.manyRoutes(count)),
    },
  },
}
