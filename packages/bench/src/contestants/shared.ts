// What the contestants on every framework have in common.
import type { Server } from 'node:http'
import { OpenAPIHandler as FastifyRpc } from '@orpc/openapi/fastify'
import { OpenAPIHandler as FetchRpc } from '@orpc/openapi/fetch'
import { OpenAPIHandler as NodeRpc } from '@orpc/openapi/node'
import { os } from '@orpc/server'
import type { UniversalHandler } from '@universal-middleware/core'
import { type Handler, type Middleware, param, type Route, route } from '@withvars/core'
import { z } from 'zod'
import { MANY, type WorkName } from '../work.ts'

/** Adds a contestant's routes to an app. Only `many` reads `count`. */
type Register<App> = (app: App, count?: number) => unknown

export interface Entry<App> {
  create(register: Register<App>): Server | Promise<Server>
  /** Each work has a contestant called `hand`, which the others are measured against. */
  contestants: Record<WorkName, Record<string, Register<App>>>
}

export interface Order {
  items: unknown[]
}

export const intSchema: { id: ReturnType<typeof param.int> } = { id: param.int() }
export const zodSchema: z.ZodType<{ id: number }> = z.object({ id: z.coerce.number().int() })
export const getUser: Handler<{ id: number }> = (_req, res, vars) => res.json({ id: vars.id })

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

export const routes: Record<Exclude<WorkName, 'many'>, Route[]> = {
  get: [route('GET /users/:id', intSchema, getUser)],
  vars: [
    route(
      'GET /orgs/:org/users/:id/posts/:post',
      { id: param.int(), post: param.int() },
      async (_req, res, { org, id, post }) => res.json({ org, id, post }),
      { use: [noSniff] },
    ),
  ],
  post: [
    route('POST /orders', async (req, res) => {
      res.json({ count: ((await req.json()) as Order).items.length })
    }),
  ],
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
