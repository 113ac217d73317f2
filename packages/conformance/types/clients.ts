import type swagger from '@fastify/swagger'
import { OpenAPIHono } from '@hono/zod-openapi'
import { from, param, type Route, route } from '@withvars/core'
import { mount } from '@withvars/hono'
import { openapi, type Paths } from '@withvars/openapi'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { testClient } from 'hono/testing'
import createClient from 'openapi-fetch'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { routes } from './every-var.ts'

const show = route(
  'GET /users/:id',
  { id: param.int(), full: from.query(z.boolean().optional()) },
  (_req, res, { id }) => res.json({ id, at: new Date() }),
  { responses: { 200: z.object({ id: z.int(), at: z.date() }), 404: null } },
)
const add = route('POST /users', { user: from.json(z.object({ name: z.string() })) }, () => {})
const list = [show, add]

const client = createClient<Paths<typeof list, { prefix: '/api' }>>()
const { data, error } = await client.GET('/api/users/{id}', { params: { path: { id: 1 } } })
expectTypeOf(data).toEqualTypeOf<{ id: number; at: string } | undefined>()
expectTypeOf(error?.detail).toEqualTypeOf<string | undefined>()
// @ts-expect-error The id is a number.
client.GET('/api/users/{id}', { params: { path: { id: 'one' } } })
// @ts-expect-error The body is required.
client.POST('/api/users')

const app = mount(
  new Hono().basePath('/v1').get('/old', (c) => c.json({ old: true })),
  list,
  { prefix: '/api' },
)
const { v1 } = hc<typeof app>('/')
expectTypeOf((await (await v1.old.$get()).json()).old).toExtend<boolean>()
const response = await v1.api.users[':id'].$get({ param: { id: '1' }, query: { full: true } })
if (response.ok) expectTypeOf(await response.json()).toEqualTypeOf<{ id: number; at: string }>()
if (response.status === 404) expectTypeOf((await response.json()).detail).toEqualTypeOf<string>()
v1.api.users.$post({ json: { name: 'ada' } })
// @ts-expect-error A name is text.
v1.api.users.$post({ json: { name: 1 } })
// @ts-expect-error There is no such method.
v1.api.users.$put

const every = mount(new Hono(), Object.values(routes)).get('/later', (c) => c.text(''))
const all = hc<typeof every>('/')
all.orgs[':org'].tasks.$get({
  param: { org: 'a' },
  query: { since: '2024-02-29', code: '1', n: 1, ids: [1, 2], 'filter[owner]': 'ada' },
  header: { 'X-Version': '1' },
})
all.users.$post({ form: { age: 1, 'address[zip]': '1' } })
all.users.$put({ form: { photo: new File([], 'a') } })
all.pages[':n?'].$get({ param: { n: 1 } })
all.files[':path'].$put({ param: { path: 'a' } }, { init: { body: 'a' } })
all.later.$get()
testClient(app).v1.api.users.$post({ json: { name: 'ada' } })

// What a program could do with the result when there was none.
export const setUp = (given: Hono, any: Route[]): void => mount(given, any)
export const later: Promise<void> = Promise.resolve().then(() => mount(new Hono(), list))

const old = new OpenAPIHono()
const base = old.getOpenAPI31Document({ openapi: '3.1.0', info: { title: 'Old', version: '1' } })
expectTypeOf(openapi(list, { base }).info.title).toEqualTypeOf<string>()

export const options: Parameters<typeof swagger>[1] = {
  openapi: { openapi: '3.1.0' },
  transformObject: (made) =>
    'openapiObject' in made ? openapi(list, { base: made.openapiObject }) : made.swaggerObject,
}
