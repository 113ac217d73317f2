import { Type as Old } from '@sinclair/typebox'
import { from, route } from '@withvars/core'
import { type JsonSchema, jsonSchema } from '@withvars/json-schema'
import Type from 'typebox'
import { expectTypeOf } from 'vitest'

const at = new Date()
const format = 'date-time'

const Boxed = jsonSchema(Type.Object({ at: Type.Array(Type.String({ format })), n: Type.Number() }))
const OldBoxed = jsonSchema(Old.Object({ at: Old.Array(Old.String({ format })), n: Old.Number() }))
const Plain = jsonSchema({
  properties: { at: { type: 'string', format, nullable: true }, name: { type: 'string' } },
  required: ['at'],
})

route(
  'POST /',
  { body: from.json(Boxed) },
  (_req, res, { body }) => {
    expectTypeOf(body).toEqualTypeOf<{ at: string[]; n: number }>()
    res.json(body)
    res.json({ at: [at], n: 1 })
    // @ts-expect-error A date is no number.
    res.json({ at: [], n: at })
  },
  { responses: { 200: Boxed } },
)

route(
  'POST /',
  { body: from.json(OldBoxed) },
  (_req, res, { body }) => {
    expectTypeOf(body).toEqualTypeOf<{ at: string[]; n: number }>()
    res.json({ at: [at], n: 1 })
    // @ts-expect-error A date is no number.
    res.json({ at: [], n: at })
  },
  { responses: { 200: OldBoxed } },
)

route(
  'POST /',
  { body: from.json(Plain) },
  (_req, res, { body }) => {
    expectTypeOf(body).toEqualTypeOf<{ at: string | null; name?: string }>()
    res.json({ at })
    // @ts-expect-error A name is no date-time.
    res.json({ at, name: at })
  },
  { responses: { 200: Plain } },
)

const Annotated: JsonSchema<{ at: string[]; n: number }> = Boxed
// @ts-expect-error The annotation still types the response.
route('GET /', (_req, res) => res.json({ at: [] }), { responses: { 200: Annotated } })

// `Type.With` keeps options in the type, which `Type.Integer({ default: 5 })` does not.
const Upload = Type.Object({
  size: Type.Optional(Type.With(Type.Integer(), { default: 5 })),
  photo: Type.With(Type.String(), { format: 'binary' }),
})
route('POST /', { form: from.form(jsonSchema(Upload)) }, (_req, _res, { form }) => {
  expectTypeOf(form).toEqualTypeOf<{ size: number; photo: File }>()
})

const Scans = jsonSchema({
  properties: { scans: { type: 'array', items: { type: 'string', format: 'binary' } } },
})
route('POST /', { form: from.form(Scans) }, (_req, _res, { form }) => {
  expectTypeOf(form).toEqualTypeOf<{ scans?: File[] }>()
})
