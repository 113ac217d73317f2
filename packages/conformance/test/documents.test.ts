import { validate } from '@readme/openapi-parser'
import { from, group, param, route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { openapi } from '@withvars/openapi'
import Type from 'typebox'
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
