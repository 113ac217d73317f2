import { Type as Old, type Static as OldStatic } from '@sinclair/typebox'
import { from, param, route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { type } from 'arktype'
import Type, { type Static } from 'typebox'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const Query = z.object({ n: z.coerce.number().default(1), tags: z.array(z.string()).optional() })

const list = route(
  'POST /:id',
  {
    id: z.int(),
    on: from.query(z.boolean().default(false)),
    query: from.queryObject(Query),
    filter: from.queryObject('filter', v.object({ size: v.number() })),
    form: from.form(type({ age: 'number' })),
  },
  (_req, _res, vars) =>
    expectTypeOf(vars).toEqualTypeOf<{
      id: number
      on: boolean
      query: { n: number; tags?: string[] | undefined }
      filter: { size: number }
      form: { age: number }
    }>(),
)
list.url({ id: 1, filter: { size: 1 } })
list.url({ id: 1, filter: { size: 1 }, query: { n: 2, tags: ['a'] } })
// @ts-expect-error The filter has a field that is required.
list.url({ id: 1 })
// @ts-expect-error It is a number.
list.url({ id: 1, filter: { size: 1 }, query: { n: '2' } })
// @ts-expect-error It is no object.
from.queryObject(z.string())

// One var can be assigned where another was inferred.
let page = from.query('page', param.int())
page = from.query('p', z.string().transform(Number))

export { page }

declare function outputOf<Output>(schema: {
  '~standard': { types?: { output: Output } | undefined }
}): Output

const Box = Type.Object({
  name: Type.String(),
  age: Type.Optional(Type.Integer()),
  kind: Type.Union([Type.Literal('a'), Type.Null()]),
  level: Type.Enum([1, 2]),
  tags: Type.Array(Type.Object({ on: Type.Boolean() })),
  by: Type.Record(Type.String(), Type.Number()),
  at: Type.Tuple([Type.Number(), Type.String()]),
  file: Type.Unsafe<File>({}),
})
expectTypeOf(outputOf(jsonSchema(Box))).toEqualTypeOf<Static<typeof Box>>()
const Part = Type.Partial(Type.Pick(Box, ['name']))
expectTypeOf(outputOf(jsonSchema(Part))).toEqualTypeOf<{ name?: string }>()
const Tree = Type.Cyclic(
  { Node: Type.Object({ n: Type.Number(), kids: Type.Array(Type.Ref('Node')) }) },
  'Node',
)
expectTypeOf(outputOf(jsonSchema(Tree)).kids[0]?.kids[0]?.n).toEqualTypeOf<number | undefined>()

const OldBox = Old.Object({ name: Old.String(), age: Old.Optional(Old.Integer()) })
expectTypeOf(outputOf(jsonSchema(OldBox))).toEqualTypeOf<OldStatic<typeof OldBox>>()

const plain = jsonSchema({
  type: 'object',
  properties: {
    name: { type: 'string', nullable: true },
    page: { type: 'integer', default: 1 },
    sort: { enum: ['up', 'down'] },
    ids: { type: 'array', items: { $ref: '#/$defs/id' } },
  },
  required: ['name'],
  $defs: { id: { type: ['string', 'number'] } },
} as const)
expectTypeOf(outputOf(plain)).toEqualTypeOf<{
  name: string | null
  page: number
  sort?: 'up' | 'down'
  ids?: (string | number)[]
}>()

route('GET /', (_req, res) => res.json({ name: null }), { responses: { 200: plain } })
// @ts-expect-error A name is required.
route('GET /', (_req, res) => res.json({}), { responses: { 200: plain } })
