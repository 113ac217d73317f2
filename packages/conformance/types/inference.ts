import { type Handler, type Middleware, param, route, withVars } from '@withvars/core'
import type { Segment } from '@withvars/core/adapter'
import { createRecorder, createRequest } from '@withvars/testing'
import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

// Through an adapter, since that is the only package that most apps install.
declare module '@withvars/express' {
  interface State {
    user?: { name: string }
  }
}

withVars((_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<Record<string, string>>())

withVars(
  {
    int: param.int(),
    big: param.bigint(),
    flag: param.boolean(),
    day: param.date(),
    kind: param.oneOf(['a', 'b']),
    page: param.optional(param.number()),
    sort: z.string().default('name'),
  },
  (_req, _res, vars) =>
    expectTypeOf(vars).toEqualTypeOf<{
      int: number
      big: bigint
      flag: boolean
      day: Date
      kind: 'a' | 'b'
      page?: number
      sort: string
    }>(),
)

const number = v.pipe(v.string(), v.transform(Number))
type Id = { id: number }
withVars({ id: z.coerce.number() }, (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<Id>())
withVars({ id: number }, (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<Id>())
withVars(v.object({ id: number }), (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<Id>())
withVars(type({ id: 'string.integer.parse' }), (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<Id>(),
)

// A handler may want less than it is given.
const wantsId: Handler<Id> = () => {}
const wantsText: Handler<{ slug: string }> = () => {}
withVars(wantsText)
withVars({ id: param.int(), slug: param.string() }, wantsId)
route('GET /:id/:slug', { id: param.int() }, wantsId)
route('GET /:id/:slug', wantsText)

route('GET /v1/jobs:cancel', (_req, _res, vars) => expectTypeOf<keyof typeof vars>().toBeNever())
route('GET /:a/b/*rest', (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ a: string; rest: string }>(),
)
route('PUT /:a/:b?', z.object({ a: z.coerce.number() }), (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ a: number; b?: string }>(),
)

const list = route('GET /posts/:page?', { page: param.optional(param.int()) }, (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ page?: number }>(),
)
list.url()
list.url({ page: 2 }, { query: { tag: ['a', 'b'] }, base: '/api' })

const showPost = route('GET /users/:id/posts/:slug', { id: param.int() }, (_req, res, hovered) => {
  res.json(hovered)
})
expectTypeOf(showPost.handler).toEqualTypeOf<Handler<{ id: number; slug: string }>>()
expectTypeOf(showPost.match('/')).toEqualTypeOf<{ id: string; slug: string } | undefined>()
showPost.handler(createRequest(), createRecorder(), { id: 1, slug: 'a' })

export const typed: Middleware = async (req) => {
  expectTypeOf(req.state.user).toEqualTypeOf<{ name: string } | undefined>()
  expectTypeOf(await req.json()).toBeUnknown()
  expectTypeOf(await req.json(z.object({ id: z.number() }))).toEqualTypeOf<Id>()
}

route('GET /:id', type({ id: 'string.integer.parse' }), (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<Id>(),
)
route('GET /:id', { id: type('string.integer.parse') }, (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<Id>(),
)

route('GET /v{v}/{user-id}/{name}.{ext}:raw/', { v: param.int() }, (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ v: number; 'user-id': string; name: string; ext: string }>(),
)

// An adapter may switch over every kind of segment.
expectTypeOf<Segment['kind']>().toEqualTypeOf<'literal' | 'var' | 'optional' | 'rest'>()
