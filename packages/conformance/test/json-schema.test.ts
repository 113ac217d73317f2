import { spawnSync } from 'node:child_process'
import { Type as Old } from '@sinclair/typebox'
import { from, param, route } from '@withvars/core'
import { mount } from '@withvars/fastify'
import { jsonSchema } from '@withvars/json-schema'
import { call } from '@withvars/testing'
import Fastify from 'fastify'
import Type from 'typebox'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const text = { type: 'string' }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const User = object({ name: text }, { $id: 'User', required: ['name'] })
const ada = { name: 'ada', hash: 'secret' }
const tree = { name: 'a', x: 1, kids: [{ name: 'b', x: 2, kids: [] }] }

/** Each schema, with values that it takes and values that it refuses. */
const rows = {
  defaults: [
    object(
      {
        n: { type: 'integer', default: 1 },
        in: object({ on: { type: 'boolean', default: true } }),
      },
      { required: ['n'] },
    ),
    [{}, { n: 2, in: {} }],
    [{ n: 1.5 }],
  ],
  closed: [object({ name: text }, { additionalProperties: false }), [ada], [{ name: {} }]],
  formats: [
    object({ email: { ...text, format: 'email' }, at: { ...text, format: 'date-time' } }),
    [{ email: 'a@b.example', at: '2024-02-29T12:00:00Z' }],
    [{ email: 'a' }, { at: '2023-02-29T12:00:00Z' }],
  ],
  nullable: [
    object({
      a: { ...text, nullable: true },
      b: { type: ['integer', 'null'] },
      c: { ...object({ name: text }), nullable: true },
    }),
    [
      { a: null, b: null, c: null },
      { a: 'x', b: 1, c: ada },
    ],
    [{ b: 'x' }],
  ],
  'a shared $ref': [
    object({
      users: { type: 'array', items: { $ref: 'User#' } },
      name: { $ref: 'User#/properties/name' },
    }),
    [{ users: [ada], name: 'x' }],
    [{ users: [{}] }],
  ],
  'a local $ref': [
    object({ a: { $ref: '#/definitions/a' } }, { definitions: { a: object({ name: text }) } }),
    [{ a: ada }],
    [{ a: [1, 2] }],
  ],
  'a union': [
    Type.Union([
      Type.Object({ is: Type.Literal('a'), a: Type.Number() }),
      Type.Object({ is: Type.Literal('b'), b: Type.String() }),
    ]),
    [
      { is: 'a', a: 1, b: 'x' },
      { is: 'b', a: 1, b: 'x' },
    ],
    [{ is: 'c' }],
  ],
  'an intersection': [
    Type.Intersect([Type.Object({ name: Type.String() }), Type.Object({ n: Type.Number() })]),
    [{ ...ada, n: 1 }],
    [ada],
  ],
  'a record and a tuple': [
    Type.Object({
      by: Type.Record(Type.String(), Type.Object({ name: Type.String() })),
      at: Type.Tuple([Type.Number(), Type.String()]),
    }),
    [{ by: { a: ada }, at: [1, 'x'] }],
    [{ by: {}, at: [1] }],
  ],
  'recursion in TypeBox 0.34': [
    Old.Array(
      Old.Recursive((Self) => Old.Object({ name: Old.String(), kids: Old.Array(Self) }), {
        $id: 'Node',
      }),
    ),
    [[tree]],
    [[{ name: 'a', kids: [{}] }]],
  ],
  'recursion in TypeBox 1': [
    Type.Cyclic(
      { Node: Type.Object({ name: Type.String(), kids: Type.Array(Type.Ref('Node')) }) },
      'Node',
    ),
    [tree],
    [{ name: 'a', kids: [{}] }],
  ],
}

describe.each(Object.entries(rows))('beside Fastify: %s', (_name, [schema, taken, refused]) => {
  test('the same verdicts, values and responses', async () => {
    const before = JSON.stringify([schema, taken])
    const ours = jsonSchema(schema, { schemas: [User] })
    await using app = Fastify().addSchema(User)
    const copy = () => JSON.parse(JSON.stringify(schema))
    app.post('/theirs/in', { schema: { body: copy() } }, async ({ body }) => body)
    app.post('/theirs/out', { schema: { response: { 200: copy() } } }, async ({ body }) => body)
    mount(app, [
      route('POST /ours/in', { body: from.json(ours) }, (_req, res, { body }) => res.json(body)),
      route('POST /ours/out', async (req, res) => res.json(await req.json()), {
        responses: { 200: ours },
      }),
    ])
    const post = (url, payload) => app.inject({ method: 'POST', url, payload })

    for (const value of taken) {
      ours['~standard'].validate(value)
      for (const side of ['in', 'out']) {
        const [theirs, mine] = [
          await post(`/theirs/${side}`, value),
          await post(`/ours/${side}`, value),
        ]
        expect([theirs.statusCode, mine.json()]).toEqual([200, theirs.json()])
      }
    }
    for (const value of refused) {
      const replies = await Promise.all(
        ['/theirs/in', '/ours/in', '/ours/out'].map((url) => post(url, value)),
      )
      expect(replies.map(({ statusCode }) => statusCode)).toEqual([400, 422, 500])
    }
    expect(JSON.stringify([schema, taken])).toBe(before)
  })
})

test('JSON is not converted, and an issue has its path and keyword', () => {
  const { validate } = jsonSchema(
    object({
      list: { type: 'array', items: object({ n: { type: 'number' } }, { required: ['n'] }) },
    }),
  )['~standard']
  expect(validate({ list: [{ n: '5' }] }).issues).toMatchObject([
    { path: ['list', 0, 'n'], keyword: 'type' },
  ])
  expect(validate({ list: [{}] }).issues).toMatchObject([
    { path: ['list', 0, 'n'], keyword: 'required' },
  ])
})

test('a date in a response is written as its text', async () => {
  const responses = { 200: jsonSchema(object({ at: { ...text, format: 'date-time' } })) }
  const response = await call(
    route('GET /', (_req, res) => res.json({ at: new Date(0) }), { responses }),
  )
  expect(await response.json()).toEqual({ at: '1970-01-01T00:00:00.000Z' })
})

test("Fastify's own filters get the value without its other properties", async () => {
  await using app = Fastify().addHook('preSerialization', async (_request, _reply, data) => ({
    data,
  }))
  mount(app, [
    route('GET /', (_req, res) => res.json(ada), { responses: { 200: jsonSchema(User) } }),
  ])
  expect((await app.inject('/')).json()).toEqual({ data: { name: 'ada' } })
})

test('a response that would keep its other properties throws', () => {
  const responses = { 200: param.list(jsonSchema(User)) }
  expect(() => route('GET /', () => {}, { responses })).toThrow('wraps a jsonSchema() in param')
})

test('two schemas may have one $id', () => {
  const [first, second] = ['string', 'number'].map(
    (type) => jsonSchema({ $id: 'Id', type })['~standard'],
  )
  expect([first.validate('a'), second.validate(1)]).toEqual([{ value: 'a' }, { value: 1 }])
})

test.each([
  [{ type: 'string', minLenght: 1 }, 'unknown keyword: "minLenght"'],
  [{ type: 'string', format: 'emial' }, 'unknown format "emial"'],
  [{ type: 'strnig' }, 'cannot compile'],
  [{ $ref: 'User#' }, 'cannot find the $ref "User#"'],
  [z.string(), 'takes a TypeBox type'],
])('a mistake throws where it is defined (%#)', (schema, message) => {
  expect(() => jsonSchema(schema)).toThrow(message)
})

test('where eval is forbidden, it says so at start-up', () => {
  const code = "require('@withvars/json-schema').jsonSchema({ type: 'string' })"
  const args = ['--disallow-code-generation-from-strings', '-e', code]
  const { stderr } = spawnSync(process.execPath, args, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  expect(stderr).toContain('It needs new Function()')
})
