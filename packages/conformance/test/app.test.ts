import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError, route } from '@withvars/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { frameworks, hosts, pick } from './hosts/index.ts'
import { start, varsAt } from './http.ts'

const ORIGIN = 'http://app.test'

const raise = (error) => () => {
  throw error
}

describe.each(frameworks)('$name behind its middleware', (host) => {
  const serve = (handler, options) =>
    start(host, ({ add }) => add('GET', '/', host.adapter.withVars(handler, options)), {
      stack: true,
    })

  test('two cookies from the handler and one from middleware are three headers', async () => {
    await using app = await serve((_req, res) => res.cookie('a', '1').cookie('b', '2').json(1))
    const cookies = (await app.send('/')).headers.getSetCookie()
    expect(cookies.map((cookie) => cookie.split('=')[0]).sort()).toEqual(['a', 'b', 'host'])
  })

  test("CORS headers and the middleware's cookie survive an HttpError", async () => {
    await using app = await serve(raise(new HttpError(403)))
    const { status, headers } = await app.send('/', { headers: { origin: ORIGIN } })
    expect([status, headers.get('access-control-allow-origin')]).toEqual([403, ORIGIN])
    expect(headers.getSetCookie()).toEqual([expect.stringMatching(/^host=/)])
  })

  test('Vary joins what middleware set, and the answer is compressed', async () => {
    const text = 'withvars '.repeat(500)
    await using app = await serve((_req, res) => res.header('vary', 'Cookie').text(text))
    const reply = await app.send('/', { headers: { origin: ORIGIN, 'accept-encoding': 'gzip' } })
    const vary = reply.headers.get('vary').toLowerCase().split(/, */)
    expect(vary.sort()).toEqual(['accept-encoding', 'cookie', 'origin'])
    expect([reply.headers.get('content-encoding'), reply.text]).toEqual(['gzip', text])
    expect(reply.headers.get('x-on-send')).toBe(host.family === 'fastify' ? 'ran' : null)
  })

  test("header() replaces the middleware's value", async () => {
    const name = 'access-control-allow-origin'
    await using app = await serve((_req, res) => res.header(name, '*').end())
    expect((await app.send('/', { headers: { origin: ORIGIN } })).headers.get(name)).toBe('*')
  })

  test("state starts from the host's, and is new for each request", async () => {
    await using app = await serve((req, res) => {
      req.state.count = (req.state.count ?? 0) + 1
      res.json(req.state)
    })
    const expected = host.family === 'fastify' ? { count: 1 } : { user: 'ada', count: 1 }
    expect([await varsAt(app, '/'), await varsAt(app, '/')]).toEqual([expected, expected])
  })

  test("the state option and req.native get the host's own objects", async () => {
    const agentOf = pick(host, {
      express: ({ req, res }) => res.req === req && req.get('user-agent'),
      koa: (ctx) => ctx.get('user-agent'),
      hono: (c) => c.req.header('user-agent'),
      fastify: ({ request, reply }) => reply.request === request && request.headers['user-agent'],
    })
    await using app = await serve((req, res) => res.json([req.state, agentOf(req.native)]), {
      state: (native) => ({ agent: agentOf(native) }),
    })
    const reply = await app.send('/', { headers: { 'user-agent': 'me' } })
    expect(reply.json()).toEqual([{ agent: 'me' }, 'me'])
  })
})

describe.each(frameworks)('a webhook on $name', (host) => {
  const body = '\ufeff{ "b": 1.0,  "a": "\\u00eb" }'
  const sign = (bytes) => createHmac('sha256', 'secret').update(bytes).digest('hex')
  const request = { headers: { 'content-type': 'application/json' }, body }
  const verify = async (req, res) => res.json([sign(await req.bytes()), await req.json()])
  const verified = [sign(body), { b: 1, a: 'ë' }]
  const hook = route('POST /', verify)

  test('gets the exact bytes, or an error that says how to keep them', async () => {
    const register = ({ add }) => add('POST', '/', host.adapter.withVars(verify))
    await using app = await start(host, register, { stack: true })
    expect((await app.send('/', request)).status).toBe(500)
    const hint = { express: 'verify', koa: 'disableBodyParser', hono: 'arrayBuffer()' }
    expect(app.errors[0].message).toContain(pick(host, { ...hint, fastify: 'mount()' }))
  })

  test('gets them once that advice is followed', async () => {
    const { bodyParser } = await import('@koa/bodyparser')
    await using app = await start(host, ({ app, framework, mount }) => {
      pick(host, {
        express: () =>
          app.use(framework.json({ verify: (req, _, rawBody) => Object.assign(req, { rawBody }) })),
        koa() {
          app.use((ctx, next) => Object.assign(ctx, { disableBodyParser: true }) && next())
          app.use(bodyParser())
        },
        hono() {
          app.use((c, next) => c.req.arrayBuffer().then(next))
          app.use((c, next) => c.req.json().then(next))
        },
        fastify() {},
      })()
      mount([hook])
    })
    expect((await app.send('/', request)).json()).toEqual(verified)
  })
})

describe.each(hosts)('$name', (host) => {
  const serve = (handler, options, how) =>
    start(host, ({ add }) => add('GET', '/', host.adapter.withVars(handler, options)), how)

  test("ip is the host's answer, which by default ignores X-Forwarded-For", async () => {
    await using app = await serve((req, res) => res.json([req.ip]))
    const reply = await app.send('/', { headers: { 'x-forwarded-for': '192.0.2.1' } })
    expect(reply.json()).toEqual([host.family === 'fetch' ? null : '127.0.0.1'])
  })

  test('an answer after a missing await is dropped, and the error is reported once', async () => {
    let late
    await using app = await serve((_req, res) => {
      late = sleep(20).then(() => res.json('late'))
    })
    expect(await varsAt(app, '/')).toBe(500)
    await late
    expect(app.errors.map(({ message }) => message)).toEqual([expect.stringContaining('await')])
  })

  class Getter extends Error {
    get status() {
      return 500
    }
  }

  test.each([
    ['an HttpError', new HttpError(418), 418],
    ['a status with no name', new HttpError(419), 419],
    ['undefined', undefined, 500],
    ['a frozen error', Object.freeze(new Error('frozen')), 500],
    ['an error whose status has no setter', new Getter(), 500],
  ])('the default error handler answers %s', async (_name, error, status) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    await using app = await serve(raise(error), { errors: 'throw' }, { defaultErrorHandler: true })
    expect(await varsAt(app, '/')).toBe(status)
  })
})
