// We are a guest: the app's filters run, its code is not run to probe it, and its objects stay.
import { spawnSync } from 'node:child_process'
import Router15 from '@koa/router'
import { from, param, route, withVars } from '@withvars/core'
import { mount as onExpress } from '@withvars/express'
import { mount as onHono } from '@withvars/hono'
import { mount as onKoa } from '@withvars/koa'
import { openapi } from '@withvars/openapi'
import { createClient, createRecorder, createRequest } from '@withvars/testing'
import express5 from 'express'
import express4 from 'express4'
import { Hono } from 'hono'
import Koa from 'koa'
import Router13 from 'koa-router13'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z44 } from 'zod44'
import { at } from './compilers.ts'
import { echo } from './http.ts'

const showUser = route('GET /u', (_req, res) => res.json({ name: 'ada', passwordHash: 'secret' }))

describe.each([
  [4, express4],
  [5, express5],
])('Express %i', (_version, express) => {
  function wrap(holder, method, filter) {
    const [original, wasOwn] = [holder[method], Object.hasOwn(holder, method)]
    holder[method] = function json(body) {
      return original.call(this, filter(body))
    }
    onTestFinished(() => void (wasOwn && Object.assign(holder, { [method]: original })))
  }
  const filters = {
    json: ({ passwordHash: _, ...rest }) => rest,
    send: (text) => text.replace(',"passwordHash":"secret"', ''),
  }
  const holders = {
    'express.response': () => express.response,
    "a parent app's response": (parent) => parent.response,
    "the app's response": (_parent, child) => child.response,
  }

  describe.each(Object.entries(filters))('a wrapped %s', (method, filter) => {
    test.each(Object.entries(holders))('on %s applies', async (_name, holderOf) => {
      const [parent, child] = [express(), express()]
      onExpress(child, [showUser])
      await using client = createClient(parent.use(child))
      expect((await client.get('/u')).headers.has('etag')).toBe(false)
      wrap(holderOf(parent, child), method, filter)
      expect(await (await client.get('/u')).text()).toBe('{"name":"ada"}')
    })
  })
})

test.each([
  [13, Router13],
  [15, Router15],
])('mount runs no constructor of a subclass of @koa/router %i', async (_version, Router) => {
  let made = 0
  class Api extends Router {
    constructor({ version }) {
      super({ prefix: `/v${version}`, exclusive: true })
      made++
      onKoa(this, [route('GET /*rest', echo)])
    }
  }
  await using client = createClient(new Koa().use(new Api({ version: 1 }).routes()))
  expect([await (await client.get('/v1/a/b')).json(), made]).toEqual([{ rest: 'a/b' }, 1])
})

test("mount does not call a Hono app's getPath", () => {
  const getPath = vi.fn(() => '/')
  onHono(new Hono({ getPath }), [route('GET /a/', echo)])
  expect(getPath).not.toHaveBeenCalled()
})

describe("the app's Zod schemas", () => {
  async function read(schema, json) {
    const res = createRecorder()
    await withVars({ body: from.json(schema) }, echo)(createRequest('/', { json }), res)
    return res.result().json()
  }

  test('are not written to', async () => {
    const name = z.string().refine(async (text) => text !== 'taken', 'Taken')
    const schema = z.object({ name })
    const functions = () => [schema._zod.run, name._zod.run, name._zod.def.checks[0]._zod.check]
    const before = functions()
    expect(await read(schema, { name: 'ada' })).toEqual({ body: { name: 'ada' } })
    expect((await read(schema, { name: 'taken' })).detail).toBe('Invalid body at "name": Taken')
    expect(functions()).toEqual(before)
  })

  const Tree = z.object({
    n: z.int().refine((n) => n !== 13),
    get kids() {
      return z.array(Tree).default([])
    },
  })
  const Json = z.lazy(() => z.union([z.string().trim().refine(Boolean), z.array(Json)]))
  const kinds = z.strictObject({
    tree: Tree.optional(),
    json: Json.optional(),
    pet: z
      .discriminatedUnion('is', [
        z.object({ is: z.literal('cat') }),
        z.object({ is: z.literal('dog'), age: z.coerce.number().min(1) }),
      ])
      .optional(),
    pair: z.tuple([z.email(), z.stringbool()]).optional(),
    map: z.partialRecord(z.enum(['a']), z.string().transform(Number).catch(-1)).optional(),
    both: z
      .object({ a: z.int() })
      .and(z.object({ b: z.int() }))
      .optional(),
    tag: z.templateLiteral(['#', z.int()]).optional(),
    day: z.preprocess((text) => text && new Date(text), z.instanceof(Date).optional()).optional(),
  })
  test.each([
    { tree: { n: 1, kids: [{ n: 2 }] }, json: [' a ', ['b']], pet: { is: 'dog', age: '2' } },
    { pair: ['a@b.test', 'no'], map: { a: 5 }, both: { a: 1, b: 2 }, tag: '#1', day: '2026-01-01' },
    { tree: { n: 1, kids: [{ n: 13 }] }, json: [' '], pet: { is: 'cow' }, extra: 1 },
    { pair: ['a', 'maybe'], map: { b: '1' }, both: { a: 1 }, tag: '#1.5', day: 0 },
  ])('give the verdict that Zod does (%#)', async (input) => {
    const { data, error } = kinds.safeParse(input)
    const { body, issues } = await read(kinds, input)
    expect(body).toEqual(data && JSON.parse(JSON.stringify(data)))
    expect(issues).toEqual(error?.issues.map(({ path, message }) => ({ path, message })))
  })

  test('still parse after a request under zod/compile', () => {
    const options = { encoding: 'utf8', timeout: 30_000 }
    const { stdout, stderr } = spawnSync(process.execPath, [at('fixtures/zod-compile.ts')], options)
    expect(stdout + stderr).toBe('200 400 true false 200\n')
  })
})

describe('url() and a schema that transforms', () => {
  const Day = z.codec(z.iso.date(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString().slice(0, 10),
  })
  const Seconds = z.codec(z.string(), z.date(), {
    decode: (text) => new Date(text * 1000),
    encode: (date) => `${date / 1000}`,
  })
  const noon = new Date('2026-03-01T12:00Z')

  test('a codec encodes, wherever it stands', () => {
    const vars = {
      day: Day,
      at: from.query(param.list(Seconds)),
      on: from.query(z.stringbool({ truthy: ['y'] })),
    }
    expect(
      route('GET /:day', vars, echo).url({ day: new Date('2026-03-01'), at: [noon], on: true }),
    ).toBe('/2026-03-01?at=1772366400&on=y')
    expect(route('GET /:at', z.object({ at: Seconds }), echo).url({ at: noon })).toBe('/1772366400')
  })

  test("a codec's own rounding stands", () => {
    expect(route('GET /:day', { day: Day }, echo).url({ day: noon })).toBe('/2026-03-01')
  })

  test.each([
    [z.iso.date().transform((text) => new Date(text)), noon],
    [z.string().transform((text) => new Date(text * 1000)), noon],
    [
      v.pipe(
        v.string(),
        v.transform((text) => text * 100),
      ),
      150,
    ],
  ])('a value that would not come back throws, with the fix (%#)', (schema, value) => {
    expect(() => route('GET /:a', { a: schema }, echo).url({ a: value })).toThrow('use a codec')
  })

  test('a schema that may look something up is not run', () => {
    const exists = vi.fn()
    expect(route('GET /:a', { a: z.coerce.number().refine(exists) }, echo).url({ a: 1 })).toBe('/1')
    expect(exists).not.toHaveBeenCalled()
  })
})

test('openapi() names the Zod version that it needs', () => {
  const routes = [route('GET /', echo, { responses: { 200: z44.object({ at: z44.date() }) } })]
  expect(() => openapi(routes, { info: { title: 'A', version: '1' } })).toThrow(
    'needs Zod 4.5 or later, and this schema is of Zod 4.4',
  )
})
