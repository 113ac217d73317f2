// Intersections, with Ajv alone as the judge of an input.
import { Type as OldType } from '@sinclair/typebox'
import { route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { openapi } from '@withvars/openapi'
import { Ajv } from 'ajv'
import * as fc from 'fast-check'
import Type from 'typebox'
import { expect, test } from 'vitest'

const text = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const validate = (schema, value) => jsonSchema(schema)['~standard'].validate(value)
const sent = (schema, value) => JSON.parse(jsonSchema(schema)['~serializer']()(value).value)

const [A, B, C] = [{ a: text }, { b: integer }, { c: integer }].map((fields) =>
  object(fields, { required: Object.keys(fields) }),
)
const both = { a: 'a', b: 1 }
const stored = { ...both, hash: 'secret' }

test.each([
  ...[Type, OldType].map((T) => [
    'TypeBox',
    T.Intersect([T.Object({ a: T.String() }), T.Object({ b: T.Integer() })]),
  ]),
  ['references', { allOf: [{ $ref: '#/$defs/A' }, { allOf: [B] }], $defs: { A } }],
  ['fields of its own', { ...A, allOf: [B] }],
  ['two unions', { allOf: [{ anyOf: [C, A] }, { oneOf: [C, B] }] }],
  ['a part that takes anything', { allOf: [A, {}, B] }],
  ['a field that is only required', { allOf: [A, { required: ['b'] }] }],
])('an intersection keeps the fields of each part: %s', (_name, schema) => {
  expect(validate(schema, stored)).toEqual({ value: stored })
  expect(sent(schema, stored)).toEqual(both)
})

const closed = (schema) => ({ ...schema, additionalProperties: false })
const $defs = { A: closed(A) }
const toA = { $ref: '#/$defs/A' }
const under = (meta) => object({ meta })

test.each([
  ['closed parts', { allOf: [A, B].map(closed) }, both],
  ['a closed whole', closed({ allOf: [A, B] }), both],
  ['closed fields of its own', closed({ ...A, allOf: [B] }), both],
  ['a closed reference', { allOf: [toA, { allOf: [closed(B)] }], $defs }, both],
  ['a closed union', { allOf: [closed(A), { oneOf: [C, B].map(closed) }] }, both],
  ['closed inner objects', { allOf: [toA, closed(B)].map(under), $defs }, { meta: both }],
])('a response keeps the fields of each part, and fits its document: %s', (_name, schema, kept) => {
  expect(sent(schema, { ...stored, meta: stored })).toEqual(kept)
  const shown = route('GET /', () => {}, { responses: { 200: jsonSchema(schema) } })
  const { paths, components } = openapi([shown], { info: { title: 'A', version: '1' } })
  const described = paths['/'].get.responses[200].content['application/json'].schema
  expect(new Ajv({ strict: false }).validate({ ...described, components }, kept)).toBe(true)
})

test('in an intersection, a closed union still takes the choice that loses nothing', () => {
  const anyOf = [A, object({ a: text, b: integer })].map(closed)
  expect(sent({ allOf: [C, under({ anyOf })] }, { c: 1, meta: both })).toEqual({ c: 1, meta: both })
  expect(sent({ allOf: [closed(C), { anyOf }] }, { c: 1, ...both })).toEqual({ c: 1, ...both })
})

test.each([
  ['beside a part that takes any field', [object({}, { additionalProperties: true }), closed(A)]],
  [
    'that only another choice names',
    [closed(A), { anyOf: [A, { ...C, required: ['c', 'hash'] }] }],
  ],
  ['under not', [A, closed(object({})), { not: closed(object({})) }]],
])('a closed part still drops a field %s', (_name, allOf) => {
  expect(sent({ allOf }, { a: 'a', hash: 'secret' })).toEqual({ a: 'a' })
})

test('a closed union stays closed where no other part adds a field', () => {
  const anyOf = [{ a: text }, { b: integer }].map((fields) => closed(object(fields)))
  const joined = object({
    alone: { allOf: [{ anyOf }, { type: 'object' }] },
    two: { allOf: [A, B] },
  })
  expect(sent(joined, { alone: { b: 1 }, two: stored })).toEqual({ alone: { b: 1 }, two: both })
})

test('parts that describe the same field are joined at every depth', () => {
  const allOf = [A, B].map((items) => object({ rows: { type: 'array', items } }))
  expect(sent({ allOf }, { rows: [stored] })).toEqual({ rows: [both] })
})

const sized = (size) => object({ size: { ...integer, default: size } })

test.each([
  [{ allOf: [sized(1), sized(2)] }],
  [{ ...sized(2), allOf: [sized(1)] }],
  [{ allOf: [{ allOf: [sized(1)] }, sized(2)] }],
  [{ allOf: [{ $ref: '#/$defs/Base' }, sized(2)], $defs: { Base: sized(1) } }],
])('of two defaults, the one that Ajv takes is used (%#)', (schema) => {
  const theirs = {}
  new Ajv({ useDefaults: true, strict: false }).validate(schema, theirs)
  expect([theirs, validate(schema, {}).value, sent(schema, {})]).toEqual(Array(3).fill({ size: 1 }))
})

test("a field's own default comes before that of its type", () => {
  const schema = object({ size: { allOf: [{ ...integer, default: 1 }], default: 2 } })
  expect([validate(schema, {}).value, sent(schema, {})]).toEqual([{ size: 2 }, { size: 2 }])
})

test('generated intersections give what Ajv gives', { timeout: 60_000 }, async () => {
  const { part: schemas } = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'part' },
      fc.constant(object({})),
      { arbitrary: tie('object'), weight: 3 },
      fc
        .tuple(tie('object'), fc.array(tie('part'), { minLength: 1, maxLength: 3 }))
        .map(([own, allOf]) => ({ ...own, allOf })),
      fc.array(tie('part'), { minLength: 2, maxLength: 3 }).map((allOf) => ({ allOf })),
    ),
    object: fc
      .record(
        {
          a: fc.constantFrom(integer, { ...integer, default: 1 }, { ...integer, default: 2 }),
          b: fc.constantFrom(text, { ...text, maxLength: 1 }),
          c: tie('part'),
        },
        { requiredKeys: [] },
      )
      .chain((fields) => fc.subarray(['b']).map((required) => object(fields, { required }))),
  }))
  const { value: values } = fc.letrec((tie) => ({
    value: fc.record(
      {
        a: fc.constantFrom(3, 4, 'a'),
        b: fc.constantFrom('b', 'b', 'long'),
        c: fc.oneof({ maxDepth: 2 }, fc.constant({ b: 'b' }), tie('value')),
      },
      { requiredKeys: [] },
    ),
  }))
  const inputs = await fc.sample(values, { seed: 32, numRuns: 30 })
  const ajv = new Ajv({ useDefaults: true, strict: false })

  for (const schema of await fc.sample(schemas, { seed: 32, numRuns: 100 })) {
    const [theirs, ours] = [ajv.compile(schema), jsonSchema(schema)['~standard']]
    for (const input of inputs) {
      const value = structuredClone(input)
      expect(ours.validate(input).value, JSON.stringify({ schema, input })).toEqual(
        theirs(value) ? value : undefined,
      )
    }
  }
})
