// An object that has just its declared fields, in order, is copied in one step. That must not show.
import { jsonSchema } from '@withvars/json-schema'
import * as fc from 'fast-check'
import Type from 'typebox'
import { expect, test } from 'vitest'

const text = { type: 'string' }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const write = (schema, value) => jsonSchema(schema)['~serializer']()(value)
const Pair = object({ a: text, b: text })
const define = (target, name, field) => Object.defineProperty(target, name, field)

class Model {
  a = 'a'
  get b() {
    return 'b'
  }
}

test.each([
  ['frozen', Object.freeze({ a: 'a', b: Object.freeze(new String('b')) })],
  ['in another order', { b: 'b', a: 'a' }],
  ['with no prototype', Object.assign(Object.create(null), { a: 'a', b: 'b' })],
  ['of a class', new Model()],
  ['with an inherited field', Object.assign(Object.create({ b: 'b' }), { a: 'a' })],
  ['with a hidden field', define({ a: 'a' }, 'b', { value: 'b' })],
  ['with a hidden, undeclared field', define({ a: 'a', b: 'b' }, 'hash', { value: 'secret' })],
  ['with a symbol', { a: 'a', b: 'b', [Symbol('hash')]: 'secret' }],
  ['with a model in it', { a: 'a', b: { toJSON: (key) => key } }],
])('an object %s is written in the order of its schema', (_name, value) => {
  expect(write(Pair, value)).toEqual({ value: '{"a":"a","b":"b"}' })
})

test('a getter is read once, and an undeclared one never', () => {
  const reads = []
  const counted = (...names) =>
    names.reduce(
      (value, name) => define(value, name, { enumerable: true, get: () => `${reads.push(name)}` }),
      {},
    )
  const { value } = write({ items: Pair }, [counted('a', 'b'), counted('a', 'b', 'hash')])
  expect(value).toBe('[{"a":"1","b":"2"},{"a":"3","b":"4"}]')
  expect(reads).toEqual(['a', 'b', 'a', 'b'])
})

test('a proxy that lists more keys the second time sends none of them', () => {
  let asked = 0
  const ownKeys = () => (asked++ === 0 ? ['a', 'b'] : ['hash', 'a', 'b'])
  const value = new Proxy({ a: 'a', b: 'b', hash: 'secret' }, { ownKeys })
  expect(write(Pair, value)).toEqual({ value: '{"a":"a","b":"b"}' })
})

test("a refinement that edits what it sees does not reach the app's value", () => {
  const Row = Type.Refine(Type.Object({ a: Type.String() }), (row) => delete row.a)
  const value = { a: 'a' }
  write(Row, value)
  expect(value).toEqual({ a: 'a' })
})

test('a field named __proto__ stays a field', () => {
  const json = '{"__proto__":{"a":"a"}}'
  expect(write(object({ ['__proto__']: Pair }), JSON.parse(json))).toEqual({ value: json })
})

test('a hole in an array is null', () => {
  const rows = Object.assign([], { 1: { a: 'a', b: 'b' } })
  expect(write({ items: {} }, rows)).toEqual({ value: '[null,{"a":"a","b":"b"}]' })
})

test('an object is written alike whatever the order of its keys', async () => {
  const field = fc.constantFrom(
    {},
    text,
    { type: ['integer', 'null'] },
    { default: { a: 5 } },
    object({ a: {} }),
  )
  const row = fc
    .tuple(fc.dictionary(fc.constantFrom('a', 'b', 'c'), field, { minKeys: 2 }), fc.boolean())
    .map(([fields, additionalProperties]) =>
      object(Object.fromEntries(Object.entries(fields).sort(([a], [b]) => a.localeCompare(b))), {
        ...(!additionalProperties && { additionalProperties }),
      }),
    )
  const rows = fc.array(row, { minLength: 2, maxLength: 3 })
  const schemas = fc.oneof(
    row,
    rows.map((anyOf) => ({ anyOf })),
    rows.map((allOf) => ({ allOf })),
  )
  const item = fc.constantFrom(
    ...['a', 1, true, null, undefined, Number.NaN, 2n ** 63n, new Date(0), Symbol('a'), () => {}],
    ...[new Number(1), { toJSON() {} }, { a: 1, hash: 'secret' }, [undefined]],
  )
  const entries = fc
    .tuple(fc.subarray(['a', 'b', 'c'], { minLength: 2 }), fc.tuple(item, item, item))
    .map(([names, items]) => names.map((name, index) => [name, items[index]]))
  const values = await fc.sample(entries, { seed: 31, numRuns: 200 })

  for (const schema of await fc.sample(schemas, { seed: 31, numRuns: 60 })) {
    const write = jsonSchema(schema)['~serializer']()
    for (const each of values) {
      const [ordered, reversed] = [each, each.toReversed()].map((list) =>
        write(Object.freeze(Object.fromEntries(list))),
      )
      expect(ordered).toEqual(reversed)
    }
  }
})
