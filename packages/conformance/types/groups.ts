import {
  errorFormat,
  from,
  group,
  type Handler,
  param,
  type Route,
  route,
  type TypedRoute,
  withVars,
} from '@withvars/core'
import { group as onExpress } from '@withvars/express'
import { call, createClient, createRequest } from '@withvars/testing'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type User = { name: string }
const user = from.request(async (req): Promise<User> => ({ name: req.cookie('sid') ?? '' }))
const lang = from.query('hl', param.optional(param.oneOf(['en', 'fr'])))
const article = from.request({ user, id: param.int(), lang }, async (_req, vars) => {
  expectTypeOf(vars).toEqualTypeOf<{ user: User; id: number; lang?: 'en' | 'fr' }>()
  return { title: 'Hi' }
})
const title = from.request({ article }, (_req, vars) => vars.article.title)

expectTypeOf(article.read(createRequest(), { user: { name: 'Ada' }, id: 7 })).toEqualTypeOf<
  Promise<{ title: string }>
>()
expectTypeOf(user.read(createRequest())).toEqualTypeOf<Promise<User>>()
withVars({ title }, (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<{ title: string }>())

const errors = errorFormat(z.object({ why: z.string() }), (error) => ({ why: error.message }))
const api = onExpress({ prefix: '/api/', errors, responses: { 403: null } })
const org = api.group({ prefix: '/orgs/:org', vars: { user, org: param.int() } })

const show = org.route(
  'GET /articles/:id',
  { title, page: from.query(param.int()) },
  (_req, res, vars) => {
    expectTypeOf(vars).toEqualTypeOf<{
      user: User
      org: number
      title: string
      page: number
      id: string
    }>()
    res.header('link', show.url({ ...vars, page: vars.page + 1 })).json({ at: new Date() })
  },
  { responses: { 200: z.object({ at: z.date() }) }, use: [(_req, _res, next) => next()] },
)
expectTypeOf<Parameters<typeof show.url>[0]>().toEqualTypeOf<{
  org: number
  id: number | string
  page: number
  lang?: 'en' | 'fr'
}>()

org.route('GET /', (_req, res, vars) => {
  expectTypeOf(vars).toEqualTypeOf<{ user: User; org: number }>()
  res.json('No 2xx is declared')
})
api.route('GET /:a', z.object({ a: z.coerce.number() }), (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ a: number }>(),
)
group({ strictResponses: false }).route('POST /', (_req, res) => res.json(1), {
  responses: { 201: z.string() },
})
declare const configured: string
group({ prefix: configured }).route('GET /:id', (_req, _res, vars) => vars.id.trim())

const response = await call(show, { user: { name: 'Ada' }, org: 1, title: '', page: 1, id: '1' })
if (response.status === 200) expectTypeOf(await response.json()).toEqualTypeOf<{ at: string }>()
if (response.status === 403) expectTypeOf(await response.json()).toEqualTypeOf<{ why: string }>()
if (response.status === 404) expectTypeOf(await response.json()).toEqualTypeOf<{ why: string }>()
response satisfies Response

const bare: Handler<{ id: number }> = () => {}
expectTypeOf(await call(bare, { id: 1 })).toEqualTypeOf<Response>()
await call(route('GET /', () => {}))
createClient([show]).with(user, { name: 'Ada' }).with(title, 'Hi')

// What was written against earlier releases.
const routes = [route('GET /a', () => {})]
routes.push(route('POST /b', () => {}, { responses: { 200: z.string() } }))
export const named: TypedRoute<{ id: string }, { id: number }> = route(
  'GET /:id',
  { id: param.int() },
  bare,
)
export const all: Route[] = [show, ...routes]
export const wrapText = <Given extends Handler>(handler: Given) => route('GET /', handler)
export const wrapVars = <Given extends Handler<{ id: number }>>(handler: Given) =>
  withVars({ id: param.int() }, handler)
withVars<{ id: string }>((_req, _res, vars) => vars.id, { errors: 'throw' })
route<'GET /:id'>('GET /:id', (_req, _res, vars) => vars.id, {
  errors: 'throw',
  invalidStatus: 404,
})
