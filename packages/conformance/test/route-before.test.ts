import { errorFormat, from, group, HttpError, param, route, withVars } from '@withvars/core'
import { planRoutes } from '@withvars/core/adapter'
import { toFetchHandler } from '@withvars/fetch'
import { openapi } from '@withvars/openapi'
import { call, createClient } from '@withvars/testing'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { frameworks, pick } from './hosts/index.ts'
import { echo, start, varsAt, varsAtEach } from './http.ts'

const hook = async () => {}

describe.each(frameworks)('$name', (host) => {
  /** The framework's own middleware, which calls `act`. */
  const own = (act) =>
    pick(host, {
      express: { before: [(_req, _res, next) => next(void act())] },
      fastify: { routeOptions: { onRequest: async () => void act() } },
      other: { before: [(_context, next) => next(void act())] },
    })

  test("the mount's, each group's and the route's run once, outer first", async () => {
    const log = []
    const named = (name) => own(() => log.push(name))
    const outer = group(named('outer'))
    const routes = [
      outer.group(named('inner')).route('GET /all', echo, named('route')),
      outer.route('GET /some', echo),
      route('GET /none', echo),
    ]
    await using app = await start(host, ({ mount }) => mount(routes, named('mount')))
    const logs = []
    for (const path of ['/all', '/some', '/none'])
      logs.push((await app.send(path)) && log.splice(0).join())
    expect(logs).toEqual(['mount,outer,inner,route', 'mount,outer', 'mount'])
  })

  test('a public var does not swallow a guarded literal, whose refusal has its format', async () => {
    const refuse = () => {
      throw new HttpError(401)
    }
    const members = group({ ...own(refuse), errors: errorFormat(({ status }) => ({ no: status })) })
    const routes = [route('GET /articles/:slug', echo), members.route('GET /articles/feed', echo)]
    await using app = await start(host, ({ mount }) => mount(routes))
    expect(await varsAt(app, '/articles/a')).toEqual({ slug: 'a' })
    expect((await app.send('/articles/feed')).json()).toEqual({ no: 401 })
  })

  test("another framework's option throws at start-up", async () => {
    const foreign =
      host.family === 'fastify' ? { before: [hook] } : { routeOptions: { onRequest: hook } }
    for (const made of [
      route('GET /', echo, foreign),
      group(foreign).group().route('GET /', echo),
    ]) {
      await expect(start(host, ({ mount }) => mount([made]))).rejects.toThrow(
        'of "GET /" would never run here',
      )
    }
  })

  describe.runIf(host.family === 'fastify')('routeOptions', () => {
    const needs = (name) => ({ type: 'object', required: [name] })
    const keyed = group({
      routeOptions: () => ({ config: { a: 1 }, schema: { querystring: needs('key') } }),
    })

    test('merge their config and schema', async () => {
      const config = (req, res) =>
        res.json(['a', 'b'].map((key) => req.native.request.routeOptions.config[key]))
      const made = keyed.route('GET /', config, {
        routeOptions: { config: { b: 2 }, schema: { headers: needs('host') } },
      })
      await using app = await start(host, ({ mount }) => mount([made]))
      expect(await varsAtEach(app, ['/', '/?key=1'])).toEqual({ '/': 400, '/?key=1': [1, 2] })
    })

    test("throw where one would switch off another's check", async () => {
      const made = keyed.route('GET /', echo, {
        routeOptions: { schema: { querystring: needs('q') } },
      })
      await expect(start(host, ({ mount }) => mount([made]))).rejects.toThrow(
        'give schema.querystring',
      )
    })
  })
})

test.each([{ before: [hook] }, { routeOptions: { onRequest: hook } }])(
  'where it cannot run, it throws (%#)',
  async (options) => {
    const made = group(options).route('GET /', echo)
    expect(() => toFetchHandler([made])).toThrow('would never run')
    expect(() => createClient([made])).toThrow('would never run')
    expect(() => withVars(made.handler, made.options)).toThrow('would never run')
    // An adapter that knows these only as options of its mount.
    expect(() => planRoutes({}, [made], {}, ['before', 'routeOptions'])[0].bind({})).toThrow(
      'would never run',
    )
    expect((await call(made)).status).toBe(200)
    expect(openapi([made], { info: { title: 'A', version: '1' } }).paths).toHaveProperty(['/'])
  },
)

test.each([
  { before: hook },
  { before: [[hook]] },
  { routeOptions: [hook] },
  { routeOptions: 'auth' },
])('a malformed one throws (%#)', (options) => {
  expect(() => route('GET /', echo, options)).toThrow('must be an')
  expect(() => group(options)).toThrow('must be an')
})

test('every issue says where it is, though the JSON does not for the path and the body', async () => {
  const errors = errorFormat(({ issues }) => [
    issues.map((issue) => issue.in),
    issues.map((issue) => Object.keys(issue).includes('in')),
  ])
  const vars = { id: param.int(), q: from.query(param.int()), body: from.json(z.number()) }
  await using client = createClient([
    route('POST /:id', vars, echo, { errors }),
    route('POST /form/:id', { form: from.form({ a: param.int() }) }, echo, { errors }),
    route('POST /object/:id', z.object({ id: z.int() }), echo, { errors }),
  ])
  const placesAt = async (url, init = { json: '' }) => (await client.post(url, init)).json()
  expect(await placesAt('/a')).toEqual([
    ['path', 'query'],
    [false, true],
  ])
  expect(await placesAt('/1?q=1')).toEqual([['body'], [false]])
  expect(await placesAt('/form/1', { form: {} })).toEqual([['body'], [false]])
  expect(await placesAt('/object/a')).toEqual([['path'], [false]])
})
