// The private fields that CONTRIBUTING lists. Each must be where we read it, and losing one must
// never open a route.
import { Readable } from 'node:stream'
import { from, route, withVars } from '@withvars/core'
import { openapi } from '@withvars/openapi'
import { createRecorder, createRequest } from '@withvars/testing'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { expressHosts } from './hosts/express.ts'
import { fastifyHosts } from './hosts/fastify.ts'
import { honoHosts } from './hosts/hono.ts'
import { koaHosts } from './hosts/koa.ts'
import { echo, start, varsAt } from './http.ts'

const partial = [route('GET /{a}.json', echo)]
const fn = expect.any(Function)
const symbolOf = (holder, name) =>
  Object.getOwnPropertySymbols(holder).find(({ description }) => description === name)
const fieldOf = (holder, name) => holder[symbolOf(holder, name)]

describe.each(expressHosts)('$name', (host) => {
  test('has its layers', () => {
    const { app } = host.create(({ add }) => add('GET', '/:a', () => {}), {})
    const router = app._router ?? app.router
    expect(router.caseSensitive).toBe(false)
    expect(router.stack.at(-1)).toMatchObject({ match: fn, handle: fn, route: { path: '/:a' } })
    expect('lazyrouter' in app).toBe(host.name === 'Express 4')
  })

  test('without them, mount throws', () => {
    const { app } = host.create(() => {}, {})
    expect(() => host.adapter.mount({ route: (path) => app.route(path) }, partial)).toThrow(
      'does not know this Express',
    )
  })
})

describe.each(koaHosts)('$name', (host) => {
  test('has its layers, and says which one runs', async () => {
    let seen
    await using app = await start(host, ({ router }) => {
      expect(router).toMatchObject({ opts: {}, params: {}, exclusive: false })
      router.get('/:a', (ctx) => {
        seen = {
          routerPath: ctx.routerPath,
          captures: ctx.captures,
          layer: ctx.matched[0],
          first: router.stack[0],
        }
      })
    })
    await app.send('/x')
    const layer = {
      path: '/:a',
      paramNames: [{ name: 'a' }],
      match: fn,
      captures: fn,
      params: fn,
      param: fn,
    }
    expect(seen).toMatchObject({ routerPath: '/:a', captures: ['x'], layer, first: layer })
  })

  test('notes that its status was set', async () => {
    const seen = []
    await using app = await start(host, ({ router }) =>
      router.get('/', (ctx) => {
        seen.push(Boolean(ctx.response._explicitStatus))
        ctx.status = 404
        seen.push(ctx.response._explicitStatus)
      }),
    )
    await app.send('/')
    expect(seen).toEqual([false, true])
  })

  test('without them, mount throws', async () => {
    const started = start(host, ({ router, mount }) => {
      const { register } = router
      router.register = (...args) =>
        Object.assign(register.apply(router, args), { captures: undefined })
      mount(partial)
    })
    await expect(started).rejects.toThrow('does not know this router')
  })
})

test.each(honoHosts)(
  "on $name, @hono/node-server shows Node's request, which is then read directly",
  async (host) => {
    const kept = route('POST /', async (req, res) =>
      res.json([await req.text(), `${req.native.env.incoming.rawBody}`]),
    )
    await using app = await start(host, ({ mount }) => mount([kept]))
    await expect.poll(async () => (await app.send('/', { body: 'a' })).json()).toEqual(['a', 'a'])
  },
)

test.each(honoHosts)('$name has its body cache, and names its loose getPath', async (host) => {
  await using app = await start(host, ({ add, framework: Hono }) => {
    expect(new Hono({ strict: false }).getPath.name).toBe('getPathNoStrict')
    add('POST', '/', async (c) => c.json([await c.req.text(), Object.keys(c.req.bodyCache)]))
  })
  expect((await app.send('/', { body: 'a' })).json()).toEqual([
    'a',
    expect.arrayContaining(['text']),
  ])
})

describe.each(fastifyHosts)('$name', (host) => {
  test('has its symbols', async () => {
    let seen
    await using app = await start(host, ({ app, add }) =>
      add('POST', '/', async (request, reply) => {
        const context = fieldOf(request, 'fastify.context')
        seen = {
          hooks: [context.preValidation, context.preHandler, context.preSerialization],
          serializers: [
            fieldOf(context, 'fastify.replySerializerDefault'),
            fieldOf(reply, 'fastify.reply.serializer'),
          ],
          isPayload: fieldOf(request, 'fastify.RequestPayloadStream') === request.raw,
          onRequest: fieldOf(app, 'fastify.hooks').onRequest,
          ready: fieldOf(app, 'fastify.state').ready,
        }
        return ''
      }),
    )
    await app.send('/', { body: '' })
    expect(seen).toEqual({
      hooks: [null, null, null],
      serializers: [null, null],
      isPayload: true,
      onRequest: [],
      ready: true,
    })
  })

  test("runs the parsers that it finds on the route's context, and marks Ajv's validators", async () => {
    let seen
    await using app = await start(host, ({ app, add }) => {
      app.addHook('onRequest', async (request) => {
        const context = fieldOf(request, 'fastify.context')
        const parsers = context.contentTypeParser
        seen = {
          isOfScope: parsers === fieldOf(app, 'fastify.contentTypeParser'),
          found: ['text/plain; a=b', 'a/b'].map((type) => Boolean(parsers.getParser(type))),
          isAjv: Boolean(request.compileValidationSchema({}).schemaEnv),
        }
        context.contentTypeParser = { run: (_type, ...rest) => parsers.run('text/plain', ...rest) }
      })
      add('POST', '/', async ({ body }) => body)
    })
    const reply = await app.send('/', { body: 'a', headers: { 'content-type': 'a/b' } })
    expect([reply.text, seen]).toEqual([
      'a',
      { isOfScope: true, found: [true, false], isAjv: true },
    ])
  })

  test('without those, an upload is not taken', async () => {
    await using app = await start(host, ({ app, mount }) => {
      app.addHook('onRequest', async (request) => {
        fieldOf(request, 'fastify.context').contentTypeParser = {}
      })
      mount([route('POST /', { data: from.stream() }, echo)], { inherit: true })
    })
    expect((await app.send('/', { body: 'a' })).status).toBe(500)
    expect(app.errors[0].message).toContain('does not know this Fastify')
  })

  test('without one, no JSON is sent', async () => {
    await using app = await start(
      host,
      ({ app, mount }) => {
        app.addHook('preHandler', async (_request, reply) => {
          delete reply[symbolOf(reply, 'fastify.reply.serializer')]
        })
        app.setErrorHandler(
          (error, _request, reply) => void reply.raw.writeHead(500).end(error.message),
        )
        mount([route('GET /', echo)])
      },
      { defaultErrorHandler: true },
    )
    expect(await varsAt(app, '/')).toBe(500)
  })
})

test("Node's streams say when their end has come", () => {
  const stream = new Readable({ read() {} })
  stream.push(null)
  expect([stream._readableState.ended, stream.readableEnded]).toEqual([true, false])
})

describe('Zod', () => {
  test('has its internals', () => {
    const { _zod } = z.string().refine(Boolean)
    expect(_zod).toMatchObject({
      run: fn,
      constr: fn,
      version: { major: 4 },
      def: { type: 'string' },
    })
    expect(_zod.def.checks[0]._zod).toMatchObject({
      check: fn,
      onattach: [],
      def: { check: 'custom' },
    })
    expect(z.lazy(z.string)._zod.innerType._zod.def.type).toBe('string')
    expect([z.string().optional()._zod.optin, z.instanceof(File)._zod.bag.Class]).toEqual([
      'optional',
      File,
    ])
  })

  test('without them, a check still runs once, and openapi() throws', async () => {
    const check = vi.fn(async () => false)
    const real = z.string().refine(check)
    const moved = {
      '~standard': real['~standard'],
      safeParseAsync: (value) => real.safeParseAsync(value),
    }
    const res = createRecorder()
    await withVars({ a: from.query(moved) }, echo)(createRequest('/?a=1'), res)
    expect([res.statusCode, check.mock.calls.length]).toEqual([400, 1])
    const routes = [route('GET /:a', { a: moved }, echo)]
    expect(() => openapi(routes, { info: { title: 'A', version: '1' } })).toThrow('needs Zod 4.5')
  })
})
