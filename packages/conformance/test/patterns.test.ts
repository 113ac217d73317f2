import { route } from '@withvars/core'
import { planRoutes } from '@withvars/core/adapter'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { frameworks, hosts, pick } from './hosts/index.ts'
import { echo, start, varsAt, varsAtEach } from './http.ts'

const tell = (req, res, vars) => res.json([req.route, vars])
const routesOf = (paths) => paths.map((path) => route(`GET ${path}`, tell))

/** Each row: a path, then what some targets give. */
const patterns = {
  '/users/{id}': { '/users/7': { id: '7' } },
  '/users/{user-id}/{b}': { '/users/7/8': { 'user-id': '7', b: '8' }, '/users//8': 404 },
  '/calls/{sid}.json': {
    '/calls/a.b.json': { sid: 'a.b' },
    '/calls/a%2Fb+%25.json': { sid: 'a/b+%' },
    '/calls/.json': 404,
    '/calls/...json': 404,
    '/calls/a.xml': 404,
    '/calls/%XX.json': 400,
  },
  '/jobs/{id}:cancel': { '/jobs/a:b:cancel': { id: 'a:b' }, '/jobs/a%3Ab:cancel': { id: 'a:b' } },
  '/v{version}/ping': { '/v2/ping': { version: '2' }, '/v/ping': 404 },
  '/@{user}': { '/@ada': { user: 'ada' }, '/ada': 404 },
  '/files/{name}.{ext}': { '/files/a.tar.gz': { name: 'a.tar', ext: 'gz' }, '/files/.gz': 404 },
  '/compare/{base}...{head}': { '/compare/v1.0...v2.0': { base: 'v1.0', head: 'v2.0' } },
  '/users/{id}/': { '/users/7/': { id: '7' } },
  '/{a}-{b}/*rest': { '/1-2/c/d': { a: '1', b: '2', rest: 'c/d' } },
  '/a|b/a[0]/a^b': { '/a%7Cb/a%5B0%5D/a%5Eb': {} },
  "/~me/(a)!'": { "/~me/(a)!'": {} },
}

describe.each(hosts)('$name', (host) => {
  const serve = (routes, options) => start(host, ({ mount }) => mount(routes, options))

  test.each(Object.entries(patterns))('%s', async (path, targets) => {
    await using app = await serve([route(`GET ${path}`, echo)])
    expect(await varsAtEach(app, Object.keys(targets))).toEqual(targets)
  })

  test('req.route is the pattern with its prefix, which may hold the new forms', async () => {
    await using app = await start(host, ({ mount, add }) => {
      add('GET', '/own', host.adapter.withVars(tell))
      mount(routesOf(['/u/{id}/:tab?']), { prefix: '/v{v}' })
    })
    expect(await varsAt(app, '/v1/u/7')).toEqual(['/v{v}/u/{id}/:tab?', { v: '1', id: '7' }])
    expect(await varsAt(app, '/own')).toEqual([null, {}])
  })

  test('partial segments work under a sub-router', async () => {
    await using app = await start(host, ({ nest }) =>
      nest('/orgs/:org', ({ mount }) => mount([route('GET /~/{a}.{b}/', echo)])),
    )
    expect(await varsAt(app, '/orgs/o/~/x.y/')).toEqual({ org: 'o', a: 'x', b: 'y' })
    expect(await varsAt(app, '/orgs/o/~/x/')).toBe(404)
  })

  test.each([
    ['/a', '/a/'],
    ['/{a}.json', '/{b}.json'],
    ['/:a', '/{a-b}'],
  ])('%s and %s are one shape', async (...paths) => {
    await expect(serve(routesOf(paths))).rejects.toThrow('matches the same paths')
  })

  test('a HEAD route outranks the GET of its shape', async () => {
    const named = (pattern) => route(pattern, (_req, res) => res.header('x-route', pattern).end())
    await using app = await serve(['GET /{a}.x', 'HEAD /{a}.x', 'GET /{a}.yy'].map(named))
    const routeOf = async (path) =>
      (await app.send(path, { method: 'HEAD' })).headers.get('x-route')
    expect([await routeOf('/1.x'), await routeOf('/1.yy')]).toEqual(['HEAD /{a}.x', 'GET /{a}.yy'])
  })

  test('the more specific segment wins, from the left', async () => {
    const winners = {
      '/a.json/x': '/a.json/:tail',
      '/vb.json/x': '/{a}.json/:tail',
      '/b...c/x': '/{a}...{b}/:tail',
      '/vb/x': '/v{a}/*rest',
      '/b/x': '/:a/x',
      '/b/y': '/*rest',
    }
    await using app = await serve(routesOf(Object.values(winners).toReversed()))
    for (const target in winners) expect((await varsAt(app, target))[0]).toBe(winners[target])
  })

  test('it agrees with match() on which route a path reaches, and with which vars', async () => {
    const shapes = [
      'a',
      'a.b',
      ':x',
      '{x}.b',
      'a{x}',
      '{x}.{y}',
      '{x}..{y}',
      '{x}-{y}.{z}',
      '{x}:c',
    ]
    const segment = (tag) =>
      fc.constantFrom(...shapes.map((each) => each.replace(/[xyz]/g, `$&${tag}`)))
    const path = fc
      .tuple(segment(1), fc.option(fc.oneof(segment(2), fc.constant('*rest'))))
      .map((parts) => `/${parts.filter(Boolean).join('/')}`)
    const unit = fc.constantFrom('a', 'b', '.', '.b', '-', ':c', '%2F', '%C3%A9')
    const part = fc
      .string({ unit, minLength: 1, maxLength: 5 })
      .filter((each) => !/^\.\.?$/.test(each))
    const target = fc
      .array(part, { minLength: 1, maxLength: 3 })
      .map((parts) => `/${parts.join('/')}`)
    const reached = new Set()

    async function agree(paths, targets) {
      const routes = routesOf(paths)
      const ordered = planRoutes({}, routes).map((each) => each.route)
      await using app = await serve(routes)
      for (const each of targets) {
        const winner = ordered.find(({ match }) => match(each))
        const expected = winner ? [winner.path, winner.match(each)] : 404
        expect(await varsAt(app, each), each).toEqual(expected)
        reached.add(winner?.path)
      }
    }
    const tables = fc.uniqueArray(path, { minLength: 12, maxLength: 25 })
    await fc.assert(fc.asyncProperty(tables, fc.array(target, { minLength: 50 }), agree), {
      seed: 1,
      numRuns: 8,
    })
    expect(reached.size).toBeGreaterThan(20)
  })
})

describe.each(frameworks)('$name', (host) => {
  test("a misfit goes on to the app's own route, past the route's guards", async () => {
    const seen = []
    const guard = pick(host, {
      express: { before: [(req, _res, next) => seen.push(req.params.sid) && next()] },
      koa: { before: [(ctx, next) => seen.push(ctx.params.sid) && next()] },
      hono: { before: [(c, next) => seen.push(c.req.param('sid')) && next()] },
      fastify: { routeOptions: { onRequest: async ({ params }) => void seen.push(params.sid) } },
    })
    const use = [(req, _res, next) => seen.push(req.params.sid) && next()]
    await using app = await start(host, ({ mount, add }) => {
      mount([route('GET /calls/{sid}.json', echo)], { ...guard, use })
      add('GET', '/calls/:own', host.adapter.withVars(echo))
    })
    expect([await varsAt(app, '/calls/a.xml'), seen]).toEqual([{ own: 'a.xml' }, []])
    expect([await varsAt(app, '/calls/a.json'), seen]).toEqual([{ sid: 'a' }, ['a', 'a']])
  })

  test.each(['/admin', '/admin-area', '/~admin', '/a[0]'])(
    'no spelling of %s dodges its guard',
    async (base) => {
      const literal = base.replace(/[[\]]/g, '\\$&')
      await using app = await start(host, ({ app, router, mount }) => {
        pick(host, {
          express: () => app.use(literal, (_req, res) => res.sendStatus(401)),
          koa: () => router.use(literal, (ctx) => Object.assign(ctx, { status: 401 })),
          hono: () =>
            app.use((c, next) => (c.req.path.startsWith(base) ? c.text('no', 401) : next())),
          fastify: () =>
            app.addHook('onRequest', async (_request, reply) => reply.code(401).send()),
        })()
        mount([route(`GET ${base}/secret`, echo)])
      })
      for (const char of base.slice(1)) {
        const spelled = base.replace(char, `%${char.charCodeAt(0).toString(16)}`)
        expect([401, 404], spelled).toContain(await varsAt(app, `${spelled}/secret`))
      }
      expect([401, 404]).toContain(await varsAt(app, `${base}/secret`))
      expect([401, 404]).toContain(await varsAt(app, encodeURI(`${base}/secret`)))
    },
  )

  test("the host's function has the handler's name", async () => {
    function showUser() {}
    expect(host.adapter.withVars(showUser).name).toBe('showUser')
    const names = []
    await using _ = await start(host, ({ app, router, mount }) => {
      app.addHook?.('onRoute', ({ handler }) => void names.push(handler.name))
      mount([route('PUT /{a}.x', showUser)])
      pick(host, {
        express: () => names.push((app._router ?? app.router).stack.at(-1).route.stack[0].name),
        koa: () => names.push(router.stack[0].stack[0].name),
        hono: () => names.push(app.routes[0].handler.name),
        fastify() {},
      })()
    })
    expect(names).toEqual(['showUser'])
  })
})

test.each(frameworks.filter(({ family }) => family !== 'hono'))(
  "$name shows a partial segment's var to the app's guard on that param",
  async (host) => {
    const seen = []
    await using app = await start(host, ({ app, router, mount }) => {
      pick(host, {
        express: () => app.param('sid', (_req, _res, next, sid) => seen.push(sid) && next()),
        koa: () => router.param('sid', (sid, _ctx, next) => seen.push(sid) && next()),
        fastify: () => app.addHook('onRequest', async ({ params }) => void seen.push(params.sid)),
      })()
      mount([route('GET /calls/{sid}.json', echo)])
    })
    expect([await varsAt(app, '/calls/a.json'), seen]).toEqual([{ sid: 'a' }, ['a']])
  },
)
