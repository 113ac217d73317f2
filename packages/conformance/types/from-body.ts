import { from, param, route } from '@withvars/core'
import { mount } from '@withvars/hono'
import type { Paths } from '@withvars/openapi'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import createClient from 'openapi-fetch'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Login {
  name: string
  age: number
}
const login = from.body(z.object({ name: z.string(), age: z.number() }))
const routes = [
  route('POST /login', { login }, (_req, _res, vars) => {
    expectTypeOf(vars.login).toEqualTypeOf<Login>()
  }),
  route('POST /scan', { scan: from.body(z.object({ page: z.file() }).optional()) }, () => {}, {
    inherit: false,
  }),
]

type Described = Paths<typeof routes>
expectTypeOf<Described['/login']['post']['requestBody']['content']>().branded.toEqualTypeOf<{
  'application/json': Login
  'application/x-www-form-urlencoded': Login
  'multipart/form-data': Login
}>()
expectTypeOf<
  keyof NonNullable<Described['/scan']['post']['requestBody']>['content']
>().toEqualTypeOf<'application/json' | 'multipart/form-data'>()

const client = createClient<Described>()
client.POST('/login', { body: { name: 'ada', age: 3 } })
client.POST('/scan')
// @ts-expect-error The age is required.
client.POST('/login', { body: { name: 'ada' } })

const app = mount(new Hono(), routes, { inherit: true })
const { $post } = hc<typeof app>('/').login
$post({ json: { name: 'ada', age: 3 } })
$post({ form: { name: 'ada', age: '3' } })
// @ts-expect-error JSON is not converted.
$post({ json: { name: 'ada', age: '3' } })
// @ts-expect-error The age is required.
$post({ form: { name: 'ada' } })

// @ts-expect-error It takes an object schema.
from.body(z.string())
// @ts-expect-error A request has one body.
route('POST /', { login, other: from.form({ a: param.int() }) }, () => {})
// @ts-expect-error A GET has none.
route('GET /', { login }, () => {})
