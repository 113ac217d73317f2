import { errorFormat, from, HttpError, route } from '@withvars/core'
import createError from 'http-errors'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { fastifyHosts } from './hosts/fastify.ts'
import { frameworks, pick } from './hosts/index.ts'
import { echo, start } from './http.ts'

const errors = errorFormat((error, req) => ({ failed: error.status, at: req.route }))
const refusal = () => new HttpError(401, 'Log in', { headers: { 'www-authenticate': 'Bearer' } })
const throwing = (error) => () => {
  throw error
}

describe.each(frameworks)('$name', (host) => {
  const hooked = (hook) =>
    host.family === 'fastify' ? { routeOptions: { onRequest: hook } } : { before: [hook] }
  const serve = (options, routes = [route('GET /a', echo)]) =>
    start(host, ({ mount }) => mount(routes, options))

  const passesOn = (_req, _res, next) => next(refusal())
  const rejects = async () => Promise.reject(refusal())
  const hooks = pick(host, {
    'Express 4': [throwing(refusal()), passesOn],
    express: [throwing(refusal()), passesOn, rejects],
    fastify: [throwing(refusal()), passesOn, rejects],
    other: [throwing(refusal()), rejects],
  })

  test.each(hooks)("a hook's HttpError gets each route's format (%#)", async (hook) => {
    const ran = vi.fn()
    await using app = await serve({ ...hooked(hook), use: [ran] }, [
      route('GET /plain', ran),
      route('GET /own/{id}.json', { user: from.request(ran) }, ran, { errors }),
      route('GET /thrown', ran, { errors: 'throw' }),
    ])
    const plain = await app.send('/plain')
    expect(plain.json()).toMatchObject({ status: 401, detail: 'Log in' })
    expect(plain.headers.get('content-type')).toBe('application/problem+json')
    expect(plain.headers.get('www-authenticate')).toBe('Bearer')
    const own = await app.send('/own/1.json')
    expect([own.status, own.json()]).toEqual([401, { failed: 401, at: '/own/{id}.json' }])
    expect(app.errors).toEqual([])

    expect((await app.send('/thrown')).text).toBe('app error handler')
    expect(app.errors).toMatchObject([{ status: 401 }])
    expect(ran).not.toHaveBeenCalled()
  })

  const others = [new Error('Broken'), createError(403)]
  if (host.family === 'fastify') others.push({ statusCode: 403 })
  test.each(others)("any other error goes to the app's handler (%#)", async (error) => {
    await using app = await serve({ ...hooked(throwing(error)), errors })
    expect((await app.send('/a')).text).toBe('app error handler')
    expect(app.errors).toEqual([error])
  })

  test("so does an HttpError from the app's own middleware", async () => {
    const pass = (...args) => args.at(-1)()
    await using app = await start(host, ({ app, mount }) => {
      if (host.family === 'fastify') app.addHook('preHandler', rejects)
      else app.use(throwing(refusal()))
      mount([route('GET /a', echo)], hooked(pass))
    })
    expect((await app.send('/a')).text).toBe('app error handler')
  })

  test('and the failure of the format itself', async () => {
    const broken = errorFormat(throwing(new Error('No format')))
    await using app = await serve({ ...hooked(throwing(refusal())), errors: broken })
    expect((await app.send('/a')).text).toBe('app error handler')
    expect(app.errors).toMatchObject([{ name: 'AggregateError' }])
  })

  test.skipIf(host.family === 'express')(
    "an HttpError that replaces the handler's response has no header that described that body",
    async () => {
      const late =
        host.family === 'fastify'
          ? { routeOptions: { onSend: vi.fn(async () => {}).mockRejectedValueOnce(refusal()) } }
          : { before: [(_context, next) => next().then(throwing(refusal()))] }
      const own = { 'content-encoding': 'br', etag: '"1"' }
      const download = route('GET /a', (_req, res) => {
        for (const [name, value] of Object.entries(own)) res.header(name, value)
        res.cookie('sid', 'new').attachment('a.csv').header('content-length', 5000)
        res.stream(new Blob(['x'.repeat(5000)]).stream())
      })
      await using app = await serve(late, [download])
      const reply = await app.send('/a')
      expect([reply.json().status, reply.headers.get('www-authenticate')]).toEqual([401, 'Bearer'])
      const names = [...Object.keys(own), 'content-disposition']
      expect(names.filter((name) => reply.headers.has(name))).toEqual([])
      // The hook may have set or cleared one itself, so cookies stay.
      expect(reply.headers.get('set-cookie')).toMatch(/^sid=/)
    },
  )

  describe.runIf(host.family === 'koa' || host.family === 'hono')('around the handler', () => {
    test("an HttpError after next() replaces the handler's response", async () => {
      const late = (_context, next) => next().then(throwing(refusal()))
      await using app = await serve({ before: [late], errors })
      const reply = await app.send('/a')
      expect([reply.status, reply.json()]).toEqual([401, { failed: 401, at: '/a' }])
    })

    test('an HttpError that only passes through the hook is left alone', async () => {
      const error = refusal()
      // On Koa it comes from sending the handler's response, and on Hono from the app's handler.
      const set = vi.fn().mockImplementationOnce(throwing(error))
      const seen = []
      await using app = await start(
        host,
        ({ app, mount }) => {
          app.use((_context, next) => next().catch((each) => void seen.push(each)))
          if (host.family === 'hono') app.onError(throwing(error))
          else app.use((ctx, next) => Object.defineProperty(ctx, 'body', { set }) && next())
          const handler = host.family === 'koa' ? echo : throwing(new Error('Broken'))
          mount([route('GET /a', handler)], { before: [(_context, next) => next()] })
        },
        { defaultErrorHandler: true },
      )
      await app.send('/a')
      expect(seen).toEqual([error])
    })
  })
})

describe.each(fastifyHosts)('$name', (host) => {
  const serve = (options) =>
    start(host, ({ mount }) =>
      mount([route('POST /', { n: from.json(z.number()) }, echo)], { errors, ...options }),
    )
  const post = (app, type = 'application/json') =>
    app.send('/', { body: '1', headers: { 'content-type': type } })

  test.each(['preParsing', 'preValidation', 'preHandler', 'preSerialization'])(
    'an HttpError from %s gets the format',
    async (name) => {
      await using app = await serve({ routeOptions: { [name]: [throwing(refusal())] } })
      expect((await post(app)).json()).toEqual({ failed: 401, at: '/' })
    },
  )

  test.each(['json', 'a b/c', ';'])('so does the Content-Type "%s"', async (type) => {
    await using app = await serve()
    const reply = await post(app, type)
    expect([reply.status, reply.json()]).toEqual([415, { failed: 415, at: '/' }])
    await using thrown = await serve({ errors: 'throw' })
    expect(await post(thrown, type)).toMatchObject({ status: 415, text: 'app error handler' })
  })

  test("the route's own errorHandler keeps the other errors", async () => {
    const errorHandler = (error, _request, reply) => reply.code(503).send(error.message)
    const onRequest = throwing(new Error('Broken'))
    await using app = await serve({ routeOptions: { onRequest, errorHandler } })
    expect(await post(app)).toMatchObject({ status: 503, text: 'Broken' })
  })
})
