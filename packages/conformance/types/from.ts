import { from, type Handler, param, route, withVars } from '@withvars/core'
import { from as onExpress } from '@withvars/express'
import { createRecorder, createRequest } from '@withvars/testing'
import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const user = from.request(async (req) => ({ name: req.cookie('sid') ?? '' }))

const schema = {
  user,
  id: param.int(),
  page: onExpress.query(param.optional(param.int({ min: 1 }), 1)),
  size: from.query('per_page', param.optional(param.int())),
  tags: from.query('tag', param.list(param.string())),
  since: from.query(param.dateTime()),
  version: from.header('X-API-Version', param.oneOf(['1', '2'])),
  theme: from.cookie(z.enum(['dark', 'light']).default('light')),
  zod: from.query(z.coerce.number()),
  valibot: from.query(v.optional(v.pipe(v.string(), v.transform(Number)))),
  ark: from.header(type('string.integer.parse')),
}

interface Vars {
  user: { name: string }
  id: number
  page: number
  size?: number
  tags: string[]
  since: Date
  version: '1' | '2'
  theme: 'dark' | 'light'
  zod: number
  valibot?: number
  ark: number
}

withVars(schema, (_req, _res, vars) => expectTypeOf(vars).toEqualTypeOf<Vars>())

// It calls its own url(), with no annotation.
const list = route('GET /users/:id/posts', schema, (_req, res, vars) =>
  res.json({ next: list.url({ ...vars, page: vars.page + 1 }) }),
)
expectTypeOf(list.handler).toEqualTypeOf<Handler<Vars>>()
expectTypeOf<Parameters<typeof list.url>[0]>().toEqualTypeOf<{
  id: number
  since: Date
  page?: number
  size?: number
  tags?: readonly string[]
  zod?: number
  valibot?: number
}>()

const feed = route('GET /feed', { page: schema.page }, async (_req, res) => res.text(feed.url()))
feed.handler(createRequest(), createRecorder(), { page: 1 })

route('POST /', { body: from.json(z.object({ n: z.number() }).optional()) }, (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ body?: { n: number } }>(),
)

const form = from.form({
  title: z.string(),
  draft: param.optional(param.boolean(), false),
  photo: z.instanceof(File).optional(),
  scans: param.list(z.file()),
})
route('POST /', { form }, (_req, _res, vars) => {
  expectTypeOf(vars.form.photo).toEqualTypeOf<File | undefined>()
  expectTypeOf(vars.form.draft).toEqualTypeOf<boolean>()
  expectTypeOf(vars.form.scans[0]?.size).toEqualTypeOf<number | undefined>()
})

// An app's own wrapper, whose schema is still a type parameter.
export const wrap = <Schema extends Record<string, z.ZodType>>(given: Schema) =>
  withVars(given, () => {})
