import { getOpenApiMetadata, getRefId } from '@asteasolutions/zod-to-openapi'
import { z as extended } from '@hono/zod-openapi'
import { validate } from '@readme/openapi-parser'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { errorFormat, from, group, param, route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { openapi } from '@withvars/openapi'
import { type } from 'arktype'
import Type from 'typebox'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { routes } from '../types/every-var.ts'

const ok = () => {}
const info = { title: 'Blog', version: '1' }
const operationOf = (made, options) =>
  Object.values(openapi([made], { info, ...options }).paths[made.path])[0]

test('every kind of var is in a valid document', async () => {
  const document = openapi(Object.values(routes), { info })
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true })
  const { paths } = document
  const named = (operation) =>
    operation.parameters.map(({ name, style }) => [name, style].join(' ').trim())
  expect(named(paths['/orgs/{org}/tasks'].get)).toEqual([
    'org',
    'per_page',
    'since',
    'ids',
    'done',
    'code',
    'n',
    'sort',
    'filter deepObject',
    'X-Version',
  ])

  const update = paths['/orgs/{org}/tasks/{id}'].put
  expect(named(update)).toEqual(['org', 'id', 'sid'])
  expect(Object.keys(update.responses)).toEqual([
    '200',
    '204',
    '400',
    '401',
    '409',
    '413',
    '415',
    '422',
  ])
  const format = update.responses[401].content['application/json'].schema
  expect(format.required).toEqual(['error'])
  expect(update.responses[409].content['application/json'].schema.anyOf).toEqual([
    expect.objectContaining({ required: ['theirs'] }),
    format,
  ])

  expect(paths['/users'].post.requestBody.content['multipart/form-data'].encoding).toEqual({
    address: { style: 'deepObject', explode: true },
  })
  expect(paths['/files/{path}'].put.requestBody.content).toEqual({
    'image/png': { schema: { type: 'string', format: 'binary' } },
  })
})

test("the options of mount are described, and a route's own win", () => {
  const schema = { n: from.query(param.int()) }
  const options = { errors: 'throw', invalidStatus: { query: 422 } }
  expect(operationOf(route('GET /', schema, ok), options).responses[422]).toEqual({
    description: 'Unprocessable Content',
  })
  expect(
    operationOf(route('GET /', schema, ok, { errors: 'respond' }), options).responses[422],
  ).toHaveProperty('content')
})

test('a whole query of several choices, or of any keys', () => {
  const either = z.discriminatedUnion('by', [
    z.object({ by: z.literal('id'), id: z.int() }),
    z.object({ by: z.literal('all') }),
  ])
  const parametersOf = (schema) =>
    operationOf(route('GET /', { q: from.queryObject(schema) }, ok)).parameters
  expect(parametersOf(either)).toMatchObject([
    { name: 'by', required: true },
    { name: 'id', required: false },
  ])
  expect(parametersOf(z.record(z.string(), z.int()))).toMatchObject([{ name: 'q', explode: true }])
})

test.each([
  ['TypeBox', jsonSchema(Type.Record(Type.String(), Type.Integer())), ['q']],
  ['any object', jsonSchema({ type: 'object' }), ['q']],
  ['a pattern', z.looseRecord(z.string().regex(/^x/), z.int()), ['q']],
  ['Valibot', toStandardJsonSchema(v.record(v.string(), v.number())), ['q']],
  ['ArkType', type({ '[string]': 'number' }), ['q']],
  ['a union', z.record(z.string(), z.int()).or(z.record(z.string(), z.boolean())), ['q']],
  ['fields too', z.object({ a: z.string() }).catchall(z.int()), ['a', 'q']],
  ['a field of its name', z.object({ q: z.string() }).catchall(z.int()), ['q', 'q...']],
])('a record as the query is one exploded object: %s', (_name, schema, names) => {
  const { parameters } = operationOf(route('GET /', { q: from.queryObject(schema) }, ok))
  expect(parameters.map(({ name }) => name)).toEqual(names)
  expect(parameters.at(-1)).toMatchObject({ style: 'form', explode: true, required: false })
})

describe('a date or a bigint in a request', () => {
  const DATE_TIME = { type: 'string', format: 'date-time' }
  const toDate = (text) => new Date(text)
  const bodyOf = (schema) =>
    operationOf(route('POST /', { body: from.json(schema) }, ok)).requestBody.content[
      'application/json'
    ].schema

  test.each([
    [z.bigint(), { type: 'integer' }],
    [z.array(z.bigint()), { type: 'array', items: { type: 'integer' } }],
    [toStandardJsonSchema(v.bigint()), { type: 'integer' }],
    [type('bigint'), { type: 'integer' }],
    [z.preprocess(toDate, z.date()), DATE_TIME],
    [z.preprocess(toDate, z.date()).optional(), DATE_TIME],
    [
      z.union([z.date(), z.iso.duration()]),
      { anyOf: [expect.objectContaining({ format: 'duration' })] },
    ],
  ])('is described where text can become one (%#)', (schema, expected) => {
    expect(operationOf(route('GET /', { q: from.query(schema) }, ok)).parameters[0].schema).toEqual(
      expected,
    )
  })

  test('is described in JSON behind a function, at any depth', () => {
    const revived = z.preprocess(({ at }) => ({ at: toDate(at) }), z.object({ at: z.date() }))
    expect(bodyOf(revived).properties).toEqual({ at: DATE_TIME })
  })

  const day = z.date()
  test.each([
    [z.object({ n: z.bigint() }), 'bigint'],
    [toStandardJsonSchema(v.object({ n: v.bigint() })), 'bigint'],
    [type({ at: 'Date' }), 'date'],
    [z.date().nullable(), 'date'],
    [z.object({ at: z.date().meta({ id: 'Day' }) }), 'date'],
    [z.object({ made: z.preprocess(toDate, day), bare: day }), 'date'],
  ])('throws where JSON must hold one (%#)', (schema, name) => {
    expect(() => bodyOf(schema)).toThrow(`No request can hold a ${name}`)
  })
})

test('in an intersection, a oneOf stays one only if a tag still tells its open choices apart', () => {
  const tagged = z.discriminatedUnion(
    'kind',
    ['cat', 'dog'].map((kind) => z.object({ kind: z.literal(kind) })),
  )
  const untagged = z.xor([
    z.strictObject({ a: z.int().optional() }),
    z.strictObject({ b: z.int().optional() }),
  ])
  const Base = z.object({ id: z.int() }).meta({ id: 'Base' })
  const keywordOf = (union) => {
    const shown = route('GET /', () => {}, { responses: { 200: Base.and(z.object({ union })) } })
    const { paths } = openapi([shown], { info: { title: 'A', version: '1' } })
    return JSON.stringify(paths['/'].get.responses[200]).match(/(one|any)Of/g)
  }
  expect([tagged, untagged].map(keywordOf)).toEqual([['oneOf'], ['anyOf']])
})

test('a named schema in an intersection is still one component', () => {
  const Named = z.object({ id: z.int() }).meta({ id: 'Named' })
  const responses = { 200: Named, 201: Named.and(z.object({ token: z.string() })) }
  const { paths, components } = openapi([route('GET /', ok, { responses })], { info })
  expect(Object.keys(components.schemas)).toEqual(['Named'])
  expect(components.schemas.Named).not.toHaveProperty('additionalProperties')
  expect(paths['/'].get.responses[201].content['application/json'].schema.allOf).toEqual([
    { $ref: '#/components/schemas/Named' },
    { type: 'object', properties: { token: { type: 'string' } }, required: ['token'] },
  ])
})

describe('metadata', () => {
  const metadata = (schema) => ({ ...getOpenApiMetadata(schema), id: getRefId(schema) })
  const name = extended.string().openapi({ example: 'Ada', description: 'In full' })
  const User = extended.object({ name }).openapi('User', { description: 'A person' })
  const $ref = '#/components/schemas/User'
  const schemasOf = (schema) =>
    openapi([route('GET /', ok, { responses: { 200: schema } })], { info, metadata }).components
      .schemas

  test('keeps what .openapi() was given, and a wrapped component stays one', () => {
    const Post = extended
      .object({
        owner: User,
        editor: User.nullable(),
        reader: User.optional(),
        author: User.openapi({ description: 'Who wrote it' }),
        critic: User.describe('Who read it'),
        title: name.nullable(),
        tag: z.string().meta({ id: 'Tag', description: 'A tag' }),
      })
      .openapi('Post')
    const schemas = schemasOf(Post)
    expect(Object.keys(schemas).sort()).toEqual(['Post', 'Tag', 'User'])
    const described = { type: 'string', example: 'Ada', description: 'In full' }
    expect(schemas.User).toMatchObject({ description: 'A person', properties: { name: described } })
    expect(schemas.Tag).toEqual({ type: 'string', description: 'A tag' })
    expect(schemas.Post.properties).toEqual({
      owner: { $ref },
      editor: { anyOf: [{ $ref }, { type: 'null' }] },
      reader: { $ref },
      author: { $ref, description: 'Who wrote it' },
      critic: expect.objectContaining({ $ref }),
      title: { anyOf: [described, { type: 'null' }] },
      tag: { $ref: '#/components/schemas/Tag' },
    })
  })

  test('what is said of a component in one place stays there, in any order', () => {
    const old = User.openapi({ deprecated: true })
    const routes = [old, User, User.openapi({ readOnly: true })].map((user, at) =>
      route(`GET /${at}`, ok, { responses: { 200: z.array(user) } }),
    )
    for (const listed of [routes, routes.toReversed()]) {
      const { paths, components } = openapi(listed, { info, metadata })
      const itemsAt = (path) =>
        paths[path].get.responses[200].content['application/json'].schema.items
      expect(components.schemas).toEqual(schemasOf(User))
      expect(['/0', '/1', '/2'].map(itemsAt)).toEqual([
        { $ref, deprecated: true },
        { $ref },
        { $ref, readOnly: true },
      ])
    }
  })

  test('two schemas with one name are both kept', () => {
    const other = extended.object({ age: extended.int() }).openapi('User')
    expect(Object.keys(schemasOf(z.tuple([User, other])))).toEqual(['User', 'User2'])
  })

  test('param describes the parameter, wherever the schema stands', async () => {
    const told = (name, place) =>
      extended.string().openapi({ param: { name, in: place, description: name }, example: 'a' })
    const vars = {
      id: told('id', 'path'),
      q: from.query(told('q', 'query').optional()),
      rest: from.queryObject(z.object({ sort: told('sort', 'query') })),
    }
    const document = openapi([route('GET /:id', vars, ok)], { info, metadata })
    expect(await validate(structuredClone(document))).toMatchObject({ valid: true })
    const { parameters } = document.paths['/{id}'].get
    expect(parameters.map(({ description, schema }) => [description, schema])).toEqual(
      ['id', 'q', 'sort'].map((name) => [name, { type: 'string', example: 'a' }]),
    )
  })

  test('must be a function', () => {
    expect(() => openapi([], { info, metadata: z.globalRegistry })).toThrow('must be a function')
  })
})

describe('guards', () => {
  const guard = (name, more) =>
    from.request({ [name]: from.header(param.string()), ...more }, ok, {
      openapi: { security: [{ [name]: [] }], tags: [name], responses: { 403: {} } },
    })
  const [outer, inner] = [guard('outer'), guard('inner', { org: param.int() })]

  test("a mount's and a route's are described as vars are, each once", () => {
    const guarded = route('GET /:org', { inner }, ok, { guards: [inner] })
    const [asVars, asGuards, asBoth] = [
      openapi([route('GET /:org', { inner: from.request({ inner, outer }, ok) }, ok)], { info }),
      openapi([group({ guards: [inner] }).route('GET /:org', ok)], { info, guards: [outer] }),
      openapi([guarded], { info, guards: [outer, inner] }),
    ].map(({ paths, guards }) => {
      expect(guards).toBeUndefined()
      const { parameters, ...operation } = paths['/{org}'].get
      return { ...operation, parameters: new Set(parameters) }
    })
    expect(asGuards).toEqual(asVars)
    expect(asBoth).toEqual(asVars)
    expect(asGuards).toMatchObject({
      tags: ['outer', 'inner'],
      security: [{ outer: [], inner: [] }],
    })
    expect(Object.keys(asGuards.responses)).toEqual(['400', '403', 'default'])
    expect(asGuards.parameters.size).toBe(3)
  })

  test.each([[outer], [[ok]], [[param.int()]]])('anything else throws (%#)', (guards) => {
    expect(() => openapi([], { info, guards })).toThrow('an array of from.request vars')
  })
})

test('a JSON Schema is given back as it was written, with its references', () => {
  const User = Type.Object({ name: Type.String({ minLength: 1, example: 'ada', 'x-note': 1 }) })
  const List = { type: 'array', items: { $ref: 'User#' } }
  const responses = { 200: jsonSchema(List, { schemas: [{ ...User, $id: 'User' }] }) }
  const { paths, components } = openapi(
    [route('POST /', { body: from.json(jsonSchema(User)) }, ok, { responses })],
    { info },
  )
  const { requestBody, responses: described } = paths['/'].post
  expect(requestBody.content['application/json'].schema).toEqual({ ...User })
  expect(described[200].content['application/json'].schema.items).toEqual({
    $ref: '#/components/schemas/User',
  })
  expect(components.schemas.User).toEqual({ ...User })
})

test('a TypeBox type with an $id is one component, wherever it stands', () => {
  const User = Type.Object({ name: Type.String() }, { $id: 'User' })
  const Team = Type.Object({ lead: User, others: Type.Array(User) })
  const made = route('POST /', { body: from.json(jsonSchema(User)) }, ok, {
    responses: { 200: jsonSchema(Team) },
  })
  const { paths, components } = openapi([made], { info })
  const { requestBody, responses } = paths['/'].post
  const user = { $ref: '#/components/schemas/User' }
  expect(Object.keys(components.schemas).sort()).toEqual(['Problem', 'User'])
  expect(components.schemas.User).toEqual({ ...Type.Object({ name: Type.String() }) })
  expect(requestBody.content['application/json'].schema).toEqual(user)
  expect(responses[200].content['application/json'].schema.properties).toEqual({
    lead: user,
    others: { type: 'array', items: user },
  })
})

test('content takes the place of a schema', () => {
  const given = { name: 'q', in: 'query', content: { 'application/json': {} } }
  const made = route(
    'GET /',
    { q: from.query(param.list(param.string(), { separator: ',' })) },
    ok,
    { openapi: { parameters: [given] } },
  )
  expect(operationOf(made).parameters).toEqual([{ ...given, required: false }])
})

describe('security', () => {
  const needs = (name) => ({ openapi: { security: [{ [name]: [] }] } })
  const session = from.request(ok, needs('session'))
  const token = from.header('authorization', param.string())
  const schemes = (securitySchemes) => ({ components: { securitySchemes } })

  test.each([
    [[{ key: [] }], [{ session: [], key: [] }]],
    [[{ session: [] }], [{ session: [] }]],
    [[], []],
    [
      [{ key: [] }, {}],
      [{ key: [] }, {}],
    ],
  ])("a route's %j beside a var's", (security, expected) => {
    expect(
      operationOf(route('GET /', { session }, ok, { openapi: { security } })).security,
    ).toEqual(expected)
  })

  test("a group's and a nested var's are required too", () => {
    const made = group(needs('key')).route(
      'GET /',
      { own: from.request({ session }, ok), session },
      ok,
    )
    expect(operationOf(made).security).toEqual([{ key: [], session: [] }])
  })

  test('an Authorization var is a requirement, and no header that tools ignore is a parameter', () => {
    const made = route(
      'GET /',
      {
        token,
        accept: from.header(param.string()),
        type: from.header('Content-Type', param.string()),
      },
      ok,
    )
    const { paths, components } = openapi([made], { info })
    expect(paths['/'].get.security).toEqual([{ Authorization: [] }])
    expect(paths['/'].get).not.toHaveProperty('parameters')
    expect(components.securitySchemes).toEqual({
      Authorization: { type: 'apiKey', in: 'header', name: 'Authorization' },
    })
  })

  test.each([
    [
      { authorization: from.header(param.optional(param.string())) },
      {},
      [{ Authorization: [] }, {}],
    ],
    [{ token, session }, {}, [{ session: [] }]],
    [
      { token },
      { security: [{ a: [] }], ...schemes({ a: { type: 'http', scheme: 'bearer' } }) },
      undefined,
    ],
    [
      { token },
      { security: [{ a: [] }], ...schemes({ a: { type: 'apiKey', in: 'cookie', name: 'a' } }) },
      [{ Authorization: [], a: [] }],
    ],
  ])('an Authorization var beside other requirements (%#)', (schema, options, expected) => {
    expect(operationOf(route('GET /', schema, ok), options).security).toEqual(expected)
  })

  test('a scheme that is not among those given throws', () => {
    const options = schemes({ sesion: { type: 'http', scheme: 'basic' } })
    expect(() => operationOf(route('GET /', { session }, ok), options)).toThrow(
      '"GET /" needs the security scheme "session"',
    )
  })
})

test("an error's schema joins that of its media type, even if that names a charset", () => {
  const type = 'application/json; charset=utf-8'
  const responses = { 409: { content: { [type]: z.string() } } }
  const errors = errorFormat(z.boolean(), () => false)
  const { paths } = openapi([route('GET /', ok, { responses, errors })], { info })
  expect(paths['/'].get.responses[409].content).toEqual({
    [type]: { schema: { anyOf: [{ type: 'string' }, { type: 'boolean' }] } },
  })
})
