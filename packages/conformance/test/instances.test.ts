// A response schema decides what is sent of a class instance, whatever its `toJSON()` gives.
import { from, param, route, withVars } from '@withvars/core'
import { createRecorder, createRequest } from '@withvars/testing'
import { type } from 'arktype'
import Joi from 'joi'
import Joi17 from 'joi17'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { echo } from './http.ts'

async function sent(schema, value) {
  const res = createRecorder()
  const options = { responses: { 200: schema } }
  await withVars((_req, res) => res.json(value), options)(createRequest('/'), res)
  return res.result().json()
}

const at = new Date(0)
const row = () => ({ id: 1, at, secret: 's' })
class OwnFields {
  id = 1
  at = at
  secret = 's'
  toJSON() {
    return { ...row(), at: at.toISOString() }
  }
}
class Private {
  #row = row()
  get id() {
    return this.#row.id
  }
  get at() {
    return this.#row.at
  }
  toJSON() {
    return this.#row
  }
}
class Holder {
  constructor(users) {
    this.users = users
    this.self = this
  }
}
const users = {
  'own fields': () => new OwnFields(),
  'private fields': () => new Private(),
  'a toJSON of its own': () => ({ id: 1, at, toJSON: row }),
  'a frozen instance': () => Object.freeze(new OwnFields()),
}

const strip = { stripUnknown: true }
const ArkUser = type({ '+': 'delete', id: 'number', at: 'Date' })
describe.each([
  ['ArkType', ArkUser, (user) => type({ '+': 'delete', users: user.array() })],
  [
    'Joi',
    Joi.object({ id: Joi.number(), at: Joi.date() }).options(strip),
    (user) => Joi.object({ users: Joi.array().items(user) }).options(strip),
  ],
  ['Zod', z.object({ id: z.number(), at: z.date() }), (user) => z.object({ users: z.array(user) })],
  [
    'Valibot',
    v.object({ id: v.number(), at: v.date() }),
    (user) => v.object({ users: v.array(user) }),
  ],
])('%s', (_library, User, listOf) => {
  test.each(Object.entries(users))('sends only what is declared, given %s', async (_name, make) => {
    const expected = { id: 1, at: at.toJSON() }
    const user = make()
    expect(await sent(User, user)).toEqual(expected)
    expect(await sent(listOf(User), new Holder([user, user]))).toEqual({
      users: [expected, expected],
    })
    expect(JSON.stringify(user)).toBe(JSON.stringify(make()))
  })
})

describe('where the schema drops nothing', () => {
  class Card {
    #digits = '4242'
    number = '4242'
    pin = 1234
    lastTwo() {
      return this.#digits.slice(2)
    }
    toJSON() {
      return { number: '**42' }
    }
  }

  test.each([
    ['unknown', type('unknown')],
    ['an open object', type({ number: 'string' })],
    ['instanceOf', type.instanceOf(Card)],
    ['a call of toJSON', type.instanceOf(Card).pipe((card) => card.toJSON())],
    ["Joi's any", Joi.any()],
    ["Joi's open object", Joi.object({ number: Joi.string() }).unknown()],
  ])('toJSON() still hides what it hides: %s', async (_name, schema) => {
    expect(await sent(schema, new Card())).toEqual({ number: '**42' })
  })

  test("a transform has the instance's methods", async () => {
    const LastTwo = type.instanceOf(Card).pipe((card) => card.lastTwo())
    expect(await sent(LastTwo, new Card())).toBe('42')
  })

  test('other values are written as JSON.stringify writes them', async () => {
    const text = '{"__proto__":{"a":1}}'
    const value = [new URL('http://a.test'), Buffer.from('a'), new Map(), [[]], JSON.parse(text)]
    expect(JSON.stringify(await sent(type('unknown'), value))).toBe(JSON.stringify(value))
  })
})

test('a schema that refuses undeclared fields refuses those of toJSON()', async () => {
  const Closed = type({ '+': 'reject', id: 'number', at: 'Date' })
  await expect(sent(Closed, new Private())).rejects.toThrow('fails its schema')
})

describe('a schema of Joi 17', () => {
  const schema = Joi17.object({ id: Joi17.string() })
  const readsBody = withVars((req) => req.json(schema))
  test.each([
    ['all the vars', () => route('GET /:id', schema, echo)],
    ['one var', () => route('GET /:id', { id: Joi17.string() }, echo)],
    ['a body', () => from.json(schema)],
    ['a form', () => from.form(schema)],
    ['a query', () => from.query(Joi17.string())],
    ['a query object', () => from.queryObject(schema)],
    ['a list', () => param.list(Joi17.string())],
    ['a response', () => route('GET /', echo, { responses: { 200: schema } })],
    ['req.json()', () => readsBody(createRequest('/', { json: {} }), createRecorder())],
  ])('as %s gets an error that names Joi 18', async (_name, use) => {
    await expect(async () => use()).rejects.toThrow('use Joi 18')
  })
})

test('what a schema leaves open is sent as JSON.stringify writes it', async () => {
  const value = { boxed: Object('ab'), named: { toJSON: (key) => ({ key }) } }
  expect(await sent(type({ boxed: 'unknown', named: 'unknown' }), value)).toEqual({
    boxed: 'ab',
    named: { key: 'named' },
  })
})
