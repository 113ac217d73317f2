// Under `inherit`, Fastify's own validator judges the inputs of a jsonSchema().
import { Type as OldType } from '@sinclair/typebox'
import { TypeCompiler } from '@sinclair/typebox/compiler'
import { withVars as inCore } from '@withvars/core'
import { from, HttpError, mount, param, route, withVars } from '@withvars/fastify'
import { jsonSchema } from '@withvars/json-schema'
import Fastify5 from 'fastify'
import Fastify4 from 'fastify4'
import Type from 'typebox'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { echo } from './http.ts'

const inherit = true
const object = (properties) => ({ type: 'object', properties })
const Note = object({ title: { type: 'string' } })

async function send(app, url, payload, headers) {
  const reply = await app.inject({ method: payload ? 'POST' : 'GET', url, payload, headers })
  return reply.statusCode === 200 ? reply.json() : reply.statusCode
}

describe.each([
  ['Fastify 4', Fastify4],
  ['Fastify 5', Fastify5],
])('%s', (_name, Fastify) => {
  const withAjv = (customOptions) => Fastify({ ajv: { customOptions } })

  test("the app's options apply wherever a body is read, and only under inherit", async () => {
    const schema = jsonSchema(Note)
    const vars = { note: from.json(schema) }
    const app = withAjv({ removeAdditional: 'all' })
    const routes = [
      route('POST /var', vars, echo),
      route('POST /optional', { note: from.json(param.optional(schema)) }, echo),
      route('POST /read', async (req, res) => res.json({ note: await req.json(schema) })),
      route('POST /inner', inCore(vars, echo)),
      route('POST /off', vars, echo, { inherit: false }),
    ]
    mount(app, routes, { inherit })
    app.post('/with', withVars(vars, echo, { inherit }))
    for (const path of ['/var', '/optional', '/read', '/inner', '/with']) {
      expect(await send(app, path, { title: 5, author_id: 1 })).toEqual({ note: { title: '5' } })
    }
    const note = { title: 'a', author_id: 1 }
    expect(await send(app, '/off', note)).toEqual({ note })
  })

  test("the app's formats and keywords apply in every place", async () => {
    const app = withAjv({
      formats: { slug: /^[a-z]+$/ },
      keywords: [{ keyword: 'short', validate: (_, text) => text.length < 4 }],
    })
    const Slug = { type: 'string', format: 'slug', short: true }
    expect(() => jsonSchema(Slug)).toThrow('name it in the option ajv')
    const ajv = { formats: { slug: true }, keywords: ['short'] }
    const [slug, whole] = [jsonSchema(Slug, { ajv }), jsonSchema(object({ a: Slug }), { ajv })]
    const routes = [
      route('GET /path/:a', { a: slug }, echo),
      route('GET /params/:a', whole, echo),
      route('GET /needed/:a', { b: from.request({ a: slug }, () => 1) }, echo),
      route('GET /query/:_', { a: from.query(slug) }, echo),
      route('GET /list/:_', { a: from.query(param.list(slug)) }, echo),
      route('GET /object/:_', { all: from.queryObject(whole) }, echo),
      route('GET /header/:_', { a: from.header(slug) }, echo),
    ]
    mount(app, routes, { inherit })
    for (const { path } of routes) {
      const at = (a) => send(app, `${path.replace(/:.*/, a)}?a=${a}`, undefined, { a })
      const got = [await at('abc'), await at('ABC'), await at('abcd')]
      expect(got, path).toEqual([expect.any(Object), 400, 400])
    }
  })

  test("refinements, a root's default and the schema's own options still apply", async () => {
    const even = Type.Refine(Type.Integer(), (n) => n % 2 === 0)
    const vars = {
      size: from.query(jsonSchema({ type: 'integer', default: 10 })),
      note: from.json(jsonSchema(Type.Object({ even }), { ajv: { removeAdditional: 'all' } })),
    }
    const app = Fastify()
    mount(app, [route('POST /', vars, echo)], { inherit })
    expect(await send(app, '/', { even: '2', more: 1 })).toEqual({ size: 10, note: { even: 2 } })
    expect(await send(app, '/?size=3', { even: 2 })).toMatchObject({ size: 3 })
    expect(await send(app, '/', { even: 1 })).toBe(422)
  })

  test('a preHandler hook sees the validated body, and its changes stand', async () => {
    const app = withAjv({ removeAdditional: 'all' })
    async function preHandler({ body }, reply) {
      if (body.title === 'admin') return reply.code(403).send()
      body.owner = 7
    }
    const vars = { note: from.json(jsonSchema(Note)) }
    mount(app, [route('POST /', vars, echo, { routeOptions: { preHandler } })], { inherit })
    expect(await send(app, '/', { title: ['admin'] })).toBe(403)
    expect(await send(app, '/', { title: 'a' })).toEqual({ note: { title: 'a', owner: 7 } })
    const reply = await app.inject({ method: 'POST', url: '/', payload: { title: {} } })
    expect(reply.json().issues).toEqual([{ path: ['title'], message: 'must be string' }])
  })

  test.each([{ removeAdditional: 'all' }, { formats: { slug: true } }])(
    "those changes stand under the schema's own options too: %o",
    async (ajv) => {
      const app = Fastify().addHook('preHandler', async ({ body }) => {
        body.owner = 7
      })
      const note = from.json(jsonSchema({ ...Note, additionalProperties: false }, { ajv }))
      mount(app, [route('POST /', { note }, echo)], { inherit })
      expect(await send(app, '/', { title: 'a', x: 1 })).toEqual({ note: { title: 'a', owner: 7 } })
    },
  )

  test("the body is judged after a preValidation hook that a plugin's onRoute adds", async () => {
    async function unwrap(request) {
      request.body = request.body.data
    }
    const app = Fastify().addHook('onRoute', (options) => {
      options.preValidation = [options.preValidation ?? [], unwrap].flat()
    })
    mount(app, [route('POST /', { note: from.json(jsonSchema(Note)) }, echo)], { inherit })
    expect(await send(app, '/', { data: { title: {} } })).toBe(422)
    expect(await send(app, '/', { data: { title: 5 } })).toEqual({ note: { title: '5' } })
  })

  test("what a refinement throws comes after the guards, in the route's format", async () => {
    const Taken = Type.Refine(Type.Object({}), () => {
      throw new HttpError(409)
    })
    const guards = [from.request((req) => req.header('key') === 'a')]
    const app = Fastify()
    mount(app, [route('POST /', { note: from.json(jsonSchema(Taken)) }, echo)], { inherit, guards })
    expect(await send(app, '/', {})).toBe(403)
    const reply = await app.inject({ method: 'POST', url: '/', payload: {}, headers: { key: 'a' } })
    expect(reply.json()).toMatchObject({ title: 'Conflict', status: 409 })
  })

  test("req.json() runs its own schema, whatever the route's var has passed", async () => {
    const app = Fastify()
    const others = [z.object({ title: z.number() }), jsonSchema({ ...Note, required: ['id'] })]
    const read = async (req, res, { at }) => res.json(await req.json(others[at]))
    mount(app, [route('POST /:at', { note: from.json(jsonSchema(Note)) }, read)], { inherit })
    for (const path of ['/0', '/1']) expect(await send(app, path, { title: 'a' })).toBe(422)
  })

  test("one handler is judged by each scope's own compiler", async () => {
    const schema = jsonSchema(OldType.Object({ n: OldType.Number() }))
    const handler = withVars({ note: from.json(schema) }, echo, { inherit })
    const app = Fastify().post('/ajv', handler)
    app.register(async (scope) => {
      scope.setValidatorCompiler(({ schema }) => {
        const compiled = TypeCompiler.Compile(schema)
        return (value) => (compiled.Check(value) ? { value } : { error: new Error('refused') })
      })
      scope.post('/typebox', handler)
    })
    expect(await send(app, '/ajv', { n: '1' })).toEqual({ note: { n: 1 } })
    expect(await send(app, '/typebox', { n: '1' })).toBe(422)
    expect(await send(app, '/typebox', { n: 1 })).toEqual({ note: { n: 1 } })
  })

  test("an async validator's error refuses, and its value counts as it does by hand", async () => {
    const app = Fastify().setValidatorCompiler(
      () =>
        async ({ title }) =>
          title === 'bad' ? { error: new Error('No') } : { value: { title } },
    )
    app.post('/hand', { schema: { body: Note } }, async ({ body }) => ({ note: body }))
    mount(app, [route('POST /', { note: from.json(jsonSchema(Note)) }, echo)], { inherit })
    expect(await send(app, '/', { title: 'bad' })).toBe(422)
    const note = { title: 'a', author_id: 1 }
    expect(await send(app, '/', note)).toEqual(await send(app, '/hand', note))
  })

  test('a schema that the app cannot compile fails the request', async () => {
    const schema = jsonSchema(
      { type: 'string', format: 'slug' },
      { ajv: { formats: { slug: true } } },
    )
    const app = Fastify()
    mount(app, [route('GET /', { a: from.query(schema) }, echo)], { inherit })
    expect((await app.inject('/?a=b')).json()).toMatchObject({
      statusCode: 500,
      message: expect.stringContaining("The app's validator cannot compile"),
    })
  })
})
