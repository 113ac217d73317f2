import { createServer } from 'node:http'
import { createHandler } from '@universal-middleware/express'
import { mount, withVars } from '@withvars/express'
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express'
import * as shared from './shared.ts'

const getUser: RequestHandler = (req, res) => {
  const id = Number(req.params.id)
  if (Number.isSafeInteger(id)) res.json({ id })
  else res.sendStatus(400)
}

const begin: RequestHandler = async (_req, res, next) => {
  res.locals.tx = await shared.begin()
  next()
}

const findAccount: RequestHandler = async (req, res, next) => {
  const id = Number(req.params.id)
  if (!Number.isSafeInteger(id)) return next({ status: 400 })
  res.locals.body = await res.locals.tx.findAccount(id)
  next(res.locals.body ? undefined : { status: 404 })
}

const commitAndSend: RequestHandler = async (_req, res) => {
  await res.locals.tx.commit()
  res.json(res.locals.body)
}

const rollBack: ErrorRequestHandler = async (error, _req, res, _next) => {
  await res.locals.tx?.rollback()
  res.sendStatus(error.status ?? 500)
}

function useRpc(app: Express): void {
  const rpc = shared.rpc.node()
  app.use((req, res) => rpc.handle(req, res))
}

export const entry: shared.Entry<Express> = {
  create(register) {
    // withvars makes no ETag, so Express is spared that work too.
    const app = express().set('etag', false).set('env', 'test')
    register(app)
    return createServer(app)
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
          (_req, res, next) => {
            res.setHeader('x-content-type-options', 'nosniff')
            next()
          },
          async (req, res) => {
            const id = Number(req.params.id)
            const post = Number(req.params.post)
            if (!Number.isSafeInteger(id) || !Number.isSafeInteger(post)) res.sendStatus(400)
            else res.json({ org: req.params.org, id, post })
          },
        ),
      mount: (app) => mount(app, shared.routes.vars),
    },
    query: {
      hand: (app) =>
        app.get('/users/:id/posts', (req, res) => {
          const path = shared.zodSchema.safeParse(req.params)
          const query = shared.zodQuery.safeParse(req.query)
          if (!path.success || !query.success) return void res.sendStatus(400)
          const { page, sort, tag } = query.data
          res.json({ id: path.data.id, page, sort, tag })
        }),
      mount: (app) => mount(app, shared.routes.query),
      'oRPC + Zod': useRpc,
    },
    post: {
      hand: (app) =>
        app.post('/orders', express.json(), (req, res) => {
          res.json({ count: (req.body as shared.Order).items.length })
        }),
      mount: (app) => mount(app, shared.routes.post),
    },
    checked: {
      hand: (app) =>
        app.post('/orders', express.json(), (req, res) => {
          const order = shared.NewOrder.safeParse(req.body)
          if (order.success) res.json(shared.PublicOrder.parse(shared.save(order.data)))
          else res.sendStatus(422)
        }),
      mount: (app) => mount(app, shared.routes.checked),
    },
    list: {
      hand: (app) =>
        app.post('/search', express.json(), (req, res) => {
          if (shared.Search.safeParse(req.body).success) res.json(shared.Found.parse(shared.rows))
          else res.sendStatus(422)
        }),
      mount: (app) => mount(app, shared.routes.list),
    },
    nested: {
      hand: (app) =>
        app.get(
          '/orgs/:org/members',
          async (req, res, next) => {
            res.locals.user = await shared.findUser(req.query.key)
            if (res.locals.user) next()
            else res.sendStatus(401)
          },
          async (req, res, next) => {
            res.locals.org = Number(req.params.org)
            if (!Number.isSafeInteger(res.locals.org)) res.sendStatus(400)
            else if (await shared.isMember(res.locals.user, res.locals.org)) next()
            else res.sendStatus(403)
          },
          (req, res) => {
            const { data } = shared.Listing.safeParse(req.query)
            if (data)
              res.json({
                user: res.locals.user,
                org: res.locals.org,
                page: data.page,
                sort: data.sort,
              })
            else res.sendStatus(400)
          },
        ),
      mount: (app) => mount(app, shared.routes.nested),
    },
    resource: {
      // Middleware cannot hold a response back, so the handler leaves the sending to a later one.
      hand: (app) => app.get('/accounts/:id', begin, findAccount, commitAndSend, rollBack),
      mount: (app) => mount(app, shared.routes.resource),
    },
    many: {
      hand: (app, count) => shared.manyPaths(count).map((path) => app.get(path, getUser)),
      mount: (app, count) => mount(app, shared.manyRoutes(count)),
    },
  },
}
