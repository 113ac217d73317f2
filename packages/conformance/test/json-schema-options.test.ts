import { jsonSchema } from '@withvars/json-schema'
import { Ajv } from 'ajv'
import Type from 'typebox'
import { expect, test } from 'vitest'

const text = { type: 'string' }
const integer = { type: 'integer' }
const object = (properties, more) => ({ type: 'object', properties, ...more })
const validate = (schema, ajv, value) => jsonSchema(schema, { ajv })['~standard'].validate(value)

const Post = object({
  title: { ...text, default: 'New' },
  rows: { type: 'array', items: object({ n: integer }) },
  closed: object({ a: text }, { additionalProperties: false }),
  counts: object({}, { additionalProperties: integer }),
  free: { type: 'object' },
})
const posts = [
  { title: 'a', author_id: 1, rows: [{ n: 1, x: 1 }], free: { x: 1 } },
  { closed: { a: 'a', x: 1 } },
  { counts: { a: 1, b: 'x' } },
  { title: '' },
  { title: null },
  { title: 5, rows: [{ n: '5' }, { n: '6' }] },
]

test.each([
  { removeAdditional: 'all' },
  { removeAdditional: 'failing' },
  { removeAdditional: false },
  { useDefaults: false },
  { useDefaults: 'empty' },
  { coerceTypes: true },
  { allErrors: true },
])('with %o, the result is that of Ajv itself', (ajv) => {
  const theirs = new Ajv({ removeAdditional: true, useDefaults: true, ...ajv }).compile(Post)
  const ours = jsonSchema(Post, { ajv })['~standard']
  for (const post of posts) {
    const [given, value] = [structuredClone(post), structuredClone(post)]
    expect(ours.validate(given)).toEqual(
      theirs(value)
        ? { value }
        : { issues: theirs.errors.map((error) => expect.objectContaining(error)) },
    )
    expect(given).toEqual(post)
  }
})

const [a, b] = [object({ a: text }), object({ b: text })]
const closed = (schema) => ({ ...schema, additionalProperties: false })

test.each([
  [{ anyOf: [{ ...a, required: ['a'] }, b] }, { b: 'b' }],
  [{ anyOf: [a, b] }, { b: 'b' }],
  [{ anyOf: [a, b] }, { a: 'a', b: 'b' }],
  [{ anyOf: [a, closed(b)] }, { b: 'b' }],
  [{ oneOf: [closed(a), closed(b)] }, { b: 'b' }],
  [{ allOf: [a, b] }, { a: 'a', b: 'b' }],
])("with 'all', each part keeps its own fields (%#)", (schema, value) => {
  expect(validate(schema, { removeAdditional: 'all' }, { ...value, x: 1 })).toEqual({ value })
})

test("the app's formats and keywords judge inputs and responses, for that schema alone", () => {
  const even = { keyword: 'x-even', validate: (_on, value) => value % 2 === 0 }
  const ajv = { formats: { email: /@example\.com$/ }, keywords: [even] }
  const rules = object({ to: { ...text, format: 'email' }, n: { 'x-even': true } })
  const schema = jsonSchema(rules, { ajv })
  const values = [{ to: 'a@example.com', n: 2 }, { to: 'a@example.org' }, { n: 1 }]
  for (const run of [schema['~standard'].validate, schema['~serializer']()]) {
    expect(values.map((value) => run(value).issues?.[0].keyword)).toEqual([
      undefined,
      'format',
      'x-even',
    ])
  }
  expect(values.map((value) => validate(rules, {}, value))).toEqual(
    values.map((value) => ({ value })),
  )
})

test('coerceTypes converts a whole input, and no response', () => {
  const schema = jsonSchema(integer, { ajv: { coerceTypes: true } })
  expect(schema['~standard'].validate('5')).toEqual({ value: 5 })
  expect(schema['~serializer']()('5').issues).toMatchObject([{ keyword: 'type' }])
})

test('an unknown keyword throws, unless strict is false', () => {
  const schema = { ...text, minLenght: 2 }
  expect(() => validate(schema, { allErrors: true }, 'a')).toThrow('unknown keyword')
  expect(validate(schema, { strict: false }, 'a')).toEqual({ value: 'a' })
})

test('a $ref finds a schema in the option schemas', () => {
  expect(validate({ $ref: 'Id' }, { schemas: { Id: integer } }, 'a').issues).toMatchObject([
    { keyword: 'type' },
  ])
})

test('with allErrors, a refinement still sees only a value of its type', () => {
  const name = Type.Refine(Type.String(), (name) => name.toLowerCase() !== 'root')
  const keywords = (value) =>
    validate(name, { allErrors: true }, value).issues.map((issue) => issue.keyword)
  expect([keywords(5), keywords('Root')]).toEqual([['type'], ['refine']])
})

test.each([
  ['a new format', 'slug', /^[a-z]+$/],
  ['a function', 'slug', (value) => value === 'abc'],
  ['a definition', 'slug', { type: 'string', validate: /^[a-z]+$/ }],
  ['one that replaces a usual format', 'uuid', /^[a-z]+$/],
])("%s applies at every place, and picks a union's choice", (_name, format, rule) => {
  const id = { ...text, format }
  const [good, bad] = ['abc', '123e4567-e89b-12d3-a456-426614174000']
  const runs = (rules, more) => {
    const schema = jsonSchema(rules, { ajv: { formats: { [format]: rule }, ...more } })
    return [schema['~standard'].validate, schema['~serializer']()]
  }
  const places = [
    [id, (id) => id],
    [{ items: id }, (id) => [id]],
    [{ allOf: [a, object({ id })] }, (id) => ({ id })],
    [{ additionalProperties: true, propertyNames: id }, (id) => ({ [id]: 1 })],
    [object({ id: { $ref: '#/$defs/id' } }, { $defs: { id } }), (id) => ({ id })],
    [object({ id, next: { $ref: '#' } }), (id) => ({ next: { next: { id } } })],
  ]
  for (const [rules, make] of places) {
    for (const run of [...runs(rules), ...runs(rules, { coerceTypes: true })]) {
      expect(run(make(good)).issues).toBeUndefined()
      expect(run(make(bad)).issues[0].keyword).toBe('format')
    }
  }

  const [first, second] = [object({ id, a: text }), object({ id: text, b: text })].map(closed)
  // biome-ignore lint/suspicious/noThenProperty: It is JSON Schema's keyword.
  const byIf = { if: object({ id }), then: first, else: second }
  for (const rules of [{ anyOf: [first, second] }, byIf]) {
    const [read, write] = runs(rules)
    for (const value of [
      { id: good, a: 'a' },
      { id: bad, b: 'b' },
    ]) {
      const given = { a: 'a', b: 'b', ...value }
      expect([read(given).value, JSON.parse(write(given).value)]).toEqual([value, value])
    }
  }
})
