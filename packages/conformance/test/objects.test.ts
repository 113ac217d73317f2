import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { from, param, route, withVars } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { call, createRecorder, createRequest } from '@withvars/testing'
import { scope, type } from 'arktype'
import * as fc from 'fast-check'
import Type from 'typebox'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'

/** The var that a query gives, or the paths of its issues. */
function read(source, query) {
  let got
  const endpoint = withVars(
    { a: source },
    (_req, _res, vars) => {
      got = vars.a
    },
    { errors: 'throw' },
  )
  const res = createRecorder().status(204)
  try {
    endpoint(createRequest(`/?${query}`), res)
    return got
  } catch (error) {
    if (error.status !== 400) throw error
    return { refused: error.issues.map(({ path }) => path) }
  }
}
const readWhole = (schema, query) => read(from.queryObject(schema), query)

const inValibot = v.object({
  n: v.pipe(v.number(), v.integer()),
  on: v.optional(v.boolean()),
  text: v.string(),
  ids: v.array(v.number()),
  level: v.picklist([1, 2]),
  deep: v.object({ n: v.nullable(v.number()) }),
  byKey: v.record(v.string(), v.number()),
})

describe.each([
  [
    'Zod',
    z.object({
      n: z.int(),
      on: z.boolean().optional(),
      text: z.string(),
      ids: z.array(z.number()),
      level: z.literal([1, 2]),
      deep: z.object({ n: z.number().nullable() }),
      byKey: z.record(z.string(), z.number()),
    }),
  ],
  ['Valibot', inValibot],
  ['wrapped Valibot', toStandardJsonSchema(inValibot)],
  [
    'ArkType',
    type({
      n: 'number.integer',
      'on?': 'boolean',
      text: 'string',
      ids: 'number[]',
      level: '1 | 2',
      deep: { n: 'number | null' },
      byKey: { '[string]': 'number' },
    }),
  ],
  [
    'TypeBox',
    jsonSchema(
      Type.Object({
        n: Type.Integer(),
        on: Type.Optional(Type.Boolean()),
        text: Type.String(),
        ids: Type.Array(Type.Number()),
        level: Type.Enum([1, 2]),
        deep: Type.Object({ n: Type.Union([Type.Number(), Type.Null()]) }),
        byKey: Type.Record(Type.String(), Type.Number()),
      }),
    ),
  ],
])('an object in %s', (_name, schema) => {
  const query = 'n=1&on&text=2&ids=3&level=2&deep[n]=4&byKey[17]=5'
  const value = { n: 1, on: true, text: '2', ids: [3], level: 2, deep: { n: 4 }, byKey: { 17: 5 } }

  test('gets what each field wants', () => expect(readWhole(schema, query)).toEqual(value))

  test('names a field as it was sent', () => {
    expect(readWhole(schema, query.replace('=4', '=x')).refused[0]).toEqual(['deep[n]'])
    expect(readWhole(schema, `${query}&ids=x`).refused[0]).toEqual(['ids', 1])
    expect(readWhole(schema, `${query}&ids[40]=x`).refused[0]).toEqual(['ids[40]'])
  })

  test('is written by url()', () => {
    const { url } = route('GET /', { q: from.queryObject(schema) }, () => {})
    expect(decodeURIComponent(url({ q: value }))).toBe(`/?${query.replace('on', 'on=true')}`)
  })
})

test.each([
  [z.preprocess((text) => text === 'yes', z.boolean()), 'a=yes', true],
  [z.coerce.string(), 'a=007', '007'],
  [z.stringbool(), 'a=no', false],
  [z.union([z.number(), z.string()]), 'a=1', '1'],
  [z.union([z.number(), z.boolean()]), 'a=true', true],
  [z.union([z.string(), z.array(z.string())]), 'a=x&a=y', ['x', 'y']],
  [z.number().catch(0), 'a=5', 5],
  [z.number().transform(String), 'a=1e1', '10'],
  [z.number().default(3), 'a=', 3],
  [z.number(), 'a=9007199254740993', { refused: [['a']] }],
  [z.bigint(), 'a=9007199254740993', 9007199254740993n],
  [z.tuple([z.string(), z.number()]), 'a=1&a=2', ['1', 2]],
  [z.lazy(() => z.number()), 'a=1', 1],
  [param.list(z.number(), { separator: ',' }), 'a=1,2', [1, 2]],
  [param.optional(z.array(z.boolean())), 'a=on&a=0', [true, false]],
  [
    v.pipe(
      v.unknown(),
      v.transform((text) => typeof text),
    ),
    'a=1',
    'string',
  ],
  [toStandardJsonSchema(v.optional(v.bigint())), 'a=1', 1n],
  [type('bigint'), 'a=1', 1n],
  [type('string.integer.parse'), 'a=1', 1],
  [jsonSchema({ type: 'integer', default: 20 }), '', 20],
  [z3.any(), 'a=1', '1'],
])('the rule for text (%#)', (schema, query, value) => {
  expect(read(from.query(schema), query)).toEqual(value)
})

const Tree = z.object({
  n: z.int(),
  get kids() {
    return z.array(Tree).optional()
  },
})
const Shape = z.discriminatedUnion('is', [
  z.object({ is: z.literal('dot') }),
  z.object({ is: z.literal('ring'), r: z.number() }),
])
const Loose = z.looseObject({})

test.each([
  [Loose, 'a=&b&c=1&c=2&d[]=1', { a: '', b: '', c: ['1', '2'], d: ['1'] }],
  [Loose, 'a[9]=y&a[99999999999]=z&a[1]=x', { a: { 1: 'x', 9: 'y', 99999999999: 'z' } }],
  [Loose, 'a[][x]=1&a[][y]=2&a[][x]=3', { a: [{ x: '1', y: '2' }, { x: '3' }] }],
  [Loose, 'a[=1&[b]=2&c[d]e=3', { 'a[': '1', '[b]': '2', 'c[d]e': '3' }],
  [Loose, 'constructor[prototype][x]=1', { constructor: { prototype: { x: '1' } } }],
  [Loose, `a${'[0]'.repeat(8)}=1`, { a: [[[[[[[['1']]]]]]]] }],
  [Loose, 'a[b]=1&a=2', { refused: [['a']] }],
  [Loose, 'a[b]=1&a[]=2', { refused: [['a']] }],
  [Loose, '__proto__=1', { refused: [['__proto__']] }],
  [z.object({ 'ids[]': z.array(z.int()) }), 'ids[]=1', { 'ids[]': [1] }],
  [z.object({ a: z.string() }), 'a=1&a=2', { refused: [['a']] }],
  [z.object({ a: z.object({ n: z.int() }).optional() }), 'a[n]=', {}],
  [z.object({ a: z.int() }).and(z.object({ b: z.int() })), 'a=1&b=2', { a: 1, b: 2 }],
  [
    type({ n: 'number = 5', m: type('number').narrow((m) => m > 0) }).narrow(() => true),
    'n=&m=1',
    { n: 5, m: 1 },
  ],
  [
    scope({ tree: { n: 'number', 'kids?': 'tree[]' } }).export().tree,
    'n=1&kids[0][n]=2',
    { n: 1, kids: [{ n: 2 }] },
  ],
  [
    v.pipe(
      v.variant('is', [v.object({ is: v.literal('a'), n: v.number() })]),
      v.check(() => true),
    ),
    'is=a&n=1',
    { is: 'a', n: 1 },
  ],
  [z.object({ a: z.union([z.string(), z.object({ n: z.int() })]) }), 'a[n]=1', { a: { n: 1 } }],
  [z.object({ terms: z.literal(true) }), 'terms=on', { terms: true }],
  [Shape, 'is=ring&r=2', { is: 'ring', r: 2 }],
  [Tree, 'n=1&kids[0][n]=2&kids[0][kids][0][n]=3', { n: 1, kids: [{ n: 2, kids: [{ n: 3 }] }] }],
  [Tree, 'n=1&kids[7][x]=2', { refused: [['kids[7][n]']] }],
  [z3.object({ n: z3.string() }), 'n=1', { n: '1' }],
])('brackets (%#)', (schema, query, value) => {
  expect(readWhole(schema, query)).toEqual(value)
})

test.each([
  z.object({}).optional(),
  param.optional(z.object({})),
  toStandardJsonSchema(v.optional(v.object({}))),
])('an optional object that is not sent is absent (%#)', (schema) =>
  expect(read(from.queryObject('filter', schema), 'other=1')).toBeUndefined(),
)

test.each([
  [
    'Zod',
    z.object({ one: z.file(), many: z.array(z.instanceof(File)), none: z.file().optional() }),
  ],
  [
    'Valibot',
    v.object({ one: v.file(), many: v.array(v.instance(File)), none: v.optional(v.file()) }),
  ],
  [
    'wrapped Valibot',
    toStandardJsonSchema(
      v.object({ one: v.file(), many: v.array(v.file()), none: v.optional(v.file()) }),
    ),
  ],
  ['ArkType', type({ one: 'File', many: 'File[]', 'none?': 'File' })],
  ['TypeBox', jsonSchema(Type.Object({ one: Type.Unsafe({}), many: Type.Array(Type.Unsafe({})) }))],
])('a form has files in %s', async (_name, schema) => {
  const names = (_req, res, { form }) =>
    res.json([form.one.name, form.many[0].name, form.none?.name])
  const res = createRecorder()
  const form = { one: new File(['1'], 'a'), many: new File(['2'], 'b'), none: '' }
  await withVars({ form: from.form(schema) }, names)(createRequest('/', { form }), res)
  expect(await res.result().json()).toEqual(['a', 'b', null])
})

test('a schema runs once, and its issues are capped', async () => {
  let runs = 0
  const schema = z.object({ n: z.array(z.int()) }).transform((value) => ++runs && value)
  const endpoint = withVars({ form: from.form(schema) }, (_req, res) => res.end())
  await endpoint(createRequest('/', { form: { n: 1 } }), createRecorder())
  const res = createRecorder()
  await endpoint(createRequest('/', { form: { n: Array(500).fill('x') } }), res)
  expect([runs, await res.result().json()]).toMatchObject([1, { status: 422, omittedIssues: 400 }])
})

test('any keys give an object or a 400, and reach no prototype', () => {
  const piece = fc.constantFrom(
    'a',
    'b',
    '0',
    '1',
    '4294967295',
    '[',
    ']',
    '[]',
    '[a]',
    '[0]',
    '[length]',
    '__proto__',
    '[__proto__]',
    'constructor',
    '[prototype]',
    '%5B',
    '%',
    '=',
    '=x',
    '&',
    '&a',
  )
  const before = [Object.prototype, Array.prototype].map(Object.getOwnPropertyNames)
  const sources = [Loose, Tree].map((schema) => from.queryObject(schema))
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      for (const source of sources) {
        const got = read(source, pieces.join(''))
        expect(Object.getPrototypeOf(got)).toBe(Object.prototype)
        expect(JSON.stringify(got)).not.toContain('null')
      }
    }),
    { seed: 1, numRuns: 3000 },
  )
  expect([Object.prototype, Array.prototype].map(Object.getOwnPropertyNames)).toEqual(before)
})

const Search = z
  .object({
    text: z.string(),
    n: z.number(),
    big: z.bigint(),
    on: z.boolean(),
    at: z.coerce.date(),
    tags: z.array(z.string()),
    items: z.array(z.object({ name: z.string(), ids: z.array(z.int()) })),
    byKey: z.record(z.string(), z.int()),
  })
  .partial()
const search = route(
  'GET /',
  { whole: from.queryObject(Search), named: from.queryObject('f', Search) },
  () => {},
)

test('what url() writes for an object, the parser reads back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé😀&=+%#[] 1') })
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 })
  const value = fc.record(
    {
      text,
      n: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      big: fc.bigInt(),
      on: fc.boolean(),
      at: fc.date({ min: new Date(0), max: new Date('9999-01-01'), noInvalidDate: true }),
      tags: some(text),
      items: some(fc.record({ name: text, ids: some(fc.integer()) })),
      byKey: fc.dictionary(fc.constantFrom('0', '17', 'a', 'é &'), fc.integer(), { minKeys: 1 }),
    },
    { requiredKeys: [] },
  )
  fc.assert(
    fc.property(value, value, (whole, named) => {
      const query = search.url({ whole, named }).slice(2)
      expect([read(search.schema.whole, query), read(search.schema.named, query)]).toEqual([
        whole,
        named,
      ])
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.each([
  { n: Number.NaN },
  { byKey: { 'a]': 1 } },
  { byKey: { '': 1 } },
  { tags: [['a', 'b']] },
  { other: 1 },
])('url() refuses an object that could not come back (%#)', (named) =>
  expect(() => search.url({ named })).toThrow('cannot carry this object as "named"'),
)

test('url() writes an array, a number and a blank', () => {
  const schema = {
    id: z.int(),
    n: from.query(z.array(z.number())),
    q: from.query(param.string({ blank: true })),
  }
  expect(route('GET /:id', schema, () => {}).url({ id: 1, n: [2, 3], q: '' })).toBe('/1?n=2&n=3&q=')
})

test('an inverted codec sends the encoded form', async () => {
  const day = z.codec(z.iso.date(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toJSON().slice(0, 10),
  })
  const responses = { 200: z.object({ day: z.invertCodec(day) }) }
  const response = await call(
    route('GET /', (_req, res) => res.json({ day: new Date(0) }), { responses }),
  )
  expect(await response.json()).toEqual({ day: '1970-01-01' })
})
