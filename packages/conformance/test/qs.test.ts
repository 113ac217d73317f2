// Generated values, written by qs in each of its styles. Each comes back equal, or is refused.
//
// A value is not generated if qs writes the same text for another that fits the schema, since no
// reader could tell the two apart: null, an empty list or object, a list of one blank, a list that
// ends in `undefined`, and an object in which every field is optional.
import { isDeepStrictEqual } from 'node:util'
import { from, route, withVars } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { createRecorder, createRequest } from '@withvars/testing'
import { type } from 'arktype'
import * as fc from 'fast-check'
import qs from 'qs'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

const text = fc.oneof(
  fc.constantFrom('', 'on', '1', 'true', '{"a":1}', '["a"]'),
  fc.string({ unit: fc.constantFrom(...'aé😀&=+%#[]., 1'), maxLength: 3 }),
)
const number = fc.oneof(fc.integer(), fc.constantFrom(0, 0.5, -1.25, 1e21, 1e-7))

// A kind is one type in each library, with a generator of its values.
const scalars = [
  { values: text, zod: z.string(), valibot: v.string(), ark: 'string', json: { type: 'string' } },
  { values: number, zod: z.number(), valibot: v.number(), ark: 'number', json: { type: 'number' } },
  {
    values: fc.boolean(),
    zod: z.boolean(),
    valibot: v.boolean(),
    ark: 'boolean',
    json: { type: 'boolean' },
  },
  ...['all', ''].map((word) => ({
    values: fc.oneof(number, fc.constant(word)),
    zod: z.number().or(z.literal(word)).catch(-404),
    valibot: v.union([v.number(), v.literal(word)]),
    ark: `number | '${word}'`,
    json: { anyOf: [{ type: 'number' }, { const: word }] },
  })),
]

const isWritable = (list) => list.at(-1) !== undefined && !isDeepStrictEqual(list, [''])

const listOf = (item) => ({
  values: fc.array(item.values, { minLength: 1, maxLength: 3 }).filter(isWritable),
  zod: z.array(item.zod),
  valibot: v.array(item.valibot),
  ark: type(item.ark).array(),
  json: { type: 'array', items: item.json },
})

const tupleOf = (items) => ({
  values: fc.tuple(...items.map(({ values }) => values)).filter(isWritable),
  zod: z.tuple(items.map(({ zod }) => zod)),
  valibot: v.tuple(items.map(({ valibot }) => valibot)),
  ark: items.map(({ ark }) => ark),
  json: { type: 'array', prefixItems: items.map(({ json }) => json) },
})

const recordOf = (item) => ({
  values: fc.dictionary(fc.constantFrom('0', '1', '42', 'k', 'x.y', 'é &', 'k]', ''), item.values, {
    minKeys: 1,
    maxKeys: 2,
    noNullPrototype: true,
  }),
  zod: z.record(z.string(), item.zod),
  valibot: v.record(v.string(), item.valibot),
  ark: { '[string]': item.ark },
  json: { type: 'object', additionalProperties: item.json },
})

/** A field `id` is required. Those before and after it are not. */
function objectOf(fields) {
  const required = 'id' in fields ? ['id'] : []
  const each = (library, optional) =>
    mapValues(fields, (kind, name) => (name === 'id' ? kind[library] : optional(kind[library])))
  const arkFields = Object.entries(fields).map(([name, { ark }]) => [
    name === 'id' ? name : `${name}?`,
    ark,
  ])
  return {
    values: fc.record(
      mapValues(fields, ({ values }) => values),
      { requiredKeys: required, noNullPrototype: true },
    ),
    zod: z.object(each('zod', z.optional)),
    valibot: v.object(each('valibot', v.optional)),
    ark: Object.fromEntries(arkFields),
    json: { type: 'object', properties: each('json', (json) => json), required },
  }
}

const maybeNumber = {
  values: fc.option(number, { nil: undefined, freq: 2 }),
  zod: z.number().optional(),
  valibot: v.optional(v.number()),
  ark: 'number | null',
  json: { type: ['number', 'null'] },
}

const scalar = fc.constantFrom(...scalars)
function kinds(depth) {
  if (depth === 0) return scalar
  const inner = kinds(depth - 1)
  return fc.oneof(
    scalar,
    inner.map(listOf),
    objects(depth - 1).map(listOf),
    fc.tuple(scalar, scalar).map(tupleOf),
    fc.constantFrom(listOf(maybeNumber), tupleOf([maybeNumber, maybeNumber])),
    inner.map(recordOf),
    objects(depth - 1),
  )
}
function objects(depth) {
  return fc.record({ a: kinds(depth), id: scalar, 'b.c': kinds(depth) }).map(objectOf)
}

const libraries = {
  Zod: ({ zod }) => zod,
  Valibot: ({ valibot }) => valibot,
  ArkType: ({ ark }) => type(ark),
  'JSON Schema': ({ json }) => jsonSchema(json),
}

/** These cannot show that a list's item may be `undefined`, so one that was left out is null. */
const usesNull = ['ArkType', 'JSON Schema']

const styles = ['indices', 'brackets', 'repeat'].flatMap((arrayFormat) =>
  [false, true].map((allowDots) => ({ arrayFormat, allowDots })),
)

const REFUSED = Symbol('refused')

function readerOf(source) {
  let got
  const keep = (_req, res, vars) => {
    got = vars.source
    res.end()
  }
  const endpoint = withVars({ source }, keep, { errors: 'throw' })
  return async (...request) => {
    try {
      await endpoint(createRequest(...request), createRecorder())
      return got
    } catch (error) {
      if (!error.issues) throw error
      return REFUSED
    }
  }
}

const hasHole = (value) =>
  value === undefined || (typeof value === 'object' && Object.values(value).some(hasHole))

/** Brackets cannot hold these keys. */
const hasOddKey = (value) => /"(k])?":/.test(JSON.stringify(value))

const show = (value) => JSON.stringify(value) ?? 'refused'

const headers = { 'content-type': 'application/x-www-form-urlencoded' }
const samples = []
for (const [seed, kind] of (await fc.sample(objects(2), { seed: 1, numRuns: 40 })).entries()) {
  samples.push({ kind, values: await fc.sample(kind.values, { seed, numRuns: 6 }) })
}

test('there are values to compare', () => {
  expect(samples.flatMap(({ values }) => values)).toHaveLength(240)
})

test.each(Object.keys(libraries))(
  'what qs writes comes back in %s, or is refused',
  async (name) => {
    const wrong = []
    for (const { kind, values } of samples) {
      const schema = libraries[name](kind)
      const [whole, named, form] = [
        from.queryObject(schema),
        from.queryObject('f', schema),
        from.form(schema),
      ].map(readerOf)
      for (const value of values) {
        const expected = usesNull.includes(name) ? JSON.parse(JSON.stringify(value)) : value
        for (const style of styles) {
          const hasIndexes = style.arrayFormat === 'indices'
          // Only an index shows that an item was left out.
          if (!hasIndexes && hasHole(value)) continue
          const body = qs.stringify(value, style)
          const mustBeRead = hasIndexes && !style.allowDots && !hasOddKey(value)
          for (const back of [
            await whole(`/?${body}`),
            await named(`/?${qs.stringify({ f: value }, style)}`),
            await form('/', { headers, body }),
          ]) {
            const isRight = back === REFUSED ? !mustBeRead : isDeepStrictEqual(back, expected)
            if (!isRight)
              wrong.push(`${decodeURIComponent(body)} is ${show(value)}, not ${show(back)}`)
          }
        }
      }
    }
    wrong.sort((a, b) => a.length - b.length)
    expect([...new Set(wrong)].slice(0, 5), `${wrong.length} came back wrong`).toEqual([])
  },
)

/** The same value, with each object's fields in an order that `ranks` decides. */
function shuffled(value, ranks) {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map((item) => shuffled(item, ranks))
  const fields = Object.entries(mapValues(value, (field) => shuffled(field, ranks)))
  return Object.fromEntries(fields.sort(() => ranks.pop() ?? 1))
}

test.each(Object.keys(libraries))(
  'rows with no index come back in %s, or are refused, in any order of their fields',
  async (name) => {
    const digit = { ...scalars[1], values: fc.nat(9) }
    const pair = objectOf({ id: digit, x: digit })
    const rows = [
      objectOf({ a: digit, id: digit, b: listOf(digit), c: pair }),
      objectOf({ a: digit, id: listOf(digit) }),
      objectOf({ a: digit, id: pair }),
      objectOf({ a: digit, b: digit }),
      recordOf(digit),
    ]
    const order = fc.array(fc.constantFrom(-1, 1), { minLength: 60, maxLength: 60 })
    let readCount = 0
    for (const row of rows) {
      const kind = objectOf({ id: listOf(row) })
      const read = readerOf(from.queryObject(libraries[name](kind)))
      for (const [value, ranks] of await fc.sample(fc.tuple(kind.values, order), {
        seed: 1,
        numRuns: 150,
      })) {
        if (hasOddKey(value) || /{}|"\d+":/.test(JSON.stringify(value))) continue
        const query = qs.stringify(shuffled(value, ranks), { arrayFormat: 'brackets' })
        const back = await read(`/?${query}`)
        if (back === REFUSED) continue
        expect(back, query).toEqual(value)
        readCount++
      }
    }
    expect(readCount).toBeGreaterThan(150)
  },
)

test('what url() writes for the same values comes back', async () => {
  for (const { kind, values } of samples) {
    const source = from.queryObject(kind.zod)
    const { url } = route('GET /', { source }, () => {})
    const read = readerOf(source)
    for (const value of values.filter((each) => !hasOddKey(each))) {
      expect(await read(url({ source: value }))).toStrictEqual(value)
    }
  }
})

test('with no schema to say what they are, numeric keys and lists come back', async () => {
  const read = readerOf(from.queryObject(z.looseObject({})))
  const key = fc.constantFrom('1', '7', '42', '007', 'k')
  const { nested } = fc.letrec((tie) => ({
    nested: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.array(tie('nested'), { minLength: 1, maxLength: 3 }),
      fc.dictionary(key, tie('nested'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    ),
  }))
  for (const a of await fc.sample(nested, { seed: 1, numRuns: 300 })) {
    expect(await read(`/?${qs.stringify({ a })}`)).toEqual({ a })
  }
})
