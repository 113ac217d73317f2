import { createRoute, OpenAPIHono } from '@hono/zod-openapi'
import { type ErrorFormat, errorFormat, from, group, param, route } from '@withvars/core'
import { mount } from '@withvars/hono'
import { call } from '@withvars/testing'
import { hc } from 'hono/client'
import { testClient } from 'hono/testing'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const User = z.object({ name: z.string() })
const Own = z.object({ own: z.int() })
const Invalid = z.object({ fields: z.array(z.string()) })
const Message = z.object({ message: z.string() })

const errors = errorFormat({ 422: Invalid, default: Message }, ({ status, message }) =>
  status === 422 ? { fields: [] } : { message },
)
// @ts-expect-error It is neither of them.
errorFormat({ 422: Invalid, default: Message }, () => ({ other: 1 }))

export const wrapped = <Body>(schema: z.ZodType<Body>, body: Body): ErrorFormat<Body> =>
  errorFormat(schema, () => body)

async function* each<Data>(data: Data) {
  yield { data }
}

const add = group({ errors, responses: { default: Own } }).route(
  'POST /users',
  { user: from.json(User) },
  (_req, res) => {
    expectTypeOf(res.status(201).json).parameter(0).toEqualTypeOf<{ name: string }>()
    expectTypeOf(res.status(503).json).parameter(0).toEqualTypeOf<{ own: number }>()
    expectTypeOf(res.status(404).json).parameter(0).toBeUnknown()
    res.events(each({ name: 'ada', passwordHash: 'x' }), { heartbeat: 0 })
    // @ts-expect-error A name is text.
    res.events(each({ name: 1 }))
    // @ts-expect-error The 200 is no JSON.
    res.json({ name: 'ada' })
  },
  {
    responses: {
      200: { content: { 'text/event-stream': User } },
      201: { description: 'Made', content: { 'application/json': User, 'text/csv': null } },
      404: { description: 'Gone' },
    },
  },
)

route('GET /', (_req, res) => res.events(each(1)), { responses: { 200: User } })
// @ts-expect-error The schema stands there itself.
route('GET /', () => {}, {
  responses: { 200: { content: { 'application/json': { schema: User } } } },
})

type OrOwn<Json> = { own: number } | Json

const called = await call(add, { user: { name: 'ada' } })
if (called.status === 201) expectTypeOf(await called.json()).toEqualTypeOf<{ name: string }>()
if (called.status === 404) expectTypeOf(await called.json()).toEqualTypeOf<{ message: string }>()
if (called.status === 422)
  expectTypeOf(await called.json()).toEqualTypeOf<OrOwn<{ fields: string[] }>>()
if (called.status === 503)
  expectTypeOf(await called.json()).toEqualTypeOf<OrOwn<{ message: string }>>()

const responses = { 200: { description: 'OK', content: { 'application/json': { schema: User } } } }
const old = new OpenAPIHono().openapi(
  createRoute({ method: 'get', path: '/old', responses }),
  (c) => c.json({ name: 'ada' }),
)
const find = route(
  'GET /find',
  { q: from.query(z.string().nullable()), n: from.query(param.int()) },
  () => {},
)
const app = mount(mount(old, [add]), [find])
app.doc31('/doc', { openapi: '3.1.0', info: { title: 'A', version: '1' } })
expectTypeOf(app.openAPIRegistry).toEqualTypeOf(old.openAPIRegistry)

const chained = app.get('/later', (c) => c.text(''))
hc<typeof chained>('/').users.$post({ json: { name: 'ada' } })

const client = hc<typeof app>('/')
expectTypeOf(await (await client.old.$get()).json()).toEqualTypeOf<{ name: string }>()
testClient(app).find.$get({ query: { q: 'a', n: 1 } })
// @ts-expect-error It would arrive as the text "null".
client.find.$get({ query: { q: null, n: 1 } })
const sent = await client.users.$post({ json: { name: 'ada' } })
if (sent.status === 201) expectTypeOf(await sent.json()).toEqualTypeOf<{ name: string }>()
if (sent.status === 413) expectTypeOf(await sent.json()).toEqualTypeOf<OrOwn<{ message: string }>>()
if (sent.status === 422)
  expectTypeOf(await sent.json()).toEqualTypeOf<OrOwn<{ fields: string[] }>>()
if (sent.status === 503) expectTypeOf(await sent.json()).toExtend<object>()
