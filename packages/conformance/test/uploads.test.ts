import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { from, HttpError, param, route, withVars } from '@withvars/core'
import { call, createClient, createRecorder, createRequest } from '@withvars/testing'
import { describe, expect, test, vi } from 'vitest'
import { fastifyHosts } from './hosts/fastify.ts'
import { frameworks, hosts, http2Setups, setups } from './hosts/index.ts'
import { start } from './http.ts'

const MB = 1024 * 1024
const bytes = randomBytes(2 * MB)
const png = { 'content-type': 'image/png' }
const hashOf = (data) => createHash('sha1').update(data).digest('hex')
const body = from.stream('image/*')

const hash = async (_req, res, vars) => res.text(hashOf(await buffer(vars.body)))
async function readOneChunk(_req, res, vars) {
  await vars.body.getReader().read()
  res.text('enough')
}
async function leaveLoop(_req, res, vars) {
  for await (const _ of vars.body) break
  res.text('enough')
}
const neverRead = (_req, res) => res.text('enough')

const upload = (handler, options, schema) =>
  route('POST /', { ...schema, body }, handler, { bodyLimit: 4 * MB, ...options })

describe.each([...setups, ...http2Setups])('$title', ({ host, stack, http2 }) => {
  const serve = (...args) => start(host, ({ mount }) => mount([upload(...args)]), { stack, http2 })
  const post = (app, body, headers, chunked) =>
    app.send('/', { body, headers: { ...png, ...headers }, chunked })
  function open(app, headers) {
    const req = app.open('/', { method: 'POST', headers: { ...png, ...headers } })
    return req.on('error', () => {})
  }

  test('a body arrives whole, however it was sent', async () => {
    await using app = await serve(hash)
    const replies = [
      await post(app, bytes),
      await post(app, bytes, { 'content-type': 'IMAGE/PNG; a=b' }, true),
      await post(app, gzipSync(bytes), { 'content-encoding': 'gzip' }),
      await post(app, deflateSync(bytes), { 'content-encoding': 'deflate' }, true),
    ]
    expect(replies.map((reply) => reply.text)).toEqual(Array(4).fill(hashOf(bytes)))
    expect((await post(app, '')).text).toBe(hashOf(''))
  })

  test('a wrong type, a declared length, a guard and a var refuse it before it is sent', async () => {
    const handler = vi.fn()
    const user = from.request(
      (req) => !req.header('x-stranger') || Promise.reject(new HttpError(401)),
    )
    await using app = await serve(
      handler,
      {},
      { user, n: from.header(param.optional(param.int())) },
    )
    const rows = [
      [{ 'content-type': 'text/csv' }, 415],
      [{ 'content-length': 5 * MB }, 413],
      [{ 'x-stranger': '1' }, 401],
      [{ n: 'x' }, 400],
    ]
    for (const [headers, status] of rows) {
      const req = open(app, headers)
      req.write('a')
      const [res] = await once(req, 'response')
      expect(res.statusCode ?? res[':status']).toBe(status)
      req.destroy()
    }
    expect(handler).not.toHaveBeenCalled()
  })

  test('a body past the limit, or corrupt, fails the stream', async () => {
    await using app = await serve(hash, { bodyLimit: MB })
    const gzip = { 'content-encoding': 'gzip' }
    expect((await post(app, gzipSync(Buffer.alloc(50 * MB)), gzip)).status).toBe(413)
    expect((await post(app, gzipSync('hello').subarray(0, -4), gzip)).status).toBe(400)
    expect((await post(app, bytes, {}, true)).status).toBe(413)
  })

  test.each([{}, { 'content-length': MB }])(
    'an upload that is cut off fails it (%j)',
    async (headers) => {
      const [began, ended] = [Promise.withResolvers(), Promise.withResolvers()]
      await using app = await serve(async (_req, res, vars) => {
        ended.resolve(
          await vars.body
            .pipeTo(new WritableStream({ write: began.resolve }))
            .catch((error) => error),
        )
        res.end()
      })
      const leaving = new AbortController()
      const req = app.open('/', {
        method: 'POST',
        headers: { ...png, ...headers },
        signal: leaving.signal,
      })
      req.on('error', () => {}).write('part')
      await began.promise
      if (http2) leaving.abort()
      else req.destroy()
      expect(await ended.promise).toMatchObject({ name: 'HttpError', status: 400 })
    },
  )

  test('a slow handler holds the client back', async () => {
    const done = Promise.withResolvers()
    await using app = await serve(
      async (_req, res, vars) => {
        await vars.body.getReader().read()
        await done.promise
        res.end()
      },
      { bodyLimit: Infinity },
    )
    const req = open(app)
    let sent = 0
    const write = () => new Promise((resolve) => req.write(bytes, () => resolve(true)))
    while (sent < 200 * MB && (await Promise.race([write(), sleep(200)]))) sent += bytes.length
    expect(sent).toBeLessThan(50 * MB)
    req.destroy()
    done.resolve()
  })

  test.each([readOneChunk, leaveLoop, neverRead])(
    'a handler may stop early: %o',
    async (handler) => {
      await using app = await serve(handler)
      expect((await post(app, bytes)).text).toBe('enough')
    },
  )

  test('the response may stream from it', async () => {
    await using app = await serve((_req, res, vars) => res.stream(vars.body))
    expect(hashOf((await post(app, bytes)).bytes)).toBe(hashOf(bytes))
  })
})

test.each(frameworks)(
  'on $name, the connection serves the next request after half an upload',
  async (host) => {
    await using app = await start(host, ({ mount }) =>
      mount([upload(readOneChunk), route('GET /', (_req, res) => res.text('next'))]),
    )
    const socket = connect(app.port, '127.0.0.1')
    socket.write(
      `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: image/png\r\nContent-Length: ${bytes.length}\r\n\r\n`,
    )
    socket.write(bytes)
    socket.write('GET / HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
    expect(await text(socket)).toMatch(/enough.*next$/s)
  },
)

describe.concurrent.each(hosts)('$name', (host) => {
  test.for([readOneChunk, leaveLoop])(
    'an upload with no end loses its socket: %o',
    async (handler, { expect }) => {
      await using app = await start(host, ({ mount }) => mount([upload(handler)]))
      const socket = connect(app.port, '127.0.0.1').on('error', () => {})
      socket.write(
        'POST / HTTP/1.1\r\nHost: a\r\nContent-Type: image/png\r\nTransfer-Encoding: chunked\r\n\r\n',
      )
      const timer = setInterval(() => socket.write('1\r\na\r\n'), 20)
      let got = ''
      socket.on('data', (chunk) => {
        got += chunk
      })
      await new Promise((resolve) => socket.on('close', resolve))
      clearInterval(timer)
      expect(got).toContain('enough')
    },
  )
})

describe.each(hosts)('after another reader, on $name', (host) => {
  const any = { body: from.stream() }
  const echo = async (_req, res, vars) => res.text(await text(vars.body))

  test("middleware's bytes are given again, and a later reader is the app's error", async () => {
    const use = [(req, _res, next) => req.text().then(() => next())]
    await using app = await start(host, ({ mount }) =>
      mount([
        route('POST /before', any, echo, { use }),
        route('POST /after', any, (req) => req.text()),
      ]),
    )
    expect((await app.send('/before', { body: 'hi' })).text).toBe('hi')
    expect((await app.send('/after', { body: 'hi' })).status).toBe(500)
    expect(app.errors[0].message).toContain('already read')
  })

  test.runIf(host.family === 'express')("a parser's bytes are given if it kept them", async () => {
    await using app = await start(host, ({ mount }) => mount([route('POST /', any, echo)]), {
      stack: true,
    })
    const send = (type) => app.send('/', { body: '{}', headers: { 'content-type': type } })
    expect((await send('application/octet-stream')).text).toBe('{}')
    expect((await send('application/json')).status).toBe(500)
    expect(app.errors[0].message).toContain('Register this route before the body parser')
  })
})

test.each(fastifyHosts)(
  "a hook on $name runs with the body unread, and the app's routes are as before",
  async (host) => {
    const seen = []
    await using app = await start(host, ({ app, mount }) => {
      app.addHook('preHandler', async (request) => void seen.push(request.raw.readableDidRead))
      app.post('/own', async () => 'own')
      mount([upload(hash)])
    })
    expect((await app.send('/', { body: bytes, headers: png })).text).toBe(hashOf(bytes))
    expect((await app.send('/own', { body: 'a', headers: png })).status).toBe(415)
    expect(seen).toEqual([false])
  },
)

test('a direct call takes any stream', async () => {
  const response = await call(upload(hash), { body: new Blob(['hi']).stream() })
  expect(await response.text()).toBe(hashOf('hi'))

  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(bytes) })
  const res = createRecorder()
  await withVars({ body }, leaveLoop, { bodyLimit: Infinity })(
    createRequest('/', { body: endless, headers: png }),
    res,
  )
  expect(await res.result().text()).toBe('enough')
})

test.each([
  [deflateRawSync('hi'), 'deflate', 200],
  [gzipSync('hi'), 'GZIP', 200],
  ['hi', 'br', 415],
])('the test client uploads %#', async (body, encoding, status) => {
  await using client = createClient([upload(hash)])
  const response = await client.post('/', {
    body,
    headers: { ...png, 'content-encoding': encoding },
  })
  expect(response.status).toBe(status)
})

test.each([
  [() => from.stream('png'), 'takes one content type'],
  [() => route('GET /', { body }, hash), 'no body for "body"'],
  [() => withVars({ body, form: from.form({}) }, hash), 'one body'],
  [() => from.request({ body }, () => {}), 'stays with the route'],
])('a mistake throws where it is defined (%#)', (define, message) => {
  expect(define).toThrow(message)
})
