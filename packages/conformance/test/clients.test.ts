import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { validate } from '@readme/openapi-parser'
import { from, param, route } from '@withvars/core'
import { mount as onFastify } from '@withvars/fastify'
import { mount as onHono } from '@withvars/hono'
import { openapi } from '@withvars/openapi'
import { createClient } from '@withvars/testing'
import Fastify from 'fastify'
import { hc } from 'hono/client'
import { testClient } from 'hono/testing'
import createFetchClient from 'openapi-fetch'
import { expect, test } from 'vitest'

const info = { title: 'Tasks', version: '1' }
const ok = (_req, res) => res.end()
const Task = z.object({ id: z.number() }).meta({ id: 'Task' })
const show = route(
  'GET /tasks/:id',
  { id: param.int(), page: from.queryObject('page', z.object({ size: z.int().default(0) })) },
  (_req, res, { id, page }) => res.json({ id: id + page.size }),
  { responses: { 200: Task } },
)

async function operationsOf(document) {
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true })
  return Object.entries(document.paths)
    .flatMap(([path, item]) => Object.keys(item).map((method) => `${method} ${path}`))
    .sort()
}

test('a Fastify app has one document, in its UI too, and one client', async () => {
  const moved = [
    show,
    route('GET /', ok),
    route('GET /files/*path', ok),
    route('GET /pages/:n?', ok),
    route('GET /v/{a}_{b}', ok),
    route('GET /r/{name}.json', ok),
    route('GET /café', ok),
    route('GET /hidden', ok, { openapi: false }),
  ]
  await using app = Fastify()
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info },
    transformObject: ({ openapiObject }) => openapi(moved, { base: openapiObject, prefix: '/api' }),
  })
  await app.register(swaggerUi, { routePrefix: '/docs' })
  const params = { type: 'object', properties: { taskId: { type: 'integer' } } }
  app.delete('/api/tasks/:taskId', { schema: { params } }, async ({ params }) => params)
  app.register(async (scope) => onFastify(scope, moved), { prefix: '/api' })

  await using memory = createClient(app)
  const document = await (await memory.get('/docs/json')).json()
  expect(await operationsOf(document)).toEqual([
    'delete /api/tasks/{taskId}',
    'get /api',
    'get /api/caf%C3%A9',
    'get /api/files/{path}',
    'get /api/pages',
    'get /api/pages/{n}',
    'get /api/r/{name}.json',
    'get /api/tasks/{taskId}',
    'get /api/v/{a}_{b}',
  ])
  const client = createFetchClient({ baseUrl: 'http://localhost', fetch: memory.fetch })
  const request = { params: { path: { taskId: 1 }, query: { page: { size: 2 } } } }
  expect((await client.GET('/api/tasks/{taskId}', request)).data).toEqual({ id: 3 })
  expect((await client.DELETE('/api/tasks/{taskId}', request)).data).toEqual({ taskId: 1 })
})

function honoApp(schema) {
  const responses = { 200: { description: 'OK', content: { 'application/json': { schema } } } }
  const old = createRoute({ method: 'get', path: '/old', operationId: 'getTasksById', responses })
  const app = new OpenAPIHono().openapi(old, (c) => c.json({ id: 0 }))
  return { app, base: app.getOpenAPI31Document({ openapi: '3.1.0', info }) }
}

test('a Hono app has one document and one client', async () => {
  const { app, base } = honoApp(Task)
  const before = structuredClone(base)
  expect(onHono(app, [show])).toBe(app)

  const document = openapi([show], { base })
  expect(await operationsOf(document)).toEqual(['get /old', 'get /tasks/{id}'])
  expect(Object.keys(document.components.schemas)).toEqual(['Task', 'Problem'])
  expect(document.paths['/tasks/{id}'].get.operationId).toMatch(/^getTasksById_/)
  expect(openapi([show], { base: document })).toEqual(document)
  expect(base).toEqual(before)

  for (const client of [testClient(app), hc('http://localhost', { fetch: app.request })]) {
    const moved = await client.tasks[':id'].$get({ param: { id: 1 }, query: { 'page[size]': 2 } })
    expect([await moved.json(), await (await client.old.$get()).json()]).toEqual([
      { id: 3 },
      { id: 0 },
    ])
  }
})

test('a component whose name is taken by another schema gets another', () => {
  const { base } = honoApp(z.object({ id: z.string() }).openapi('Task'))
  const { components, paths } = openapi([show], { base })
  expect(components.schemas.Task).toEqual(base.components.schemas.Task)
  expect(paths['/tasks/{id}'].get.responses[200].content['application/json'].schema).toEqual({
    $ref: '#/components/schemas/Task2',
  })
})

test.each([
  [{ openapi: '3.0.3', info }, 'is OpenAPI 3.0.3, and must be 3.1'],
  [{ swagger: '2.0', info }, "{ openapi: { openapi: '3.1.0' } }"],
  [{ openapi: '3.0.0', info }, "Set openapi: '3.1.0' where its generator takes"],
  ['openapi.json', 'must be an OpenAPI document'],
])('the base %j throws', (base, message) => {
  expect(() => openapi([show], { base })).toThrow(message)
})
