import { errorFormat, from, group, param, route, withVars } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { createClient } from '@withvars/testing'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { frameworks, hosts, pick, setups } from './hosts/index.ts'
import { echo, start } from './http.ts'

const auth = () => {}
const user = from.request(auth)

describe.each([
  ['a var', user],
  ['a list of vars', [user]],
  ['vars in options', { vars: { user } }],
  ['middleware', auth],
  ['middleware in options', { use: [auth] }],
])('%s in an argument that is not read throws', (_name, guard) => {
  test.each([
    () => group({ prefix: '/admin' }, guard),
    () => group('/admin', guard),
    () => group().group({}, guard),
    () => group().route('GET /', echo, {}, guard),
    () => route('GET /', echo, {}, guard),
    () => route('GET /', {}, echo, {}, guard),
    () => withVars(echo, undefined, guard),
    () => from.request(auth, guard),
    () => from.request({}, auth, {}, guard),
    () => from.query(param.int(), guard),
    () => from.header('a', param.int(), guard),
    () => from.queryObject(z.object({}), guard),
    () => from.json(z.object({}), guard),
    () => from.form(z.object({}), guard),
    () => from.stream('image/*', guard),
    () => errorFormat(z.object({}), auth, guard),
  ])('%s', (make) => expect(make).toThrow('would never run'))

  test.each(hosts)('mount on $name', async ({ adapter, create }) => {
    const mount = ({ app, router = app }) =>
      adapter.mount?.(router, [], {}, guard) ?? adapter.toFetchHandler([], {}, guard)
    await expect(async () => create(mount, {})).rejects.toThrow('would never run')
  })
})

test('a prefix in place of the options throws, and map may pass its index and list', () => {
  expect(() => group('/admin')).toThrow("such as { prefix: '/api' }")
  expect([echo, auth].map(withVars)).toHaveLength(2)
  expect([echo, auth].map(from.request)).toHaveLength(2)
})

test('the advice tells the two kinds of middleware apart', () => {
  expect(() => route('GET /', echo, [auth])).toThrow(/\{ use \} only if .* \{ before \}/)
})

test("a group's var runs once under a second key, and twice only if one record lists it twice", async () => {
  let runs = 0
  const count = from.request(() => ++runs)
  const outer = group({ vars: { a: count } })
  await using client = createClient([
    outer.group({ vars: { b: count } }).route('GET /once', { c: count }, echo),
    outer.route('GET /twice', { b: count, c: count }, echo),
  ])
  expect(await (await client.get('/once')).json()).toEqual({ a: 1, b: 1, c: 1 })
  expect(await (await client.get('/twice')).json()).toEqual({ a: 2, b: 2, c: 3 })
})

describe.each(setups)('$title', ({ host, stack }) => {
  const ways = pick(host, {
    express: [
      [({ res }) => res.redirect('/login'), 302],
      [({ res }) => res.json('Sign in'), 200],
    ],
    koa: [
      [(ctx) => ctx.redirect('/login'), 302],
      [(ctx) => Object.assign(ctx, { body: 'Sign in' }), 200],
      [(ctx) => Object.assign(ctx, { status: 401 }), 401],
      [(ctx) => Object.assign(ctx, { status: 404 }), 404],
    ],
    hono: [
      [(c) => Object.assign(c, { res: c.redirect('/login') }), 302],
      [(c) => Object.assign(c, { res: c.text('Sign in') }), 200],
    ],
    fastify: [
      [({ reply }) => reply.redirect('/login'), 302],
      [({ reply }) => reply.send('Sign in'), 200],
    ],
    fetch: [],
  })

  test.each(ways)('a var that has responded ends the request (%#)', async (respond, status) => {
    const later = vi.fn()
    const guard = from.request((req) => void respond(req.native))
    const slow = from.request(async (req) => void respond((await req).native))
    const routes = [
      route('GET /var', { guard, next: from.request(later) }, later),
      route('GET /nested', { outer: from.request({ slow }, later) }, later),
    ]
    await using app = await start(host, ({ mount }) => mount(routes), { stack })
    for (const path of ['/var', '/nested']) expect((await app.send(path)).status).toBe(status)
    expect([later.mock.calls, app.errors]).toEqual([[], []])
  })

  test.each(ways.filter(([, status]) => status >= 300))(
    'so does middleware that refuses and then calls next() (%#)',
    async (respond, status) => {
      const handler = vi.fn()
      const use = [(req, _res, next) => next(void respond(req.native))]
      await using app = await start(
        host,
        ({ mount }) => mount([route('GET /', handler, { use })]),
        { stack },
      )
      expect([(await app.send('/')).status, handler.mock.calls, app.errors]).toEqual([
        status,
        [],
        [],
      ])
    },
  )

  test('a Response that a var returns is its value', async () => {
    const upstream = from.request(() => new Response('far'))
    const proxy = route('GET /', { upstream }, async (_req, res, vars) =>
      res.json(await vars.upstream.text()),
    )
    await using app = await start(host, ({ mount }) => mount([proxy]), { stack })
    expect((await app.send('/')).json()).toBe('far')
  })
})

describe.each(frameworks)('$name', (host) => {
  const signIn = (name, value) =>
    pick(host, {
      express: { before: [(req, _res, next) => next(void Object.assign(req, { [name]: value }))] },
      koa: {
        before: [
          (ctx, next) =>
            Object.assign(name === 'body' ? ctx.request : ctx.state, { [name]: value }) && next(),
        ],
      },
      hono: { before: [(c, next) => next(c.set(name, value))] },
      fastify: {
        routeOptions: {
          onRequest: async (request) => void Object.assign(request, { [name]: value }),
        },
      },
    })

  test.each(['user', 'session', 'auth', 'body'])(
    "req.%s throws if only the framework's request has it",
    async (name) => {
      const banned = (req, res, next) => (req[name]?.banned ? res.status(403).end() : next())
      const copy = (req, _res, next) => next(void Object.assign(req, { [name]: { banned: true } }))
      await using app = await start(host, ({ mount }) => {
        mount(
          [
            route('GET /lost', echo, { use: [banned] }),
            route('GET /own', echo, { use: [copy, banned] }),
          ],
          signIn(name, { banned: true }),
        )
        mount([route('GET /nobody', echo, { use: [banned] })], signIn(name, null))
      })
      const statuses = []
      for (const path of ['/lost', '/own', '/nobody']) statuses.push((await app.send(path)).status)
      expect(statuses).toEqual([500, 403, 200])
      expect(app.errors.map(String)).toEqual([
        expect.stringContaining(`req.${name} is on the framework's`),
      ])
    },
  )
})

test("'user' in req is true only once the app has put one there", async () => {
  const signIn = (req, _res, next) => next(void Object.assign(req, { user: 'ada' }))
  const names = (req, res) =>
    res.json(['user', 'session', 'auth', 'body'].filter((name) => name in req))
  const client = createClient([
    route('GET /out', names),
    route('GET /in', names, { use: [signIn] }),
  ])
  expect(await (await client.get('/out')).json()).toEqual([])
  expect(await (await client.get('/in')).json()).toEqual(['user'])
})

test('a guard refuses with any false value but undefined and null, and may not give a var', async () => {
  const get = (value) =>
    createClient([route('GET /', echo, { guards: [from.request(() => value)] })]).get('/')
  for (const value of [false, 0, 0n, '', Number.NaN]) expect((await get(value)).status).toBe(403)
  for (const value of [undefined, null, true, 1, {}]) expect((await get(value)).status).toBe(200)
  await expect(get(from.request(() => false))).rejects.toThrow('A guard returned a var')
})

test('a resource in guards may not give a promise, which would pass whatever it holds', async () => {
  const guards = [from.resource((_req, use) => use(Promise.resolve(false)))]
  await expect(createClient([route('GET /', echo, { guards })]).get('/')).rejects.toThrow('await')
})

test("a mount's guards run before a group's and a route's, and must fit each path", async () => {
  const log = []
  const named = (name, needs = {}) => from.request(needs, () => void log.push(name))
  const member = named('mount', { org: param.int() })
  const routes = [
    group({ guards: [named('group')] }).route('GET /', echo, { guards: [named('route')] }),
  ]
  await using client = createClient({
    fetch: toFetchHandler(routes, { prefix: '/:org', guards: [member] }),
  })
  expect([await (await client.get('/7')).json(), log]).toEqual([
    { org: '7' },
    ['mount', 'group', 'route'],
  ])
  expect(() => toFetchHandler(routes, { guards: [member] })).toThrow('needs the path var "org"')
})
