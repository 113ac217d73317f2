import { runInNewContext } from 'node:vm'
import { from, route } from '@withvars/core'
import { describe, expect, test } from 'vitest'
import { frameworks, hosts, pick } from './hosts/index.ts'
import { echo, start, varsAt } from './http.ts'

const auth = () => {}
const admin = from.request(auth)

describe.each(hosts)('$name', (host) => {
  test.each([
    [{ middleware: [auth] }, 'unknown option "middleware" holds a function'],
    [{ preHandler: auth }, 'unknown option "preHandler" holds a function'],
    [{ checks: [[auth], null] }, 'unknown option "checks" holds a function'],
    [{ checks: [admin] }, 'unknown option "checks" holds a var'],
    [{ guards: [[auth], null] }, '"guards" must be an array of from.request() vars'],
    [{ guards: admin }, '"guards" must be an array of from.request() vars'],
    [{ guards: [from.response()] }, '"guards" must be an array of from.request() vars'],
    [{ guard: admin }, 'unknown option "guard" holds a var'],
    [{ vars: { admin } }, 'unknown option "vars" holds a var'],
    [admin, 'A from var belongs in the schema record'],
    [{ use: [auth, admin] }, 'A from var belongs in the schema record'],
    [{ Use: [auth] }, 'Write it as "use"'],
    [{ bodylimit: 10 }, 'Write it as "bodyLimit"'],
    [[auth], 'Pass middleware as { use'],
    [auth, 'Pass middleware as { use'],
  ])('options that would leave a route open throw (%#)', async (options, fix) => {
    for (const make of [host.adapter.withVars, (...args) => route('GET /', ...args)]) {
      expect(() => make(echo, options)).toThrow(TypeError)
      expect(() => make(echo, options)).toThrow(fix)
      expect(() => make({}, echo, options)).toThrow(fix)
    }
    const mount = () =>
      host.family === 'fetch'
        ? host.adapter.toFetchHandler([], options)
        : start(host, (scope) => scope.mount([], options))
    await expect(async () => mount()).rejects.toThrow(fix)
  })

  test("another host's option throws, and an extra key with no function does not", async () => {
    const mount = (options) => start(host, (scope) => scope.mount([], options))
    const foreign =
      host.family === 'fastify' ? { before: [auth] } : { routeOptions: { onRequest: auth } }
    await expect(mount(foreign)).rejects.toThrow('It belongs to mount() on')
    expect(() => host.adapter.withVars(echo, { before: [auth] })).toThrow('It belongs to mount()')
    await using app = await mount({ tags: ['a'], meta: { owner: 'ada' } })
    expect(await varsAt(app, '/')).toBe(404)
  })
})

describe.each(frameworks)('$name', (host) => {
  test.each([
    ['passed to next', (error) => [echo, { use: [(_req, _res, next) => next(error)] }]],
    ['thrown', (error) => [() => Promise.reject(error)]],
  ])('an error of another realm, %s, reaches the error handler as itself', async (_, argsFor) => {
    const error = runInNewContext('new RangeError("far")')
    await using app = await start(host, ({ mount }) => mount([route('GET /', ...argsFor(error))]))
    expect(await varsAt(app, '/')).toBe(500)
    expect(app.errors[0]).toBe(error)
    expect([error.name, error.message]).toEqual(['RangeError', 'far'])
  })

  const guard = pick(host, {
    express: { before: [(req, res, next) => (req.query.key ? next() : res.sendStatus(401))] },
    koa: {
      before: [(ctx, next) => (ctx.query.key ? next() : Object.assign(ctx, { status: 401 }))],
    },
    hono: { before: [(c, next) => (c.req.query('key') ? next() : c.text('no', 401))] },
    fastify: {
      routeOptions: {
        onRequest: [async ({ query }, reply) => (query.key ? undefined : reply.code(401).send())],
      },
    },
  })

  test("the host's own guard covers the routes of that call, and no others", async () => {
    await using app = await start(host, ({ mount, add }) => {
      mount([route('GET /u/me', echo)])
      mount([route('GET /u/:id', echo), route('HEAD /open', echo), route('PUT /u', echo)], guard)
      mount([route('GET /open', echo), route('POST /u/:id', echo)])
      add('GET', '/own', host.adapter.withVars(echo))
    })
    const expected = {
      'GET /u/1': 401,
      'HEAD /u/1': 401,
      'HEAD /open': 401,
      'PUT /u': 401,
      'GET /u/1?key=1': 200,
      'GET /u/me': 200,
      'POST /u/1': 200,
      'GET /open': 200,
      'GET /own': 200,
      'GET /nowhere': 404,
    }
    const got = {}
    for (const line of Object.keys(expected)) {
      const [method, path] = line.split(' ')
      got[line] = (await app.send(path, { method })).status
    }
    expect(got).toEqual(expected)
  })

  test('a guard in the wrong form throws', async () => {
    const options = host.family === 'fastify' ? { routeOptions: [auth] } : { before: auth }
    const started = start(host, ({ mount }) => mount([route('GET /', echo)], options))
    await expect(started).rejects.toThrow(/The option "(before|routeOptions)" must be/)
  })
})
