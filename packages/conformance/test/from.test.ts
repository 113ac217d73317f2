import { from, param, route, withVars } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { createRecorder, createRequest } from '@withvars/testing'
import { type } from 'arktype'
import * as fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'

const ok = () => {}
const body = from.json(z.object({}))
const id = from.query(param.int())

test.each([
  [() => route('GET /:id', { id }, ok), '"id" is in the path, so give from.query() another key'],
  [() => toFetchHandler([route('GET /', { id }, ok)], { prefix: '/:id' }), '"id" is in the path'],
  [() => route('GET /', { body }, ok), 'no body for "body"'],
  [() => route('HEAD /', { form: from.form({}) }, ok), 'no body for "form"'],
  [() => withVars({ body, form: from.form({}) }, ok), 'keep only one of "body" and "form"'],
  [() => withVars(body, ok), 'Give the from var a key'],
  [() => param.optional(id), 'cannot hold a from var'],
  [() => from.query('page'), 'takes a schema'],
  [() => from.json({ type: 'object' }), 'Wrap TypeBox or JSON Schema in jsonSchema()'],
  [() => from.form(z.string()), 'takes an object schema'],
  [() => from.queryObject(param.int()), 'takes an object schema'],
  [() => from.queryObject('', z.object({})), 'empty name'],
  [() => from.request(z.string()), 'takes a function'],
  [() => from.query(z.date()), 'cannot take text'],
  [() => from.query(z.array(z.date()).optional()), 'cannot take text'],
  [() => from.query(param.list(z.set(z.string()))), 'cannot take text'],
  [() => from.query(z.object({})), 'use from.queryObject()'],
  [() => from.header(v.optional(v.date())), 'cannot take text'],
  [() => from.cookie(type('Date')), 'cannot take text'],
  [() => from.form({ born: z.date() }), 'The field "born" has a schema that cannot take text'],
  [() => from.form(z.object({ a: z.array(z.object({ b: z.date() })) })), 'The field "a[0][b]"'],
  [() => from.queryObject(type({ 'since?': 'Date' })), 'The field "since"'],
])('a mistake throws where it is defined (%#)', (define, message) => {
  expect(define).toThrow(message)
})

/** The vars that a request gives, with no promise unless one of them needs it. */
function varsOf(schema, target, options) {
  let got
  const endpoint = withVars(schema, (_req, res, vars) => {
    got = vars
    res.end()
  })
  expect(endpoint(createRequest(target, options), createRecorder())).toBeUndefined()
  return got
}

test('vars that need no promise make none', () => {
  const schema = {
    user: from.request(() => 'ada'),
    n: from.query(param.list(z.string().transform(Number))),
    host: from.header('x-a', v.optional(v.string())),
  }
  expect(varsOf(schema, '/?n=1')).toEqual({ user: 'ada', n: [1] })
})

test('one request cannot change a fallback for the next', () => {
  const schema = { days: from.query(param.optional(param.list(param.date()), [new Date(0)])) }
  const { days } = varsOf(schema, '/')
  days[0].setTime(1)
  days.push(null)
  expect(varsOf(schema, '/')).toEqual({ days: [new Date(0)] })
})

test("an absent from var does not take the router's param of that name", () => {
  const schema = { user: from.request(ok), id: from.query(param.optional(param.int())) }
  expect(varsOf(schema, '/', { params: { user: 'admin', id: '1' } })).toEqual({})
})

const schema = {
  ids: param.list(param.int(), { separator: ',' }),
  q: from.query('q[x]', param.optional(param.string())),
  tags: from.query('tag', param.list(param.string())),
  words: from.query(param.list(param.string(), { separator: '|' })),
  n: from.query(param.number()),
  on: from.query(param.boolean()),
  day: from.query(param.optional(param.date())),
  at: from.query(param.optional(param.dateTime())),
  zod: from.query(param.optional(z.iso.datetime().transform((text) => new Date(text)))),
}
const search = route('GET /s/:ids', schema, ok)
const least = { ids: [1], n: 0, on: false }

test('url() leaves out what is absent, and writes dates as their parsers read them', () => {
  const midnight = new Date(0)
  expect(search.url({ ...least, q: '', tags: [], day: undefined })).toBe('/s/1?n=0&on=false')
  expect(decodeURIComponent(search.url({ ...least, day: midnight, at: midnight }))).toBe(
    '/s/1?n=0&on=false&day=1970-01-01&at=1970-01-01T00:00:00.000Z',
  )
})

test.each([
  { words: ['a|b'] },
  { words: [' a'] },
  { ids: [] },
  { ids: [1.5] },
  { day: new Date(1) },
  { at: new Date(Number.NaN) },
  { tags: Array(1001).fill('a') },
])('url() refuses what could not come back (%#)', (vars) => {
  expect(() => search.url({ ...least, ...vars })).toThrow('cannot carry')
})

test('what url() writes, the parser reads back', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constantFrom(...'&=+%#[] ,'),
  )
  const text = fc.string({ unit, minLength: 1 }).filter(Boolean)
  const time = fc.date({ min: new Date(0), max: new Date('9999-01-01'), noInvalidDate: true })
  const day = fc.nat(2e6).map((days) => new Date(days * 86_400_000))
  const vars = fc.record(
    {
      ids: fc.array(fc.maxSafeInteger(), { minLength: 1 }),
      q: text,
      tags: fc.array(text),
      words: fc.array(text.filter((each) => each === each.trim() && !each.includes('|'))),
      n: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      on: fc.boolean(),
      day,
      at: fc.oneof(time, day),
      zod: fc.oneof(time, day),
    },
    { requiredKeys: ['ids', 'tags', 'words', 'n', 'on'] },
  )
  fc.assert(
    fc.property(vars, (given) => {
      const url = search.url(given)
      expect(varsOf(schema, url, { params: search.match(url) })).toEqual(given)
    }),
    { seed: 1, numRuns: 500 },
  )
})
