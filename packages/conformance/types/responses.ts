import { type Handler, param, route, type VarsResponse } from '@withvars/core'
import { openapi } from '@withvars/openapi'
import { createRecorder, createRequest } from '@withvars/testing'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const User = z.object({ name: z.string(), born: z.date().transform(String) })
const responses = { 200: User, 204: null, 409: z.object({ taken: z.string() }) }
const stored = { name: 'ada', born: new Date(), passwordHash: 'secret' }
const helper = (res: VarsResponse) => res.end()

const show = route(
  'GET /users/{id}',
  { id: param.int() },
  (_req, res) => {
    expectTypeOf(res.json).parameter(0).toEqualTypeOf<{ name: string; born: Date }>()
    expectTypeOf(res.status(409).header('a', 'b').json)
      .parameter(0)
      .toEqualTypeOf<{ taken: string }>()
    expectTypeOf(res.status(409).status(204).json).parameter(0).toBeUnknown()
    res.json(stored)
    helper(res)
  },
  { responses, use: [(_req, _res, next) => next()], openapi: { summary: 'One user' } },
)

route('GET /', (_req, res) => expectTypeOf(res).toEqualTypeOf<VarsResponse>(), { bodyLimit: 1 })

const plain: Handler<{ id: number }> = (_req, res) => res.json(1)
route('GET /:id', { id: param.int() }, plain, { responses })
show.handler(createRequest(), createRecorder(), { id: 1 })

expectTypeOf(
  openapi([show], { info: { title: 'Blog', version: '1' }, servers: [] }).openapi,
).toBeString()
