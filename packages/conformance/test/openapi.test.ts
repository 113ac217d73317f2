import { validate } from '@readme/openapi-parser'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { from, HttpError, param, route } from '@withvars/core'
import { openapi } from '@withvars/openapi'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { scope, type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { hosts } from './hosts/index.ts'
import { start } from './http.ts'

const ok = () => {}
const info = { title: 'Blog', version: '1' }

/** The document, once a real validator has passed it and every reference has been followed. */
async function described(routes, options) {
  const document = openapi(routes, { info, ...options })
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true })
  const keys = Object.keys(document.components?.schemas ?? {})
  const refs = [...JSON.stringify(document).matchAll(/"\$ref":"(.*?)"/g)].map(([, ref]) => ref)
  expect(new Set(refs)).toEqual(new Set(keys.map((key) => `#/components/schemas/${key}`)))
  return document
}

/** Checks a value against a schema of the document. Strict, so a misspelt type or keyword throws. */
function fits({ components }, schema, value) {
  const ajv = addFormats(new Ajv({ allowUnionTypes: true, strictTypes: false })).addKeyword(
    'components',
  )
  return ajv.validate({ ...schema, components }, value)
}

const jsonOf = (part) => part.content['application/json'].schema

describe('parameters', () => {
  test('describe the value that the text spells', async () => {
    const schema = {
      id: param.int({ min: 1 }),
      page: from.query(param.optional(param.int({ max: 9 }), 1)),
      day: from.query(param.optional(param.date(), new Date(0))),
      tags: from.query('tag', param.list(param.oneOf(['a', 'b']))),
      ids: from.query(param.list(param.uuid(), { separator: ',', min: 1, max: 5 })),
      n: from.header('X-N', z.coerce.number().default(2)),
      sid: from.cookie(toStandardJsonSchema(v.pipe(v.string(), v.transform(Number)))),
    }
    const { paths } = await described([route('GET /u/:id/*rest', schema, ok)], { prefix: '/api' })
    const list = (items, more) => ({ type: 'array', items, maxItems: 1000, ...more })
    const row = (name, where, required, schema, more) => ({
      name,
      in: where,
      required,
      schema,
      ...more,
    })
    expect(paths['/api/u/{id}/{rest}'].get.parameters).toEqual([
      row('id', 'path', true, { type: 'integer', minimum: 1 }),
      row('rest', 'path', true, { type: 'string' }),
      row('page', 'query', false, { type: 'integer', maximum: 9, default: 1 }),
      row('day', 'query', false, { type: 'string', format: 'date', default: '1970-01-01' }),
      row('tag', 'query', false, list({ type: 'string', enum: ['a', 'b'] })),
      row(
        'ids',
        'query',
        true,
        list({ type: 'string', format: 'uuid' }, { minItems: 1, maxItems: 5 }),
        { explode: false },
      ),
      row('X-N', 'header', false, { type: 'number', default: 2 }),
      row('sid', 'cookie', true, { type: 'string' }),
    ])
  })

  test("come from an object schema too, and a form's files make it multipart", async () => {
    const form = from.form({ title: z.string(), scans: param.list(z.instanceof(File)) })
    const { paths } = await described([
      route('GET /:a/:b', z.object({ a: z.coerce.number() }), ok),
      route('POST /', { form }, ok),
    ])
    expect(paths['/{a}/{b}'].get.parameters.map(({ schema }) => schema.type)).toEqual([
      'number',
      'string',
    ])
    expect(paths['/'].post.requestBody.content).toEqual({
      'multipart/form-data': { schema: expect.objectContaining({ required: ['title'] }) },
    })
  })
})

describe('paths', () => {
  const routes = [
    route('GET /u/:id', ok),
    route('PUT /u/{user-id}', { 'user-id': param.int() }, ok),
    route('GET /posts/:page?', ok, { openapi: { operationId: 'posts' } }),
    route('GET /a-b', ok),
    route('GET /a/b/', ok),
    route('POST /jobs/{id}:cancel', ok),
    route('GET /hidden', { q: from.query(v.string()) }, ok, { openapi: false }),
  ]
  const idsOf = ({ paths }) =>
    Object.values(paths).flatMap((item) => Object.values(item).map((each) => each.operationId))

  test("of one shape take the first route's names, and an optional var makes two", async () => {
    const { paths } = await described(routes)
    expect(Object.keys(paths)).toEqual([
      '/u/{id}',
      '/posts',
      '/posts/{page}',
      '/a-b',
      '/a/b/',
      '/jobs/{id}:cancel',
    ])
    expect(paths['/u/{id}'].put.parameters).toMatchObject([
      { name: 'id', schema: { type: 'integer' } },
    ])
  })

  test('have ids that are unique, in any order of the routes', async () => {
    const ids = idsOf(await described(routes))
    expect(ids.slice(0, 4)).toEqual(['getUById', 'putUByUserId', 'postsWithoutPage', 'posts'])
    expect(new Set(ids).size).toBe(7)
    expect(idsOf(await described(routes.toReversed())).sort()).toEqual(ids.sort())
  })
})

test("each auth var puts its security on the route, beside the route's own fields", async () => {
  const guard = (scheme) =>
    from.request(ok, {
      openapi: { security: [{ [scheme]: [] }], responses: { 401: {} }, tags: ['auth'] },
    })
  const securitySchemes = {
    a: { type: 'http', scheme: 'basic' },
    b: { type: 'http', scheme: 'bearer' },
  }
  const own = {
    summary: 'One',
    tags: ['users'],
    parameters: [{ name: 'id', in: 'path', description: 'Who' }],
  }
  const show = route('GET /:id', { a: guard('a'), b: guard('b') }, ok, {
    responses: { 204: null },
    openapi: own,
  })
  const document = await described([show], { components: { securitySchemes } })
  expect(document.paths['/{id}'].get).toEqual({
    operationId: 'getById',
    summary: 'One',
    tags: ['auth', 'users'],
    security: [{ a: [], b: [] }],
    parameters: [
      { name: 'id', in: 'path', required: true, description: 'Who', schema: { type: 'string' } },
    ],
    responses: {
      204: { description: 'No Content' },
      401: {
        description: 'Unauthorized',
        content: {
          'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
        },
      },
    },
  })
})

describe('named and recursive schemas', () => {
  function zodTree(leaf) {
    const tree = z.object({
      leaf,
      get kids() {
        return z.array(tree)
      },
    })
    return tree
  }
  function valibotTree(leaf) {
    const tree = v.object({ leaf, kids: v.array(v.lazy(() => tree)) })
    return toStandardJsonSchema(tree)
  }
  const arkTree = (leaf) => scope({ tree: { leaf, kids: 'tree[]' } }).export().tree
  const nested = (leaf, inner) => ({ leaf, kids: [{ leaf, kids: [{ leaf: inner, kids: [] }] }] })

  test.each([
    ['Zod', zodTree(z.string()), zodTree(z.number())],
    ['Valibot', valibotTree(v.string()), valibotTree(v.number())],
    ['ArkType', arkTree('string'), arkTree('number')],
  ])('of %s stand once, and each reference leads to its own', async (_name, texts, numbers) => {
    const echo = (path, schema) =>
      route(`POST ${path}`, { body: from.json(schema) }, ok, { responses: { 200: schema } })
    const document = await described([echo('/a', texts), echo('/b', numbers), echo('/c', texts)])
    expect(Object.keys(document.components.schemas)).toHaveLength(3)
    for (const [path, good, bad] of [
      ['/a', 'x', 1],
      ['/b', 1, 'x'],
      ['/c', 'x', 1],
    ]) {
      const { requestBody, responses } = document.paths[path].post
      for (const schema of [jsonOf(requestBody), jsonOf(responses[200])]) {
        expect([good, bad].map((inner) => fits(document, schema, nested(good, inner)))).toEqual([
          true,
          false,
        ])
      }
    }
  })

  test('are split only where input and output differ, with all that hold them', async () => {
    const Tag = z.object({ $ref: z.string() }).meta({ id: 'Tag' })
    const Post = z.object({ tag: Tag, draft: z.boolean().default(true) }).meta({ id: 'Post' })
    const Page = z.object({ posts: z.array(Post) }).meta({ id: 'A/Page' })
    const save = route('PUT /', { body: from.json(Page) }, ok, { responses: { 200: Page } })
    const { schemas } = (await described([save])).components
    expect(Object.keys(schemas).sort().join()).toBe('A_Page,A_PageInput,Post,PostInput,Problem,Tag')
    expect(schemas.A_PageInput.properties.posts.items.$ref).toMatch(/PostInput$/)
    expect([schemas.PostInput.required, schemas.Post.required]).toEqual([['tag'], ['tag', 'draft']])
  })
})

test.each([
  [{ q: from.query(param.optional(v.string())) }, /var "q" of "POST \/".*toStandardJsonSchema/],
  [{ body: from.json(mini.object({})) }, /var "body" of "POST \/".*not zod\/mini/],
  [{ body: from.json(z.object({ at: z.date() })) }, /var "body".*No request can hold a date/],
])('a schema that cannot be described throws with the fix (%#)', (schema, message) => {
  expect(() => openapi([route('POST /', schema, ok)], { info })).toThrow(message)
})

test.each([
  [[route('GET /:a', ok), route('GET /*b', ok)], 'Hide one with openapi: false'],
  [
    ['/a', '/b'].map((path) => route(`GET ${path}`, ok, { openapi: { operationId: 'x' } })),
    'one operationId',
  ],
])('routes that one document cannot hold throw (%#)', (routes, message) => {
  expect(() => openapi(routes, { info })).toThrow(message)
})

describe.each(hosts)('the document is true on $name', (host) => {
  const libraries = {
    zod: z.object({ at: z.date(), big: z.bigint(), n: z.string().transform(Number) }),
    valibot: toStandardJsonSchema(
      v.object({ at: v.date(), big: v.bigint(), n: v.pipe(v.string(), v.transform(Number)) }),
    ),
    ark: type({ at: 'Date', big: 'bigint', n: 'string.integer.parse' }),
  }
  const user = from.request((req) => req.header('x-user') ?? Promise.reject(new HttpError(401)), {
    openapi: { responses: { 401: {} } },
  })
  const schema = {
    user,
    id: param.int(),
    n: from.query(param.list(param.int())),
    body: from.json(z.array(z.string())),
  }
  const answer = (_req, res) => res.json({ at: new Date(), big: 2n ** 64n, n: '4' })

  test.each(Object.entries(libraries))('with %s', async (_name, shown) => {
    const save = route('PUT /:id', schema, answer, {
      responses: { 200: shown },
      invalidStatus: 404,
      bodyLimit: 500,
    })
    const document = await described([save])
    const { responses } = document.paths['/{id}'].put
    const { at, big } = jsonOf(responses[200]).properties
    expect([at, big.type]).toEqual([{ type: 'string', format: 'date-time' }, 'string'])

    await using app = await start(host, ({ mount }) => mount([save]))
    const headers = { 'content-type': 'application/json', 'x-user': 'ada' }
    const requests = [
      ['/1'],
      ['/1?n=x'],
      ['/1', { headers: {} }],
      ['/x'],
      ['/1', { body: ' '.repeat(501) }],
      ['/1', { headers: { ...headers, 'content-type': 'text/csv' } }],
      ['/1', { body: JSON.stringify(Array(101).fill(0)) }],
    ]
    const statuses = []
    for (const [path, request] of requests) {
      const reply = await app.send(path, { method: 'PUT', headers, body: '[]', ...request })
      statuses.push(`${reply.status}`)
      if (reply.status === 401) continue
      const media = responses[reply.status].content[reply.headers.get('content-type').split(';')[0]]
      expect(fits(document, media.schema, reply.json()), reply.text).toBe(true)
    }
    expect(statuses).toEqual(Object.keys(responses))
  })
})
