import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { param } from '../param/param.ts'
import { flatFieldsOf, readFlat } from './flat-fields.ts'
import { ObjectReader } from './object-reader.ts'
import { wantsOf } from './wants.ts'

const NAMES = ['a', 'b-c', 'constructor', 'a.b', 'a[]', '0', '']
const part = fc.constantFrom(
  z.string(),
  z.number().optional(),
  z.coerce.number().default(1),
  z.boolean(),
  z.bigint().nullable(),
  z.enum(['on', '1', '']),
  z.number().or(z.literal('x')),
  z.unknown(),
  z.array(z.number()),
  z.string().or(z.array(z.string())),
  z.object({ b: z.number() }),
)
const object = fc
  .dictionary(fc.constantFrom(...NAMES), part, { minKeys: 3, noNullPrototype: true })
  .map((fields) => z.object(fields))
const schemas = fc.oneof(
  object,
  object.map((each) => each.optional()),
  object.map((each) => param.optional(each)),
  object.map((each) => each.catchall(z.number())),
  object.map((each) => each.or(z.string())),
  object.map((each) => each.or(z.array(z.number()))),
  object.map((each) =>
    each.extend({ a: z.literal('x') }).or(z.object({ a: z.literal('on'), 'b-c': z.number() })),
  ),
)
const sent = fc.array(
  fc.tuple(
    fc.constantFrom('a', 'a', 'b-c', 'b-c', 'other', '__proto__', ...NAMES),
    fc.constantFrom('1', '0', '2.5', 'x', 'on', 'true', '{"b":1}', '', null, undefined),
  ),
  { maxLength: 3 },
)

test.each(['', 'filter'])('flat fields give the object that the tree gives, under "%s"', (name) => {
  let compared = 0
  const property = fc.property(schemas, fc.array(sent, { minLength: 20 }), (schema, queries) => {
    const reader = new ObjectReader(schema, 'query', name)
    const flat = flatFieldsOf(wantsOf(schema), name)
    for (const query of queries) {
      const fields = query.map(([key, value]) => [name ? `${name}[${key}]` : key, value])
      const given = readFlat(flat, fields)
      if (!given) continue
      expect(Object.entries(given)).toStrictEqual(Object.entries(reader.inputOf(fields)))
      compared++
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(compared).toBeGreaterThan(300)
})

test('an issue in a flat field names it as it was sent', () => {
  const reader = new ObjectReader(z.object({ min: z.number(), max: z.number() }), 'query', 'price')
  const { issues } = reader.check([['price[min]', 'x']])
  expect(issues.map(({ path }) => path)).toEqual([['price[min]'], ['price[max]']])
})
