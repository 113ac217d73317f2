// What people's forms and queries really hold, in each schema library.
import { from, group, param, route, withVars } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { jsonSchema } from '@withvars/json-schema'
import { createRecorder, createRequest } from '@withvars/testing'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

/** The vars that a request gives, or its first issue as `path: message`. */
async function varsOf(schema, target, options) {
  let got
  const keep = (_req, res, vars) => {
    got = vars
    res.end()
  }
  try {
    const endpoint = withVars(schema, keep, { errors: 'throw' })
    await endpoint(createRequest(target, options), createRecorder())
    return got
  } catch (error) {
    if (!error.issues) throw error
    return `${error.issues[0].path.join(' ')}: ${error.issues[0].message}`
  }
}

async function read(a, target, options) {
  const vars = await varsOf({ a }, target, options)
  return typeof vars === 'string' ? vars : vars.a
}

const inQuery = (schema, query) => read(from.queryObject(schema), `/?${query}`)
const inForm = (schema, form) => read(from.form(schema), '/', { form })
const refused = (pattern) => expect.stringMatching(pattern)

describe.each([
  ['Zod', z.number().or(z.literal('all')), (per) => z.object({ per })],
  [
    'Zod with a fallback',
    z
      .number()
      .or(z.enum(['all']))
      .catch(1),
    (per) => z.object({ per }),
  ],
  ['Valibot', v.union([v.picklist(['all']), v.number()]), (per) => v.object({ per })],
  ['ArkType', type("number | 'all'"), (per) => type({ per })],
  [
    'JSON Schema',
    jsonSchema({ anyOf: [{ type: 'number' }, { type: 'string', const: 'all' }] }),
    () => jsonSchema({ properties: { per: { anyOf: [{ type: 'number' }, { enum: ['all'] }] } } }),
  ],
])('a number or a literal in %s', (_name, per, objectOf) => {
  test.each([
    ['10', 10],
    ['.5', 0.5],
    ['all', 'all'],
  ])('reads %s wherever it is sent', async (text, value) => {
    const record = {
      per,
      query: from.query('q', per),
      header: from.header('x-per', per),
      cookie: from.cookie('per', per),
      form: from.form({ per }),
      object: from.queryObject('o', objectOf(per)),
    }
    const sent = { per: text }
    const options = { params: sent, cookies: sent, form: sent, headers: { 'x-per': text } }
    expect(await varsOf(record, `/?q=${text}&o[per]=${text}`, options)).toEqual({
      per: value,
      query: value,
      header: value,
      cookie: value,
      form: { per: value },
      object: { per: value },
    })
    expect(await varsOf(objectOf(per), '/', { params: sent })).toEqual({ per: value })
  })
})

const maybe = z.number().optional()
const numberOrBlank = z.number().or(z.literal(''))
const pair = z.tuple([maybe, maybe])
const size = z.object({ w: z.number() })

test.each([
  [numberOrBlank, 'a=5', 5],
  [numberOrBlank, 'a=', ''],
  [z.enum(['x']).optional(), 'a=', undefined],
  [z.literal(-1).or(z.boolean()), 'a=1', true],
  [z.literal('auto').or(z.boolean()), 'a=on', true],
  [z.enum(['on']).or(z.boolean()), 'a=on', 'on'],
  [z.literal('all').or(z.array(z.int())), 'a=5', [5]],
  [z.literal('all').or(z.array(z.int())), 'a=all', 'all'],
  [z.coerce.number().optional(), 'a=', undefined],
  [z.number(), 'a=-.5e1', -5],
  [z.number(), 'a=.', refused(/expected number/)],
  [pair, 'a[0]=&a[1]=100', [undefined, 100]],
  [pair, 'a[1]=100', [undefined, 100]],
  [pair, 'a[1]=100&a[0]=5', [5, 100]],
  [pair, 'a=&a=100', [undefined, 100]],
  [z.tuple([z.int(), z.int()]).optional(), 'a[0]=&a[1]=', undefined],
  [z.array(z.string()).optional(), 'a[]=', undefined],
])('a var and a field read alike (%#)', async (a, query, value) => {
  expect(await read(from.query(a), `/?${query}`)).toEqual(value)
  const object = await inQuery(z.object({ a }), query)
  expect(typeof object === 'string' ? object : object.a).toEqual(value)
})

test('a tuple keeps its places in a header, and in url()', async () => {
  const headers = { a: ', 100' }
  expect(await read(from.header(pair), '/', { headers })).toEqual([undefined, 100])
  const { url } = route('GET /', { a: from.query(pair), b: from.query(numberOrBlank) }, () => {})
  expect(url({ a: [undefined, 100], b: '' })).toBe('/?a=&a=100&b=')
})

test('param.number() takes .5', async () => {
  expect(await read(from.query(param.number()), '/?a=.5')).toBe(0.5)
})

test.each([
  [z.array(z.string()), 'a[]=x&a[]=&a[]=z', ['x', '', 'z']],
  [z.array(z.string()), 'a=x&a=&a=z', ['x', '', 'z']],
  [z.array(maybe), 'a[]=1&a[]=&a[]=3', [1, undefined, 3]],
  [z.array(maybe), 'a[]=&a[]=', [undefined, undefined]],
  [z.array(z.number().nullable()), 'a[]=1&a[]=&a[]=3', [1, null, 3]],
  [z.array(z.number()), 'a[]=1&a[]=&a[]=3', refused(/^a\[] 1: /)],
  [z.array(z.coerce.number()), 'a[]=1&a[]=&a[]=3', refused(/^a\[] 1: /)],
  [z.array(z.boolean().default(false)), 'a[2]=on', [false, false, true]],
  [z.array(z.boolean()).default([]), 'a[]', []],
  [z.array(z.number()), 'a[42]=3&a[7]=1', [1, 3]],
  [z.array(maybe), 'a[999999999]=1', refused(/skip 1,000 items/)],
  [z.unknown(), 'a[42]=3&a[7]=1', { 42: '3', 7: '1' }],
  [z.unknown(), 'a[1]=y&a[0]=x', ['x', 'y']],
  [z.unknown(), 'a[00]=x', { '00': 'x' }],
  [z.unknown(), 'a.b.c=1', { b: { c: '1' } }],
  [z.array(size), 'a[0].w=1&a[1].w=2', [{ w: 1 }, { w: 2 }]],
  [z.array(size), 'a[0].w=x', refused(/^a\[0]\.w: /)],
  [size, 'a.w=1', { w: 1 }],
  [size, 'a.h=1', refused(/^a\.w: /)],
  [size.optional(), 'a[w=1', refused(/such as a\[b]/)],
  [size, 'a.__proto__.w=1', refused(/__proto__/)],
  [z.unknown(), `a${'.b'.repeat(9)}=1`, refused(/8 levels/)],
  [z.record(z.string(), z.int()), 'a.example.com=1', { 'example.com': 1 }],
  [z.record(z.string(), z.record(z.string(), z.int())), 'a.b.c.d=1', refused(/which dots/)],
  [z.array(z.array(z.string())).optional(), 'a=&a=', refused(/expected array/)],
  [z.array(z.array(z.int())), 'a[][]=1&a[][]=2', refused(/where an item ends/)],
  [
    z.array(z.object({ done: z.boolean().optional(), name: z.string() })),
    'a[][name]=x&a[][done]=on&a[][name]=y',
    refused(/where an item ends/),
  ],
  [
    z.array(z.object({ name: z.string(), done: z.boolean().optional() })),
    'a[][name]=x&a[][done]=on&a[][name]=y',
    refused(/where an item ends/),
  ],
  [
    z.array(z.object({ name: z.string(), done: z.boolean().optional() })),
    'a[][done]=on&a[][name]=x&a[][name]=y',
    [{ name: 'x', done: true }, { name: 'y' }],
  ],
  [z.array(size), 'a=&a[0][w]=1', [{ w: 1 }]],
  [z.array(z.string()), 'a[0]=x&a[]=y', ['x', 'y']],
  [z.array(z.string()), 'a[]=x&a[0]=y', ['x', 'y']],
  [z.array(size.or(z.int())), 'a[][w]=1&a[]=2&a[][w]=3', [{ w: 1 }, 2, { w: 3 }]],
])('a field of an object (%#)', async (a, query, value) => {
  const object = await inQuery(z.object({ a }), query)
  expect(typeof object === 'string' ? object : object.a).toEqual(value)
})

test.each([
  z.object({ a: z.int() }).optional(),
  param.optional(z.object({ a: z.int() })),
  param.optional(jsonSchema({ properties: { a: { type: 'integer' } }, required: ['a'] })),
  v.optional(v.object({ a: v.number() })),
  type({ a: 'number' }).or('undefined'),
])('an optional query object is absent unless a field is sent (%#)', async (schema) => {
  for (const query of ['', 'a=', 'utm_source=x'])
    expect(await inQuery(schema, query)).toBeUndefined()
  expect(await inQuery(schema, 'a=1')).toEqual({ a: 1 })
  expect(await read(from.queryObject('f', schema), '/')).toBeUndefined()
})

test('an optional object that is strict or loose still sees an unknown key', async () => {
  expect(await inQuery(z.strictObject({}).optional(), 'b=1')).toMatch(/"b"/)
  expect(await inQuery(v.optional(v.looseObject({})), 'b=1')).toEqual({ b: '1' })
})

test('strict query objects each get their own keys', async () => {
  const record = {
    paging: from.queryObject(z.strictObject({ page: z.int(), size: size.optional() })),
    search: from.queryObject(v.strictObject({ q: v.string() })),
    filter: from.queryObject('f', z.strictObject({ n: z.int() })),
    other: from.query('f.other', z.int()),
  }
  const query = '/?page=2&q=a&size.w=1&f.n=3&f.other=4'
  expect(await varsOf(record, query)).toEqual({
    paging: { page: 2, size: { w: 1 } },
    search: { q: 'a' },
    filter: { n: 3 },
    other: 4,
  })
  expect(await varsOf(record, `${query}&stray=1`)).toMatch(/"stray"/)
})

test("a group's strict query object and its route's each get their own keys", async () => {
  const paging = from.queryObject(z.strictObject({ page: z.int() }))
  const search = group({ vars: { paging } }).route(
    'GET /',
    { search: from.queryObject(z.strictObject({ q: z.string() })) },
    (_req, res, vars) => res.json(vars),
  )
  const vars = { paging: { page: 2 }, search: { q: 'a' } }
  const response = await toFetchHandler([search])(
    new Request(`http://localhost${search.url(vars)}`),
  )
  expect(await response.json()).toEqual(vars)
})

const json = (text) => new Blob([text], { type: 'application/json' })

describe.each([
  ['Zod', z.object({ meta: size })],
  ['Valibot', v.object({ meta: v.object({ w: v.number() }) })],
  ['ArkType', type({ meta: { w: 'number' } })],
  ['JSON Schema', jsonSchema({ properties: { meta: { properties: { w: { type: 'number' } } } } })],
])('JSON in a form, for %s', (_name, schema) => {
  test.each([
    ['{"w":3}', { meta: { w: 3 } }],
    [' \n{"w":3}', { meta: { w: 3 } }],
    ['{"w":"3"}', refused(/^meta w: /)],
    ['{"w":', 'meta: It is malformed JSON'],
    ['{"w":3,"__proto__":{}}', refused(/^meta: .*__proto__/)],
    [`{"w":3,"x":${'['.repeat(300)}${']'.repeat(300)}}`, refused(/^meta: .*deeper than 256/)],
  ])('is read as text and as a file (%#)', async (text, value) => {
    const multipart = new FormData()
    multipart.set('meta', text)
    for (const form of [{ meta: text }, multipart, { meta: json(text) }]) {
      expect(await inForm(schema, form)).toEqual(value)
    }
  })
})

test.each([
  [z.array(size), '[{"w":1},{"w":2}]', [{ w: 1 }, { w: 2 }]],
  [z.array(size), ['{"w":1}', '{"w":2}'], [{ w: 1 }, { w: 2 }]],
  [z.array(size), '{"w":1}', [{ w: 1 }]],
  [z.array(size), '[]', []],
  [z.string(), '{"w":1}', '{"w":1}'],
  [z.array(z.string()), '["x"]', ['["x"]']],
  [z.array(z.string()), json('["x"]'), ['x']],
  [z.file(), json('{}'), expect.any(File)],
  [z.array(z.file()), json('[]'), [expect.any(File)]],
  [z.unknown(), json('{}'), expect.any(File)],
])('JSON is parsed only where the schema wants that (%#)', async (a, sent, value) => {
  expect(await inForm(z.object({ a }), { a: sent })).toEqual({ a: value })
})

test("a text part's own type says that it is JSON", async () => {
  const head = 'Content-Disposition: form-data; name="a"\r\nContent-Type: application/json'
  const options = {
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
    body: `--b\r\n${head}\r\n\r\n["x"]\r\n--b--\r\n`,
  }
  const form = from.form(z.object({ a: z.array(z.string()) }))
  expect(await read(form, '/', options)).toEqual({ a: ['x'] })
})

test.each([
  ['a=x\n', 'x'],
  ['a=x\r\n \r\n', 'x'],
  ['a=x%0A', 'x\n'],
  ['a=x\ny ', 'x\ny '],
])('the line break that ends a file is no part of the last value: %j', async (body, a) => {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  expect(await read(from.form({ a: z.string() }), '/', { headers, body })).toEqual({ a })
})

test('file inputs that were left empty are dropped, unless the list can hold a gap', async () => {
  const a = [new File([], ''), new File(['x'], 'x.txt')]
  const file = expect.any(File)
  expect(await inForm(z.object({ a: z.array(z.file()) }), { a })).toEqual({ a: [file] })
  expect(await inForm(z.object({ a: z.array(z.file().optional()) }), { a })).toEqual({
    a: [undefined, file],
  })
})

test("a File reaches a JSON Schema's binary field", async () => {
  const binary = { type: 'string', format: 'binary' }
  const schema = jsonSchema({
    properties: { one: binary, many: { type: 'array', items: binary }, none: binary },
  })
  const form = { one: json('{}'), many: json('[]'), none: '' }
  expect(await inForm(schema, form)).toEqual({ one: expect.any(File), many: [expect.any(File)] })
})

test("text is refused for a JSON Schema's binary field, in a form only", async () => {
  const binary = { type: 'string', format: 'binary' }
  const many = { type: 'array', items: binary }
  const either = { anyOf: [binary, { type: 'string' }] }
  const object = jsonSchema({
    properties: { one: binary, many, either, in: { properties: { many } } },
  })
  expect(await inForm(object, { one: 'text' })).toBe('one: Expected a file')
  expect(await inForm(object, { many: 'text' })).toBe('many 0: Expected a file')
  expect(await inForm(object, { in: '{"many":["text"]}' })).toBe('in many 0: Expected a file')
  expect(await inForm(object, { either: 'text' })).toEqual({ either: 'text' })
  expect(await inQuery(object, 'one=text')).toEqual({ one: 'text' })

  const one = jsonSchema(binary)
  for (const f of [one, param.optional(one), param.list(one), jsonSchema(many)]) {
    expect(await inForm({ f }, { f: 'text' })).toEqual(refused(/^f( 0)?: Expected a file/))
    expect([(await inForm({ f }, { f: json('{}') })).f].flat()).toEqual([expect.any(File)])
  }
})

test.each([
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('count'), value: z.number().catch(0) }),
    z.object({ kind: z.literal('note'), value: z.string() }),
  ]),
  v.variant('kind', [
    v.object({ kind: v.literal('count'), value: v.number() }),
    v.object({ kind: v.literal('note'), value: v.string() }),
  ]),
  type({ kind: "'count'", value: 'number' }).or({ kind: "'note'", value: 'string' }),
  jsonSchema({
    anyOf: [
      { properties: { kind: { const: 'count' }, value: { type: 'number' } } },
      { properties: { kind: { const: 'note' }, value: { type: 'string' } } },
    ],
  }),
])("a union's tag says how its other fields are read (%#)", async (schema) => {
  expect(await inQuery(schema, 'value=5&kind=count')).toEqual({ kind: 'count', value: 5 })
  expect(await inQuery(schema, 'value=5&kind=note')).toEqual({ kind: 'note', value: '5' })
  expect(await inQuery(schema, 'value=5&kind=other')).toEqual(refused(/kind/))
})

test("the test client's form nests", async () => {
  const schema = z.object({
    size,
    rows: z.array(z.object({ tags: z.array(z.string()), scan: z.file().optional() })),
    price: pair,
  })
  const plain = {
    size: { w: 1 },
    rows: [{ tags: ['a', ''] }, { tags: ['b'] }],
    price: [undefined, 2],
  }
  expect(await inForm(schema, plain)).toEqual(plain)
  const rows = [{ tags: ['a'], scan: new File(['hi'], 'a.txt') }]
  expect(await (await inForm(schema, { ...plain, rows })).rows[0].scan.text()).toBe('hi')
  const circle = {}
  circle.self = circle
  expect(() => createRequest('/', { form: { circle } })).toThrow('"circle[self]" holds itself')
})

describe('work, counted as look-ups of a field that six branches of a recursive union share', () => {
  async function lookUps(keys, depth, step) {
    let count = 0
    const counted = (entries) =>
      new Proxy(entries, {
        getOwnPropertyDescriptor(target, name) {
          count++
          return Reflect.getOwnPropertyDescriptor(target, name)
        },
      })
    const branch = (is) =>
      v.object(counted({ is: v.literal(is), next: v.optional(v.lazy(() => node)) }))
    const node = v.variant('is', [...'abcdef'].map(branch))
    const source = from.queryObject(v.record(v.string(), node))
    const pairs = Array.from({ length: keys }, (_, key) => `k${key}${step.repeat(depth)}[is]=a`)
    count = 0
    await read(source, `/?${pairs.join('&')}`)
    return count
  }

  test.each(['[next]', '.next'])('grows as the input does, with %s', async (step) => {
    const least = await lookUps(10, 3, step)
    expect(least).toBeGreaterThan(0)
    expect(await lookUps(40, 3, step)).toBeLessThanOrEqual(least * 4)
    expect(await lookUps(10, 6, step)).toBeLessThanOrEqual(least * 4)
  })
})
