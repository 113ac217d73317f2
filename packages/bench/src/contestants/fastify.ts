import { createHandler } from '@universal-middleware/fastify'
import { mount, withVars } from '@withvars/fastify'
import Fastify, { type FastifyInstance, type RouteHandler } from 'fastify'
import * as shared from './shared.ts'

declare module 'fastify' {
  interface FastifyRequest {
    user: string
    org: number
    tx: shared.Transaction | null
  }
}

const getUser: RouteHandler<{ Params: { id: string } }> = (request, reply) => {
  const id = Number(request.params.id)
  if (Number.isSafeInteger(id)) reply.send({ id })
  else reply.code(400).send()
}

const querySchema = {
  params: { type: 'object', properties: { id: { type: 'integer' } } },
  querystring: {
    type: 'object',
    required: ['sort'],
    properties: {
      page: { type: 'integer', minimum: 1, default: 1 },
      sort: { enum: ['new', 'top'] },
      tag: { type: 'array', items: { type: 'string' }, default: [] },
    },
  },
}

function useRpc(app: FastifyInstance): void {
  const rpc = shared.rpc.fastify()
  app.get('/users/*', async (request, reply) => void (await rpc.handle(request, reply)))
}

export const entry: shared.Entry<FastifyInstance> = {
  async create(register) {
    const app = Fastify()
    register(app)
    await app.ready()
    return app.server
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
        app.get<{ Params: Record<string, string> }>(
          '/orgs/:org/users/:id/posts/:post',
          {
            async onRequest(_request, reply) {
              reply.header('x-content-type-options', 'nosniff')
            },
          },
          async ({ params }, reply) => {
            const id = Number(params.id)
            const post = Number(params.post)
            if (Number.isSafeInteger(id) && Number.isSafeInteger(post)) {
              return { org: params.org, id, post }
            }
            return reply.code(400).send()
          },
        ),
      mount: (app) => mount(app, shared.routes.vars),
    },
    query: {
      hand: (app) =>
        app.get<{ Params: { id: number }; Querystring: Record<string, unknown> }>(
          '/users/:id/posts',
          { schema: querySchema },
          ({ params, query: { page, sort, tag } }, reply) => {
            reply.send({ id: params.id, page, sort, tag })
          },
        ),
      mount: (app) => mount(app, shared.routes.query),
      'oRPC + Zod': useRpc,
    },
    post: {
      hand: (app) =>
        app.post<{ Body: shared.Order }>('/orders', (request, reply) => {
          reply.send({ count: request.body.items.length })
        }),
      mount: (app) => mount(app, shared.routes.post),
    },
    checked: {
      hand: (app) =>
        app.post('/orders', (request, reply) => {
          const order = shared.NewOrder.safeParse(request.body)
          if (order.success) reply.send(shared.PublicOrder.parse(shared.save(order.data)))
          else reply.code(422).send()
        }),
      mount: (app) => mount(app, shared.routes.checked),
    },
    list: {
      hand: (app) =>
        app.post('/search', (request, reply) => {
          if (shared.Search.safeParse(request.body).success)
            reply.send(shared.Found.parse(shared.rows))
          else reply.code(422).send()
        }),
      mount: (app) => mount(app, shared.routes.list),
    },
    nested: {
      hand: (app) =>
        app
          .decorateRequest('user', '')
          .decorateRequest('org', 0)
          .get<{ Params: { org: string }; Querystring: { key?: string } }>(
            '/orgs/:org/members',
            {
              preHandler: [
                async (request, reply) => {
                  const user = await shared.findUser(request.query.key)
                  if (!user) return reply.code(401).send()
                  request.user = user
                },
                async (request, reply) => {
                  request.org = Number(request.params.org)
                  if (!Number.isSafeInteger(request.org)) return reply.code(400).send()
                  if (!(await shared.isMember(request.user, request.org)))
                    return reply.code(403).send()
                },
              ],
            },
            ({ user, org, query }, reply) => {
              const { data } = shared.Listing.safeParse(query)
              if (data) reply.send({ user, org, page: data.page, sort: data.sort })
              else reply.code(400).send()
            },
          ),
      mount: (app) => mount(app, shared.routes.nested),
    },
    resource: {
      hand: (app) =>
        app.decorateRequest('tx', null).get<{ Params: { id: string } }>(
          '/accounts/:id',
          {
            async preHandler(request) {
              request.tx = await shared.begin()
            },
            async onSend({ tx }, reply) {
              await (reply.statusCode < 400 ? tx?.commit() : tx?.rollback())
            },
          },
          async ({ params, tx }, reply) => {
            const id = Number(params.id)
            if (!Number.isSafeInteger(id)) return reply.code(400).send()
            return (await tx?.findAccount(id)) ?? reply.code(404).send()
          },
        ),
      mount: (app) => mount(app, shared.routes.resource),
    },
    typebox: {
      hand: (app) =>
        app.post<{ Body: Parameters<typeof shared.save>[0] }>(
          '/orders',
          {
            schema: { body: shared.BoxedOrder, response: { 200: shared.BoxedPublicOrder } },
            attachValidation: true,
          },
          (request, reply) => {
            if (request.validationError) reply.code(422).send()
            else reply.send(shared.save(request.body))
          },
        ),
      mount: (app) => mount(app, shared.typeboxRoutes()),
    },
    many: {
      hand: (app, count) => shared.manyPaths(count).map((path) => app.get(path, getUser)),
      mount: (app, count) => mount(app, shared.manyRoutes(count)),
    },
  },
}
