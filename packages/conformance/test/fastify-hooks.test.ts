import { once } from 'node:events'
import { PassThrough, pipeline } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { brotliCompressSync, createGunzip, deflateSync, gzipSync } from 'node:zlib'
import rateLimit from '@fastify/rate-limit'
import { HttpError, route } from '@withvars/core'
import { mount, withVars } from '@withvars/fastify'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bodyCases } from './cases/bodies.ts'
import { fastifyHosts } from './hosts/fastify.ts'
import { echo, start } from './http.ts'

const post = (type, body, more) => ({ headers: { 'content-type': type, ...more }, body })
const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const showJson = async (req, res) => res.json(await req.json())
const showText = async (req, res) => res.text(await req.text())

const shape = { type: 'object', properties: { name: { type: 'string' }, id: { type: 'integer' } } }
const hide = ({ password, ...rest }) => rest
const BIG = 2n ** 64n + 1n

/** Each row: what the app sets up, the route's options, and how the bigint is written. */
const filters = {
  'a schema': [() => {}, { schema: { response: { '2xx': shape, '4xx': shape } } }, `${BIG}`],
  'a schema by content type': [
    () => {},
    { schema: { response: { 200: { content: { [JSON_TYPE]: { schema: shape } } } } } },
    `${BIG}`,
  ],
  'a preSerialization hook': [
    (app) => app.addHook('preSerialization', async (_request, _reply, value) => hide(value)),
    {},
    `"${BIG}"`,
  ],
  "the app's serializer": [
    (app) => app.setReplySerializer((value) => JSON.stringify(hide(value))),
    {},
    `"${BIG}"`,
  ],
  "a reply's serializer": [
    () => {},
    { onRequest: async (_, reply) => void reply.serializer((each) => JSON.stringify(hide(each))) },
    `"${BIG}"`,
  ],
}

describe.each(fastifyHosts)('$name', (host) => {
  test.each(Object.entries(filters))('%s filters res.json()', async (_, [set, options, id]) => {
    function show(req, res) {
      if (req.query.has('refuse')) throw new HttpError(403, 'Not yours')
      const user = { name: 'ada', id: BIG, password: 'secret' }
      res.json(user)
      user.name = 'changed too late'
    }
    await using app = await start(host, ({ app, mount }) => {
      set(app)
      app.get('/own', options, withVars(show))
      mount([route('GET /mounted', show)], { routeOptions: options })
    })
    for (const path of ['/own', '/mounted']) {
      const { text } = await app.send(path)
      expect(text).toBe(`{"name":"ada","id":${id}}`)
      const head = await app.send(path, { method: 'HEAD' })
      expect(head.headers.get('content-length')).toBe(`${text.length}`)
      expect((await app.send(`${path}?refuse`)).json().detail).toBe('Not yours')
    }
  })

  test.each(['a"b', null, 0, [1], Buffer.from('a')])('%j passes a hook whole', async (value) => {
    const routeOptions = { preSerialization: async (_request, _reply, each) => each }
    const show = route('GET /', (_req, res) => res.json(value))
    await using app = await start(host, ({ mount }) => mount([show], { routeOptions }))
    expect((await app.send('/')).text).toBe(JSON.stringify(value))
  })

  describe('behind a preHandler', () => {
    let app
    let seen
    beforeAll(async () => {
      const routes = bodyCases.map(({ request, handler, options }, index) =>
        route(`${request.method ?? 'POST'} /${index}`, handler, options),
      )
      app = await start(host, ({ app, mount }) => {
        app.addHook('preHandler', async (request) => {
          seen = request.body
        })
        mount(routes)
      })
    })
    afterAll(() => app.close())

    test.each(bodyCases.map((each, index) => ({ ...each, index })))('$name', async (each) => {
      const reply = await app.send(`/${each.index}`, each.request)
      each.check(reply)
      if (/^(json|text)\(\) of (?!nothing)/.test(each.name) && reply.status === 200) {
        expect(seen).toEqual(reply.json())
      }
    })
  })

  test("the handler reads what hooks and the body's schema left, and the exact bytes", async () => {
    const read = (as) => async (req, res) => {
      const value = await req[as]()
      res.json([as === 'form' ? [...value] : value, (await req.bytes()).length])
    }
    async function preHandler({ body }) {
      delete body.role
    }
    const routes = [route('POST /json', read('json')), route('POST /form', read('form'))]
    const routeOptions = ({ path }) => ({
      preHandler,
      ...(path === '/json' && { schema: { body: shape } }),
    })
    await using app = await start(host, ({ mount }) => mount(routes, { routeOptions }))
    const send = async (...args) => (await app.send(...args)).json()
    expect(await send('/json', post(JSON_TYPE, '{"id":"7","role":1}'))).toEqual([{ id: 7 }, 19])
    expect((await app.send('/json', post(JSON_TYPE, '{"id":"x"}'))).status).toBe(400)
    expect(await send('/form', post(FORM, 'a=1&role=admin'))).toEqual([[['a', '1']], 14])
  })

  test.each([10, 3e6])('an upload of %i bytes can be streamed after a hook', async (size) => {
    const upload = route('POST /', async (req, res) =>
      res.json((await buffer(req.native.request.raw)).length),
    )
    const routeOptions = { preHandler: async () => {} }
    await using app = await start(host, ({ mount }) => mount([upload], { routeOptions }))
    const request = { ...post('video/mp4', Buffer.alloc(size)), chunked: true }
    expect((await app.send('/', request)).json()).toBe(size)
  })

  test('a hook after the handler sees the JSON that it read', async () => {
    const onSend = async (request) => JSON.stringify(['audit', request.body])
    const routes = [route('POST /', showJson)]
    await using app = await start(host, ({ mount }) => mount(routes, { routeOptions: { onSend } }))
    expect((await app.send('/', post(JSON_TYPE, '[1]'))).json()).toEqual(['audit', [1]])
  })

  test.each([10, 2e6])("Fastify's bodyLimit of %i is the default", async (bodyLimit) => {
    const Fastify = (await import(host.name === 'Fastify 4' ? 'fastify4' : 'fastify')).default
    const [limited, plain] = [Fastify({ bodyLimit }), Fastify()]
    mount(limited, [route('POST /', showText), route('POST /own', showText, { bodyLimit: 20 })])
    limited.post('/wrapped', withVars(showText))
    mount(plain, [route('POST /', showText)], { routeOptions: { bodyLimit } })
    const rows = [
      [limited, '/', bodyLimit],
      [limited, '/wrapped', bodyLimit],
      [limited, '/own', 20],
      [plain, '/', bodyLimit],
    ]
    for (const [app, url, limit] of rows) {
      const send = (size) =>
        app.inject({ method: 'POST', url, ...post('text/plain', 'x'.repeat(size)) })
      expect([(await send(limit)).statusCode, (await send(limit + 1)).statusCode]).toEqual([
        200, 413,
      ])
    }
  })

  test('HEAD may be mounted with or after its GET, and nothing warns', async () => {
    const warn = vi.spyOn(process, 'emitWarning')
    onTestFinished(() => warn.mockRestore())
    const named = (pattern) => route(pattern, (_req, res) => res.header('x-route', pattern).end())
    await using app = await start(host, ({ nest }) =>
      nest('/v1', ({ mount }) => {
        mount([named('GET /a/:id'), named('GET /b'), named('HEAD /b')])
        mount([named('HEAD /a/:name')])
      }),
    )
    const routeOf = async (path, method) =>
      (await app.send(path, { method })).headers.get('x-route')
    expect(await routeOf('/v1/a/1', 'HEAD')).toBe('HEAD /a/:name')
    expect(await routeOf('/v1/a/1', 'GET')).toBe('GET /a/:id')
    expect(await routeOf('/v1/b', 'HEAD')).toBe('HEAD /b')
    expect(warn).not.toHaveBeenCalled()
  })

  describe.each(['mount', 'withVars'])('under %s, a preParsing hook', (way) => {
    const serve = (make) =>
      start(host, ({ app, mount }) => {
        app.addHook('preParsing', async (request, _reply, payload) => {
          const stream = pipeline(payload, make(), () => {})
          await once(stream, 'readable')
          return Object.assign(stream, {
            receivedEncodedLength: +request.headers['content-length'],
          })
        })
        app.addContentTypeParser('text/csv', { parseAs: 'buffer' }, async (_, bytes) => bytes)
        if (way === 'mount') mount([route('POST /', showText)])
        else app.post('/', withVars(showText))
      })
    const encoded = (encoding, body) => post('text/csv', body, { 'content-encoding': encoding })
    // The second is as long as its own gzip.
    const even = Array.from({ length: 60 }, (_, size) => 'a'.repeat(size)).find(
      (text) => gzipSync(text).length === text.length,
    )

    test.each(['x = 1', even])('may inflate %j', async (text) => {
      await using app = await serve(createGunzip)
      expect((await app.send('/', encoded('gzip', gzipSync(text)))).text).toBe(text)
    })

    test('may pass the body on as it is', async () => {
      await using app = await serve(() => new PassThrough())
      expect((await app.send('/', encoded('gzip', gzipSync('hi')))).text).toBe('hi')
      expect((await app.send('/', encoded('deflate', deflateSync('hi')))).text).toBe('hi')
      expect((await app.send('/', encoded('br', brotliCompressSync('hi')))).status).toBe(415)
    })
  })
})

test("a plugin's hook for one route stays off the others", async () => {
  const shared = { onRequest: [async () => {}] }
  const routeOptions = ({ path }) => ({
    ...shared,
    config: { rateLimit: path === '/a' && { max: 1 } },
  })
  await using app = await start(fastifyHosts[1], ({ app, mount }) => {
    app.register(rateLimit, { global: false })
    mount([route('GET /a', echo), route('GET /b', echo)], { routeOptions })
  })
  const statuses = []
  for (const path of ['/a', '/a', '/b', '/b']) statuses.push((await app.send(path)).status)
  expect(statuses).toEqual([200, 429, 200, 200])
})
