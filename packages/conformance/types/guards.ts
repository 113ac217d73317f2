import {
  from,
  type Group,
  group,
  type Middleware,
  type Options,
  param,
  type Route,
  type RouteOf,
  route,
  type Source,
  type TermsIn,
  withVars,
} from '@withvars/core'
import type { Contract, Reached } from '@withvars/core/adapter'
import * as onExpress from '@withvars/express'
import { toFetchHandler } from '@withvars/fetch'
import { mount } from '@withvars/hono'
import type { Paths } from '@withvars/openapi'
import { call } from '@withvars/testing'
import express from 'express'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const ok = () => {}
const open = from.request(ok)
const key = from.request({ key: from.header('x-key', param.string()) }, ok, {
  openapi: { responses: { 401: { description: 'No key' } } },
})
const admin = from.request({ key }, ok, { openapi: { responses: { 403: { description: 'No' } } } })
const signed = from.request({ sig: from.query(param.int()) }, () => true)
const member = from.request({ org: param.int() }, ok)
// `open` is a supertype of this one, so a list that is inferred as an array loses it.
const limited = from.request(ok, { openapi: { responses: { 429: { description: 'Slow down' } } } })

const guards = [open, admin, signed, member, limited] as const
const id = param.int()

const routes = {
  bare: route(
    'GET /bare/:org/:id',
    (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<{ org: string; id: string }>(),
    { guards: [open, admin, signed, member, limited] },
  ),
  record: route(
    'GET /record/:org/:id',
    { id },
    (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<{ org: string; id: number }>(),
    { guards },
  ),
  object: route('GET /object/:org/:id', z.object({ id: z.string() }), ok, { guards }),
  nested: group({ guards: [open, admin] })
    .group({ prefix: '/nested' })
    .group({ guards: [member, limited] })
    .route(
      'GET /:org/:id',
      (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<{ org: string; id: string }>(),
      { guards: [signed] },
    ),
  grouped: group({ prefix: '/grouped/:org', guards: [admin, signed] }).route(
    'GET /:id',
    z.object({ id: z.string() }),
    ok,
    { guards: [member, limited] },
  ),
}
const plain = route('GET /plain/:org', ok)

// However a route comes by its guards, a client sees the same inputs and statuses.
type Seen<Operation> = Operation extends {
  parameters: { query?: infer Query; header?: infer Header; path: { org: infer Org } }
  responses: infer Responses
}
  ? [Query, Header, Org, keyof Responses]
  : 'unseen'
type Guarded = [{ sig: number }, { 'x-key': string }, number, 400 | 401 | 403 | 429 | 'default']
type All = Paths<typeof routes>
type Mounted = Paths<[typeof plain], { guards: typeof guards }>
expectTypeOf<Seen<All[keyof All]['get']>>().toEqualTypeOf<Guarded>()
expectTypeOf<Seen<Mounted['/plain/{org}']['get']>>().toEqualTypeOf<Guarded>()
expectTypeOf<
  keyof Paths<[typeof plain]>['/plain/{org}']['get']['responses']
>().toEqualTypeOf<'default'>()

type UrlOf<Name extends keyof typeof routes> = Parameters<(typeof routes)[Name]['url']>[0]
expectTypeOf<UrlOf<'record'>>().toEqualTypeOf<{ id: number; sig: number; org: number | string }>()
expectTypeOf<UrlOf<'bare' | 'object' | 'nested' | 'grouped'>>().toEqualTypeOf<{
  id: string
  sig: number
  org: number | string
}>()

await call(routes.record, { org: 'a', id: 1 })
await call(route('GET /', ok, { guards: [admin] }))

const own = mount(new Hono(), [routes.nested])
const sent = { query: { sig: 1 }, header: { 'x-key': 'a' } }
const { $get } = hc<typeof own>('/').nested[':org'][':id']
$get({ param: { org: 1, id: 'a' }, ...sent })
// @ts-expect-error The guard's header is required.
$get({ param: { org: 1, id: 'a' }, query: sent.query })

const shared = mount(new Hono(), [plain], { guards: [open, admin, signed, limited] })
const client = hc<typeof shared>('/').plain[':org']
const response = await client.$get({ param: { org: 'a' }, ...sent })
expectTypeOf<Extract<typeof response.status, 401 | 403 | 404 | 429>>().toEqualTypeOf<
  401 | 403 | 429
>()
// @ts-expect-error The guard's query is required.
client.$get({ param: { org: 'a' }, header: sent.header })

withVars({ id }, (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<{ id: number }>(), {
  guards,
})
onExpress.withVars(ok, { guards })
onExpress.mount(express(), [plain], { guards })
toFetchHandler([plain], { guards })

// Lists and options whose types say nothing of their items.
declare const some: Source<'request'>[]
declare const use: Middleware[]
declare const options: Options
export const loose: Route[] = [
  route('GET /', ok, { guards: some, use }),
  route('GET /', ok, { guards: undefined }),
  route('GET /', ok, { guards: [] }),
  route<'GET /'>('GET /', ok, { guards: [admin] }),
  group(options).route('GET /', ok, options),
]
export const under = <Pattern extends `GET /${string}`>(pattern: Pattern) =>
  route(pattern, ok, { guards: [admin] })

// Types that were written before a contract had guards.
type Rest = { responses: unknown; errors: unknown; invalidStatus: unknown; openapi: unknown }
type Terms = Rest & { pattern: 'GET /:id'; schema: { id: typeof id } }
type Outer = Rest & { prefix: '/api'; vars: { id: typeof id }; strict: true }
expectTypeOf<Terms>().toExtend<Contract>()
expectTypeOf<Reached<Terms>>().toEqualTypeOf<{ key: 'id'; schema: typeof id }>()
export const old: RouteOf<Terms> = route('GET /:id', { id }, ok)
declare const oldIn: RouteOf<TermsIn<Outer, 'GET /:id', unknown, unknown, unknown, unknown, object>>
expectTypeOf(oldIn.url).parameter(0).toEqualTypeOf<{ id: number }>()
export const oldGrouped: RouteOf<Terms> = group().route('GET /:id', { id }, ok)
declare const oldGroup: Group<Outer>
expectTypeOf(oldGroup.route('GET /:id', ok, { guards: [signed] }).url)
  .parameter(0)
  .toEqualTypeOf<{ id: number; sig: number }>()
