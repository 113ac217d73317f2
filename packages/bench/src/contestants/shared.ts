// What the contestants on every framework have in common.
import type { Server } from 'node:http'
import { OpenAPIHandler as FastifyRpc } from '@orpc/openapi/fastify'
import { OpenAPIHandler as FetchRpc } from '@orpc/openapi/fetch'
import { OpenAPIHandler as NodeRpc } from '@orpc/openapi/node'
import { os } from '@orpc/server'
import type { UniversalHandler } from '@universal-middleware/core'
import {
  from,
  group,
  type Handler,
  HttpError,
  type Middleware,
  param,
  type Route,
  route,
} from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { z } from 'zod'
import { MANY, type WorkName } from '../work.ts'
import { transaction } from './database.ts'
import {
  BoxedOrder,
  BoxedPublicOrder,
  Found,
  findUser,
  isMember,
  Listing,
  NewOrder,
  PublicOrder,
  rows,
  Search,
  save,
} from './schemas.ts'

/** Adds a contestant's routes to an app. Only `many` reads `count`. */
type Register<App> = (app: App, count?: number) => unknown

type Contestants<App> = Record<string, Register<App>>

export interface Entry<App> {
  create(register: Register<App>): Server | Promise<Server>
  mount(app: App, routes: Route[]): void
  /** Each work has a contestant called `hand`, which the others are measured against. */
  contestants: Record<Exclude<WorkName, 'typebox'>, Contestants<App>> & {
    typebox?: Contestants<App>
  }
}

export interface Order {
  items: unknown[]
}

export const intSchema: { id: ReturnType<typeof param.int> } = { id: param.int() }
export const zodSchema: z.ZodType<{ id: number }, { id: unknown }> = z.object({
  id: z.coerce.number().int(),
})
export const getUser: Handler<{ id: number }> = (_req, res, vars) => res.json({ id: vars.id })

export const zodQuery = z.object({
  page: z.coerce.number().int().min(1).default(1),
  sort: z.enum(['new', 'top']),
  // A host's parser gives a list only for a name that is repeated.
  tag: z.union([z.array(z.string()), z.string().transform((one) => [one])]).default([]),
})

export * from './database.ts'
export * from './schemas.ts'

const user = from.request(
  { key: from.query(param.optional(param.string())) },
  async (_req, { key }) => (await findUser(key)) ?? Promise.reject(new HttpError(401)),
)
const member = from.request({ user, org: param.int() }, async (_req, vars) => {
  if (!(await isMember(vars.user, vars.org))) throw new HttpError(403)
  return vars.org
})

const tx = from.resource((_req, use) => transaction(use))

const noSniff: Middleware = async (_req, res, next) => {
  res.header('x-content-type-options', 'nosniff')
  await next()
}

export function manyPaths(count: number = MANY): `/r${number}/:id`[] {
  return Array.from({ length: count }, (_, index) => `/r${index}/:id` as const)
}

export function manyRoutes(count?: number): Route[] {
  return manyPaths(count).map((path) => route(`GET ${path}` as 'GET /r/:id', intSchema, getUser))
}

export const routes: Record<Exclude<WorkName, 'many' | 'typebox'>, Route[]> = {
  get: [route('GET /users/:id', intSchema, getUser)],
  vars: [
    route(
      'GET /orgs/:org/users/:id/posts/:post',
      { id: param.int(), post: param.int() },
      async (_req, res, { org, id, post }) => res.json({ org, id, post }),
      { use: [noSniff] },
    ),
  ],
  query: [
    route(
      'GET /users/:id/posts',
      {
        id: param.int(),
        page: from.query(param.optional(param.int({ min: 1 }), 1)),
        sort: from.query(param.oneOf(['new', 'top'])),
        tag: from.query(param.list(param.string())),
      },
      (_req, res, { id, page, sort, tag }) => res.json({ id, page, sort, tag }),
    ),
  ],
  checked: [
    route(
      'POST /orders',
      { order: from.json(NewOrder) },
      (_req, res, vars) => res.json(save(vars.order)),
      {
        responses: { 200: PublicOrder },
      },
    ),
  ],
  list: [
    route('POST /search', { search: from.json(Search) }, (_req, res) => res.json(rows), {
      responses: { 200: Found },
    }),
  ],
  nested: [
    group({ prefix: '/orgs/:org', vars: { user, member } }).route(
      'GET /members',
      { query: from.queryObject(Listing) },
      (_req, res, { user, member, query: { page, sort } }) =>
        res.json({ user, org: member, page, sort }),
    ),
  ],
  resource: [
    route('GET /accounts/:id', { id: param.int(), tx }, async (_req, res, vars) => {
      const account = await vars.tx.findAccount(vars.id)
      if (!account) throw new HttpError(404)
      res.json(account)
    }),
  ],
  post: [
    route('POST /orders', async (req, res) => {
      res.json({ count: ((await req.json()) as Order).items.length })
    }),
  ],
}

/** Made on demand, since compiling its schemas would slow the start of every other contestant. */
export function typeboxRoutes(): Route[] {
  return [
    route(
      'POST /orders',
      { order: from.json(jsonSchema(BoxedOrder)) },
      (_req, res, vars) => res.json(save(vars.order)),
      {
        responses: { 200: jsonSchema(BoxedPublicOrder) },
      },
    ),
  ]
}

export function universal(): UniversalHandler {
  return (_request, _context, { params }) => {
    const id = Number(params?.id)
    return Number.isSafeInteger(id) ? Response.json({ id }) : new Response(null, { status: 400 })
  }
}

const procedures = {
  getUser: os
    .route({ method: 'GET', path: '/users/{id}' })
    .input(zodSchema)
    .handler(({ input }) => ({ id: input.id })),
  listPosts: os
    .route({ method: 'GET', path: '/users/{id}/posts' })
    .input(zodQuery.extend({ id: z.coerce.number().int() }))
    .handler(({ input }) => input),
}

export const rpc: {
  node(): NodeRpc<object>
  fetch(): FetchRpc<object>
  fastify(): FastifyRpc<object>
} = {
  node: () => new NodeRpc(procedures),
  fetch: () => new FetchRpc(procedures),
  fastify: () => new FastifyRpc(procedures),
}
