import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { param } from './param.ts'

// Each parser's accepted and refused forms are in the conformance suite.

const parse = (schema, text) => schema['~standard'].validate(text)
const runs = { seed: 1, numRuns: 1000 }
const near = fc.string({ unit: fc.constantFrom(...'0123456789-+.eExn /\\:T', '2024-', 'true') })

test.each([
  [param.int(), Number.isSafeInteger],
  [param.number(), Number.isFinite],
  [param.bigint(), (value) => typeof value === 'bigint'],
  [param.boolean(), (value) => typeof value === 'boolean'],
  [param.uuid(), (value) => value.length === 36],
  [param.date(), (value) => value.getTime() % 86_400_000 === 0],
  [param.oneOf(['1']), (value) => value === '1'],
  [param.match(/\d+/g), (value) => !/\D/.test(value)],
  [param.string({ max: 3 }), (value) => [...value].length <= 3],
  [param.path(), (value) => !value.split('/').includes('..') && value[0] !== '/'],
])('any input gives a sound value or says what was expected (%#)', (schema, isSound) => {
  fc.assert(
    fc.property(fc.oneof(near, fc.string({ unit: 'binary' }), fc.anything()), (input) => {
      const { value, issues } = parse(schema, input)
      if (issues) expect(issues).toEqual([{ message: expect.stringMatching(/^Expected \w/) }])
      else expect(isSound(value)).toBe(true)
    }),
    runs,
  )
})

test.each([
  ['int', fc.maxSafeInteger(), String],
  ['number', fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0), String],
  ['bigint', fc.bigInt(), String],
  ['uuid', fc.uuid(), (id) => id.toUpperCase()],
  [
    'date',
    fc.nat(2e6).map((days) => new Date(days * 86_400_000)),
    (day) => day.toJSON().slice(0, 10),
  ],
])('%s reads back what was written', (name, values, write) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(parse(param[name](), write(value))).toEqual({ value })
    }),
    runs,
  )
})

test('bigint stops at 100 digits', () => {
  expect(parse(param.bigint(), '9'.repeat(100))).toEqual({ value: 10n ** 100n - 1n })
  expect(parse(param.bigint(), '9'.repeat(101)).issues[0].message).toContain('100 digits')
})

test.each([
  [() => param.int({ min: 2, max: 1 }), 'No value is at least 2 and at most 1'],
  [() => param.oneOf([]), 'takes an array of strings'],
  [() => param.optional(param.int), 'takes a schema'],
])('a parser that could never work throws where it is made (%#)', (make, message) => {
  expect(make).toThrow(message)
})
