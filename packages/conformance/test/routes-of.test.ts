import autoload from '@fastify/autoload'
import swagger from '@fastify/swagger'
import { validate } from '@readme/openapi-parser'
import { mount, route, routesOf } from '@withvars/fastify'
import { openapi } from '@withvars/openapi'
import Fastify from 'fastify'
import Fastify4 from 'fastify4'
import { expect, test } from 'vitest'
import { at } from './compilers.ts'
import { echo } from './http.ts'

const info = { title: 'Tasks', version: '1' }

test('the routes that autoload finds are in the document where they are served', async () => {
  await using app = Fastify()
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info },
    transformObject: ({ openapiObject }) => openapi(routesOf(app), { base: openapiObject }),
  })
  app.register(autoload, { dir: at('fixtures/autoload'), routeParams: true })
  app.get('/old', async () => 'old')
  await app.ready()

  const document = app.swagger()
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true })
  const { paths } = document
  expect(Object.keys(paths).sort()).toEqual([
    '/api/tasks',
    '/api/tasks/done/{id}',
    '/api/tasks/{id}',
    '/old',
    '/orgs/{org}/members',
  ])
  for (const [path, item] of Object.entries(paths)) {
    const request = {
      method: Object.keys(item)[0],
      url: path.replace(/{.*?}/, '1'),
      headers: { key: 'a' },
    }
    expect((await app.inject(request)).statusCode, path).toBe(200)
  }
  expect(Object.keys(paths['/api/tasks/{id}'].get.responses)).toEqual(['404', 'default'])
  expect(paths['/api/tasks/done/{id}'].delete.parameters.map(({ name }) => name)).toEqual([
    'id',
    'key',
  ])
})

test.each([Fastify, Fastify4])(
  "a plugin has its own routes, and an app no other app's (%#)",
  async (create) => {
    const [app, other] = [create(), create()]
    const pathsOf = (scope) => routesOf(scope).map(({ path }) => path)
    let inner
    mount(app, [route('GET /', echo)])
    app.register(
      async (scope) => {
        inner = scope
        scope.register(async (deep) => mount(deep, [route('GET /a', echo)]), {
          prefix: '/:from-:to',
        })
      },
      { prefix: '/v::1/:id(^(?:\\d+)$)/' },
    )
    await app.ready()
    expect([app, inner, other].map(pathsOf)).toEqual([
      ['/', '/v:1/:id/{from}-{to}/a'],
      ['/v:1/:id/{from}-{to}/a'],
      [],
    ])
    expect((await app.inject('/v:1/7/x-y/a')).json()).toEqual({ id: '7', from: 'x', to: 'y' })
  },
)

test.each([Fastify, Fastify4])(
  'the root of a prefix is listed as it is served (%#)',
  async (create) => {
    const app = create()
    for (const [prefix, own] of [['/'], ['/a'], ['/b/'], ['/c/:id/'], ['/d/', '/v1/']]) {
      app.register(async (scope) => mount(scope, [route('GET /', echo)], { prefix: own }), {
        prefix,
      })
    }
    await app.ready()
    const paths = Object.keys(openapi(routesOf(app), { info }).paths)
    expect(paths).toEqual(['/', '/a', '/b/', '/c/{id}/', '/d/v1'])
    for (const path of paths) {
      expect((await app.inject(path.replace('{id}', '1'))).statusCode, path).toBe(200)
    }
  },
)
