// What jsonSchema() makes of inputs and responses, where Fastify's own result is no guide.
import { from, route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { jsonSchema } from '@withvars/json-schema'
import { call } from '@withvars/testing'
import Type from 'typebox'
import { describe, expect, test } from 'vitest'

const text = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const closed = (properties, more) => object(properties, { additionalProperties: false, ...more })
const validate = (schema, value) => jsonSchema(schema)['~standard'].validate(value)

async function send(schema, value) {
  const responses = { 200: jsonSchema(schema) }
  return (await call(route('GET /', (_req, res) => res.json(value), { responses }))).text()
}

describe('an input', () => {
  const either = { anyOf: [closed({ a: text }), closed({ b: object({ n: integer }) })] }

  test.each([
    ["a union's second choice", either, { b: { n: 1 } }, { b: { n: 1 } }],
    ['the same with another field', either, { b: { n: 1 }, x: 1 }, { b: { n: 1 } }],
    [
      'the defaults of its own choice',
      {
        anyOf: [
          object({ a: text, x: { default: 1 } }, { required: ['a'] }),
          object({ y: { default: 2 } }),
        ],
      },
      {},
      { y: 2 },
    ],
    [
      "a choice's default that does not fit",
      { anyOf: [object({ a: { ...text, default: null } }), { type: 'null' }] },
      {},
      {},
    ],
    ["a tuple's default", { type: 'array', items: [text, { default: 1 }] }, ['a'], ['a', 1]],
  ])('%s', (_name, schema, given, value) => {
    expect(validate(schema, given)).toEqual({ value })
  })

  test('an issue names the wrong field, and not one that is dropped', () => {
    const schema = { anyOf: [closed({ a: text }), closed({ a: integer })] }
    expect(validate(schema, { a: true, x: 1 }).issues[0]).toMatchObject({ path: ['a'] })
  })

  test('equal items are found, whatever the order of their keys', () => {
    const schema = { type: 'array', uniqueItems: true }
    expect(validate(schema, [{ a: 1 }, { a: '1' }, 1, '1']).issues).toBeUndefined()
    expect(validate(schema, [{ a: 1, b: 2 }, 0, { b: 2, a: 1 }]).issues).toMatchObject([
      { keyword: 'uniqueItems', params: { i: 2, j: 0 } },
    ])
  })

  test('items that differ only in their files are not equal', () => {
    const rows = ['a', 'b'].map((content) => ({ scan: new File([content], 'scan') }))
    expect(validate({ type: 'array', uniqueItems: true }, rows).issues).toBeUndefined()
  })

  test('an item is read as often at any depth of unique lists', () => {
    const schema = { uniqueItems: true, items: { $ref: '#' } }
    function readsAt(depth) {
      let reads = 0
      let value = Object.defineProperty({}, 'a', { enumerable: true, get: () => ++reads })
      for (let level = 0; level < depth; level++) value = [value, 0]
      expect(validate(schema, value).issues).toBeUndefined()
      return reads
    }
    expect(readsAt(20)).toBe(readsAt(1))
  })

  test('an item that has changed is compared anew', () => {
    const { validate } = jsonSchema({ type: 'array', uniqueItems: true })['~standard']
    const items = [{ a: 1 }, { a: 2 }]
    expect(validate(items).issues).toBeUndefined()
    items[1].a = 1
    expect(validate(items).issues).toHaveLength(1)
  })
})

test("TypeBox's Refine runs on a value of its type, and is not in the description", async () => {
  const isFree = (name) => name.toLowerCase() !== 'root'
  const User = Type.Object({
    name: Type.Optional(Type.Refine(Type.String(), isFree, () => 'Taken')),
  })
  expect(validate(User, { name: 'ada' })).toEqual({ value: { name: 'ada' } })
  expect(validate(User, { name: 'root' }).issues).toMatchObject([
    { path: ['name'], message: 'Taken' },
  ])
  expect(validate(User, { name: 5 }).issues).toMatchObject([{ keyword: 'type' }])
  await expect(send(User, { name: 'root' })).rejects.toThrow('fails its schema')
  expect(jsonSchema(User)['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual(
    object({ name: text }),
  )
})

test('an async Refine is an error, and not a pass', () => {
  const Name = Type.Refine(Type.String(), () => Promise.reject(new Error('No database')))
  expect(() => validate(Name, 'root')).toThrow('cannot be async')
})

test.each([{ required: ['a'] }, { required: ['a'], maxProperties: 5 }])(
  'a response drops the other fields of an object that has no type (%j)',
  async (schema) => {
    expect(await send(schema, { a: 1, hash: 'secret' })).toBe('{"a":1}')
  },
)

test.each([NaN, Infinity])('%d in a response does not pass as null', async (a) => {
  const schema = object({ a: { type: ['number', 'null'] } })
  await expect(send(schema, { a })).rejects.toThrow('fails its schema')
  expect(await send(object({ a: {} }), { a })).toBe('{"a":null}')
})

test("a recursive union calls each of a response's toJSON() once", async () => {
  const choices = ['a', 'b', 'c'].map((name) => closed({ next: { $ref: '#' }, [name]: text }))
  let calls = 0
  const model = (depth) => ({
    toJSON() {
      calls++
      return depth > 0 ? { next: model(depth - 1), hash: 'secret' } : {}
    },
  })
  expect(await send({ anyOf: choices }, model(3))).toBe('{"next":{"next":{"next":{}}}}')
  expect(calls).toBe(4)
})

test("a form field with format: 'binary' is a File, whose length is its size", async () => {
  const file = { ...text, format: 'binary', maxLength: 3 }
  const form = from.form(jsonSchema(closed({ one: file, many: { type: 'array', items: file } })))
  const handle = toFetchHandler([
    route('POST /', { form }, async (_req, res, { form }) =>
      res.json([await form.one.text(), form.many[0].name]),
    ),
  ])
  function post(content) {
    const body = new FormData()
    for (const name of ['one', 'many']) body.append(name, new File([content], 'a.txt'))
    return handle(new Request('http://localhost/', { method: 'POST', body }))
  }
  expect(await (await post('abc')).json()).toEqual(['abc', 'a.txt'])
  expect((await post('abcd')).status).toBe(422)
})

describe('a response', () => {
  class User {
    hash = 'secret'
    get name() {
      return 'ada'
    }
  }
  const ada = { name: 'ada', hash: 'secret' }
  const named = object({ name: text })
  const circle = { name: 'ada' }
  circle.self = circle
  const byRole = {
    ...named,
    if: object({ hash: { const: 'other' } }),
    // biome-ignore lint/suspicious/noThenProperty: It is JSON Schema's keyword.
    then: object({ hash: text }),
  }

  test.each([
    ['a closed object or null', { anyOf: [closed({ name: text }), { type: 'null' }] }, ada],
    ['a closed second choice', { anyOf: [closed({ id: text }), closed({ name: text })] }, ada],
    ['an open first choice', { anyOf: [named, object({ name: text, hash: text })] }, ada],
    ["a class's getter", named, new User()],
    ['an undeclared circle', { anyOf: [object({ name: integer }), named] }, circle],
    ['a field that every object inherits', object({ name: text, ['__proto__']: {} }), ada],
    ['a default', object({ name: { ...text, default: 'ada' } }, { required: ['name'] }), {}],
    ['an if', { ...byRole, if: { required: ['role'] } }, ada],
  ])('%s', async (_name, schema, value) => {
    expect(await send(schema, value)).toBe('{"name":"ada"}')
  })

  test.each([
    [{ type: 'array', prefixItems: [text], items: named }, ['a', ada], '["a",{"name":"ada"}]'],
    [{ type: 'array', prefixItems: [text] }, ['a', ada], '["a"]'],
    [object({ at: text }), { at: { toJSON: () => 'json', toString: () => 'no' } }, '{"at":"json"}'],
    [Type.Array(Type.Any()), [undefined, () => {}, Number.NaN, 1n], '[null,null,null,"1"]'],
    [
      object({ ids: { items: integer } }),
      { ids: [1n, 2n ** 63n - 1n] },
      '{"ids":[1,9223372036854775807]}',
    ],
    [{ additionalProperties: integer }, JSON.parse('{"__proto__":1}'), '{"__proto__":1}'],
    [byRole, { hash: 'other' }, '{"hash":"other"}'],
  ])('is written as it was checked (%#)', async (schema, value, json) => {
    expect(await send(schema, value)).toBe(json)
  })

  test('a value that fits no choice as JSON is not sent', async () => {
    const schema = { anyOf: ['a', 'b'].map((is) => object({ is: { const: is } })) }
    const value = { is: 'a', toJSON: () => ({ is: 'c', hash: 'secret' }) }
    await expect(send(schema, value)).rejects.toThrow('fails its schema')
  })
})

describe.each([
  ['open', object],
  ['closed', closed],
])('a recursive union of %s objects that share a field', (_name, kind) => {
  /** How often the schema looks at a level of a chain that is this deep. */
  function work(depth, last, run) {
    let looks = 0
    const mark = Type.Refine(Type.Null(), () => ++looks > 0)
    const anyOf = [0, 1, 2, 3, 4, 5].map((n) =>
      kind({ mark, next: { $ref: '#' }, n: { const: n } }),
    )
    let value = { n: last }
    for (let level = 0; level < depth; level++) value = { mark: null, next: value, n: 5, extra: 1 }
    expect(run(jsonSchema({ anyOf }), value).issues === undefined).toBe(last === 5)
    return looks
  }

  test.each([
    ['an input', (schema, value) => schema['~standard'].validate(value)],
    ['a response', (schema, value) => schema['~serializer']()(value)],
  ])('takes linear work for %s', (_side, run) => {
    for (const last of [5, 'wrong']) {
      expect(work(250, last, run)).toBeLessThan(work(5, last, run) * 100)
    }
  })
})
