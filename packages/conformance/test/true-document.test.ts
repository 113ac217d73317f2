// For generated routes and requests, whatever the server sends fits the document.
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { errorFormat, from, HttpError, param, route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { jsonSchema } from '@withvars/json-schema'
import { openapi } from '@withvars/openapi'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { type } from 'arktype'
import * as fc from 'fast-check'
import Type from 'typebox'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'

const DAY = new Date(0)
const SECRET = { passwordHash: 'x' }

/** A schema, with its source text for a failure's report, and two values that a handler may give it. */
const made = (text, schema, ...values) => ({
  schema,
  values: [values[0], values.at(-1)],
  [fc.toStringMethod]: () => text,
  text,
})

/** Each leaf is a function that makes a schema, and its values. */
const libraries = {
  Zod: {
    leaves: [
      [() => z.string(), 'a', ''],
      [() => z.int().min(0), 0, 7],
      [() => z.date(), DAY],
      [() => z.bigint(), 2n ** 64n, -1n],
      [() => z.literal([1n, 2n]), 1n, 2n],
      [() => z.enum(['a', 'b']), 'a', 'b'],
      [() => z.unknown(), undefined, [1]],
      [() => z.string().optional(), undefined, 'a'],
      [() => z.string().or(z.undefined()), undefined, 'a'],
      [() => z.int().default(1), undefined, 2],
      [() => z.bigint().default(1n), undefined, 2n],
      [() => z.int().catch(0), 'a', 2],
      [() => z.string().transform((text) => text.length || undefined), '', 'a'],
      [() => z.preprocess((text) => new Date(text), z.date()), '2024-02-29'],
      [() => z.stringbool(), 'yes', 'no'],
    ],
    object: (fields) => z.object(fields),
    array: (item) => z.array(item),
    tuple: (item) => z.tuple([item]),
    record: (value) => z.record(z.string(), value),
    nullable: (inner) => inner.nullable(),
    or: (one, other) => z.union([one, other]),
    and: (one, other) => one.and(other),
    named: (inner, id) => inner.meta({ id }),
    described: (inner) => inner.describe('More'),
  },
  Valibot: {
    leaves: [
      [() => v.string(), 'a', ''],
      [() => v.date(), DAY],
      [() => v.bigint(), 2n ** 64n],
      [() => v.unknown(), undefined, 1],
      [() => v.optional(v.number(), 1), undefined, 2],
      [() => v.optional(v.string()), undefined, 'a'],
      [() => v.undefinedable(v.string()), undefined, 'a'],
      [() => v.pipe(v.string(), v.transform(Number)), '1'],
    ],
    object: (fields) => v.object(fields),
    array: (item) => v.array(item),
    record: (value) => v.record(v.string(), value),
    nullable: (inner) => v.nullable(inner),
    or: (one, other) => v.union([one, other]),
    and: (one, other) => v.intersect([one, other]),
    named: (inner, id) => v.pipe(inner, v.metadata({ id })),
    finish: toStandardJsonSchema,
  },
  ArkType: {
    leaves: [
      [() => type('string'), 'a', ''],
      [() => type('Date'), DAY],
      [() => type('bigint'), 2n ** 64n],
      [() => type('unknown'), undefined, 1],
      [() => type('string | undefined'), undefined, 'a'],
      [() => type('string.integer.parse'), '1'],
    ],
    object: (fields) => type({ ...fields, '+': 'delete' }),
    array: (item) => item.array(),
    record: (value) => type({ '[string]': value }),
    nullable: (inner) => inner.or('null'),
  },
  TypeBox: {
    leaves: [
      [() => Type.String(), 'a', ''],
      [() => Type.Integer({ minimum: 0 }), 0, 7],
      [() => Type.String({ format: 'date-time' }), DAY, DAY.toJSON()],
      [() => Type.Enum(['a', 'b']), 'a', 'b'],
    ],
    object: (fields) => Type.Object(fields),
    array: (item) => Type.Array(item),
    record: (value) => Type.Record(Type.String(), value),
    nullable: (inner) => Type.Union([inner, Type.Null()]),
    and: (one, other) => Type.Intersect([one, other]),
    named: (inner, $id) => ({ ...inner, $id }),
    finish: jsonSchema,
  },
}

/** Object schemas of one library, to a depth of three. */
function objectsOf(library) {
  let count = 0
  const leaf = fc
    .constantFrom(...library.leaves)
    .map(([make, ...values]) => made(`${make}`.slice(6), make(), ...values))
  const wrap = (name, inner, change = (value) => value) =>
    library[name]
      ? inner.map(({ text, schema, values }) =>
          made(`${name}(${text})`, library[name](schema, `N${count++}`), ...values.map(change)),
        )
      : inner
  const pair = (name, one, other, join) =>
    library[name]
      ? fc
          .tuple(one, other)
          .map(([a, b]) =>
            made(
              `${name}(${a.text}, ${b.text})`,
              library[name](a.schema, b.schema),
              ...join(a.values, b.values),
            ),
          )
      : one

  function object(key, inner) {
    const plain = inner.map(({ text, schema, values }) =>
      made(
        `{ ${key}: ${text} }`,
        library.object({ [key]: schema }),
        ...values.map((value) => ({ [key]: value, ...SECRET })),
      ),
    )
    return fc.oneof(plain, wrap('named', plain), wrap('described', wrap('named', plain)))
  }
  function objects(depth) {
    const inner = any(depth - 1)
    const [a, b, c] = ['a', 'b', 'c'].map((key) => object(key, inner))
    const either = pair('or', b, c, (one, other) => [one[0], other[1]])
    const together = (one, other) => one.map((value, at) => ({ ...value, ...other[at] }))
    // Both members describe the object under `a`.
    const shared = pair(
      'and',
      object('a', object('b', leaf)),
      object('a', object('c', leaf)),
      (one, other) => one.map((value, at) => ({ a: { ...value.a, ...other[at].a } })),
    )
    return fc.oneof(
      a,
      either,
      pair('and', a, b, together),
      pair('and', a, either, together),
      shared,
    )
  }
  function any(depth) {
    if (depth === 0) return leaf
    const inner = any(depth - 1)
    return fc.oneof(
      leaf,
      objects(depth),
      wrap('array', inner, (value) => [value]),
      wrap('tuple', inner, (value) => [value]),
      wrap('record', inner, (value) => ({ key: value })),
      wrap('nullable', inner, (value, at) => (at ? value : null)),
    )
  }
  return objects(3)
}

const Message = z.object({ message: z.string() })
const formats = [
  undefined,
  errorFormat(Message, ({ message }) => ({ message })),
  errorFormat(
    { 422: z.object({ count: z.int() }), default: Message },
    ({ status, issues, message }) => (status === 422 ? { count: issues.length } : { message }),
  ),
]

const user = from.request(
  { key: from.header('x-key', param.int()) },
  (_req, { key }) => {
    if (key === 0) throw new HttpError(401)
  },
  { openapi: { responses: { 401: {} } } },
)

const vars = {
  user,
  id: param.int(),
  n: from.query(z.bigint().optional()),
  body: from.json(z.array(z.string())),
}

/** A good request, and one that goes wrong in each way. */
const headers = { 'content-type': 'application/json', 'x-key': '1' }
const requests = [
  ['/1?send=0'],
  ['/1?send=1'],
  ['/1?send=0&status=409'],
  ['/1?send=1&status=400'],
  ['/1?send=1&status=401'],
  ['/1?send=0&status=503'],
  ['/1?throw=409'],
  ['/1?throw=503'],
  ['/x'],
  ['/1?n=x'],
  ['/1', { headers: { ...headers, 'x-key': '0' } }],
  ['/1', { headers: { ...headers, 'x-key': 'x' } }],
  ['/1', { headers: { ...headers, 'content-type': 'text/csv' } }],
  ['/1', { body: '[' }],
  ['/1', { body: '[1]' }],
  ['/1', { body: ' '.repeat(101) }],
]

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, code: { optimize: false } }))

test.each(Object.entries(libraries))('with %s', async (_name, library) => {
  const options = fc.record({
    errors: fc.constantFrom(...formats),
    invalidStatus: fc.constantFrom(undefined, 404, { query: 422, header: 409, body: 400 }),
  })
  const seen = new Set()
  const property = fc.asyncProperty(objectsOf(library), options, async (shown, mounted) => {
    const schema = library.finish?.(shown.schema) ?? shown.schema
    function handler({ query }, res) {
      if (query.has('throw')) throw new HttpError(Number(query.get('throw')))
      res.status(Number(query.get('status') ?? 200)).json(shown.values[query.get('send') ?? 0])
    }
    const responses = {
      200: schema,
      409: { content: { 'application/problem+json': schema } },
      default: schema,
    }
    const routes = [route('PUT /:id', vars, handler, { responses, bodyLimit: 100 })]
    const { paths, components } = openapi(routes, {
      info: { title: 'A', version: '1' },
      ...mounted,
    })
    const serve = toFetchHandler(routes, mounted)

    const validators = new Map()
    for (const [path, request] of requests) {
      const init = { method: 'PUT', headers, body: '[]', ...request }
      const response = await serve(new Request(`http://localhost${path}`, init))
      const [mediaType] = response.headers.get('content-type').split(';')
      const text = await response.text()
      const sent = `${response.status} ${mediaType} ${text}`
      const listed = paths['/{id}'].put.responses
      const media = (listed[response.status] ?? listed.default).content[mediaType]
      expect(media, sent).toBeDefined()
      const key = JSON.stringify(media.schema)
      if (!validators.has(key)) validators.set(key, ajv.compile({ ...media.schema, components }))
      expect(validators.get(key)(JSON.parse(text)), `${sent} under ${key}`).toBe(true)
      seen.add(response.status)
    }
  })
  await fc.assert(property, {
    seed: 1,
    numRuns: 40,
  })
  expect([...seen].sort()).toEqual([200, 400, 401, 404, 409, 413, 415, 422, 503])
})
