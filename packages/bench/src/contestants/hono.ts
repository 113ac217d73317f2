import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { zValidator } from '@hono/zod-validator'
import { createHandler } from '@universal-middleware/hono'
import { mount, withVars } from '@withvars/hono'
import { type Handler, Hono } from 'hono'
import * as shared from './shared.ts'

const getUser: Handler = (c) => {
  const id = Number(c.req.param('id'))
  return Number.isSafeInteger(id) ? c.json({ id }) : c.body(null, 400)
}

function useRpc(app: Hono): void {
  const rpc = shared.rpc.fetch()
  app.use(async (c) => (await rpc.handle(c.req.raw)).response)
}

export const entry: shared.Entry<Hono> = {
  create(register) {
    const app = new Hono()
    register(app)
    return createServer(getRequestListener(app.fetch))
  },
  mount: (app, routes) => void mount(app, routes),
  contestants: {
    get: {
      hand: (app) => app.get('/users/:id', getUser),
      withVars: (app) => app.get('/users/:id', withVars(shared.intSchema, shared.getUser)),
      mount: (app) => mount(app, shared.routes.get),
      'withVars + Zod': (app) => app.get('/users/:id', withVars(shared.zodSchema, shared.getUser)),
      'oRPC + Zod': useRpc,
      'universal-middleware': (app) => app.get('/users/:id', createHandler(shared.universal)()),
    },
    vars: {
      hand: (app) =>
        app.get(
          '/orgs/:org/users/:id/posts/:post',
          async (c, next) => {
            c.header('x-content-type-options', 'nosniff')
            await next()
          },
          async (c) => {
            const id = Number(c.req.param('id'))
            const post = Number(c.req.param('post'))
            if (!Number.isSafeInteger(id) || !Number.isSafeInteger(post)) return c.body(null, 400)
            return c.json({ org: c.req.param('org'), id, post })
          },
        ),
      mount: (app) => mount(app, shared.routes.vars),
    },
    query: {
      hand: (app) =>
        app.get(
          '/users/:id/posts',
          zValidator('param', shared.zodSchema),
          zValidator('query', shared.zodQuery),
          (c) => {
            const { page, sort, tag } = c.req.valid('query')
            return c.json({ id: c.req.valid('param').id, page, sort, tag })
          },
        ),
      mount: (app) => mount(app, shared.routes.query),
      'oRPC + Zod': useRpc,
    },
    post: {
      hand: (app) =>
        app.post('/orders', async (c) => {
          try {
            return c.json({ count: (await c.req.json<shared.Order>()).items.length })
          } catch {
            return c.body(null, 400)
          }
        }),
      mount: (app) => mount(app, shared.routes.post),
    },
    checked: {
      hand: (app) =>
        app.post('/orders', async (c) => {
          const order = shared.NewOrder.safeParse(await c.req.json())
          if (!order.success) return c.body(null, 422)
          return c.json(shared.PublicOrder.parse(shared.save(order.data)))
        }),
      mount: (app) => mount(app, shared.routes.checked),
    },
    list: {
      hand: (app) =>
        app.post('/search', async (c) => {
          if (!shared.Search.safeParse(await c.req.json()).success) return c.body(null, 422)
          return c.json(shared.Found.parse(shared.rows))
        }),
      mount: (app) => mount(app, shared.routes.list),
    },
    nested: {
      hand: (app) =>
        (app as unknown as Hono<{ Variables: { user: string; org: number } }>).get(
          '/orgs/:org/members',
          async (c, next) => {
            const user = await shared.findUser(c.req.query('key'))
            if (!user) return c.body(null, 401)
            c.set('user', user)
            return next()
          },
          async (c, next) => {
            const org = Number(c.req.param('org'))
            if (!Number.isSafeInteger(org)) return c.body(null, 400)
            if (!(await shared.isMember(c.get('user'), org))) return c.body(null, 403)
            c.set('org', org)
            return next()
          },
          zValidator('query', shared.Listing),
          (c) => {
            const { page, sort } = c.req.valid('query')
            return c.json({ user: c.get('user'), org: c.get('org'), page, sort })
          },
        ),
      mount: (app) => mount(app, shared.routes.nested),
    },
    resource: {
      hand: (app) =>
        (app as unknown as Hono<{ Variables: { tx: shared.Transaction } }>).get(
          '/accounts/:id',
          (c, next) =>
            shared.transaction(async (tx) => {
              c.set('tx', tx)
              await next()
              // Hono has caught what the handler threw, so this is how the transaction learns of it.
              if (c.error) throw c.error
            }),
          async (c) => {
            const id = Number(c.req.param('id'))
            if (!Number.isSafeInteger(id)) return c.body(null, 400)
            const account = await c.get('tx').findAccount(id)
            return account ? c.json(account) : c.body(null, 404)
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
