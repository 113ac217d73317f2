import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError, route } from '@withvars/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { setups } from './hosts/index.ts'
import { start } from './http.ts'

const GZIP = { 'accept-encoding': 'gzip' }
const noise = crypto.getRandomValues(new Uint8Array(64 * 1024))

/** A source that gives `next()` on each pull, or idles if that gives nothing. */
function source(next = () => {}) {
  const { promise: cancelled, resolve: cancel } = Promise.withResolvers()
  function pull(controller) {
    const chunk = next()
    if (chunk) controller.enqueue(chunk)
  }
  return { cancelled, stream: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }) }
}

function leave(req) {
  req.on('error', () => {}).destroy()
}

describe.each(setups)('$title', ({ host, stack }) => {
  const ping = route('GET /ping', (_req, res) => res.text('pong'))
  const serve = (handler, method = 'GET') =>
    start(host, ({ mount }) => mount([route(`${method} /`, handler), ping]), { stack })

  // Fastify 4's compress plugin logs every stream that ends early, whatever the handler.
  const noisy = stack && host.name === 'Fastify 4'
  const reported = (errors) =>
    errors.map(String).filter((text) => !(noisy && /premature close/i.test(text)))

  async function expectHealthy(app) {
    expect((await app.send('/ping')).text).toBe('pong')
    expect(reported(app.errors)).toEqual([])
  }

  test('a slow reader holds an endless stream back', async () => {
    let pulls = 0
    // 128 MB is endless enough, and ends a run in which nothing holds it back.
    const { stream, cancelled } = source(() => pulls++ < 2000 && noise)
    await using app = await serve((_req, res) =>
      res.header('content-type', 'text/plain').stream(stream),
    )
    const req = app.open('/', { headers: GZIP }).end()
    await once(req, 'response')
    for (let seen = -1; seen !== pulls; await sleep(100)) seen = pulls
    // The kernel's socket buffers take a few megabytes.
    expect(pulls).toBeLessThan(500)
    leave(req)
    await cancelled
    await expectHealthy(app)
  })

  test('an event arrives at once, and leaving an idle stream cleans up', async () => {
    const events = ['data: one\n\n']
    const { stream, cancelled } = source(() => events.shift())
    await using app = await serve((_req, res) =>
      res.header('content-type', 'text/event-stream').stream(stream),
    )
    const req = app.open('/', { headers: GZIP }).end()
    const [res] = await once(req, 'response')
    const [chunk] = await once(
      res.on('error', () => {}),
      'data',
    )
    expect(chunk.length).toBeGreaterThan(0)
    leave(req)
    await cancelled
    await expectHealthy(app)
  })

  test('leaving an idle Node stream destroys it', async () => {
    const idle = new PassThrough()
    await using app = await serve((_req, res) =>
      res.header('content-type', 'text/event-stream').stream(idle),
    )
    const req = app.open('/').end()
    await once(req, 'response')
    leave(req)
    await new Promise((resolve) => idle.once('close', resolve))
    await expectHealthy(app)
  })

  test.each([
    ['streams', (_req, res, stream) => res.stream(stream)],
    ['throws the abort', (req, _res, stream) => stream.cancel().then(req.signal.throwIfAborted())],
    ['gives up', (_req, _res, stream) => stream.cancel()],
  ])('a client leaves before a handler that then %s', async (_name, finish) => {
    const { stream, cancelled } = source()
    let req
    await using app = await serve(async (request, res) => {
      const aborted = once(request.signal, 'abort')
      leave(req)
      await aborted
      await finish(request, res, stream)
    })
    req = app.open('/').end()
    await cancelled
    await expectHealthy(app)
  })

  test.each([
    ['HEAD', (res) => res, 200],
    ['GET', (res) => res.status(204), 204],
    ['GET', () => Promise.reject(new HttpError(409)), 409],
  ])('%s with no body to send cancels the source (%#)', async (method, then, status) => {
    const { stream, cancelled } = source(() => noise)
    await using app = await serve((_req, res) => {
      res.stream(stream)
      return then(res)
    })
    expect((await app.send('/', { method })).status).toBe(status)
    await cancelled
    await expectHealthy(app)
  })

  test('a stream that fails midway breaks the connection, and is reported once', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const { promise: received, resolve } = Promise.withResolvers()
    async function* failing() {
      yield noise
      await received
      throw new Error('disk gone')
    }
    await using app = await serve((_req, res) =>
      res.header('content-type', 'text/plain').stream(failing()),
    )
    const [res] = await once(app.open('/', { headers: GZIP }).end(), 'response')
    resolve()
    await expect(buffer(res)).rejects.toThrow('aborted')
    // Hono's server has no error handler to call by then, and logs.
    const reports = () => reported([...app.errors, ...log.mock.calls.flat()])
    await expect.poll(reports).toEqual([expect.stringContaining('disk gone')])
  })

  test.each([
    ['declared', { 'content-length': 1000 }],
    ['chunked', {}],
  ])('a %s upload that is cut off settles the handler', async (_name, headers) => {
    const { promise: outcome, resolve } = Promise.withResolvers()
    let req
    await using app = await serve(async (request) => {
      const text = request.text()
      leave(req)
      resolve(await text.catch((error) => error))
      await text
    }, 'PUT')
    req = app.open('/', { method: 'PUT', headers: { ...headers, 'content-type': 'text/csv' } })
    req.write('half')
    expect(await outcome).toMatchObject({
      status: 400,
      message: expect.stringContaining('cut off'),
    })
    expect((await app.send('/ping')).text).toBe('pong')
    // Koa reports every broken connection, whatever the handler.
    expect(app.errors.filter((error) => !error.code?.startsWith('HPE_'))).toEqual([])
  })
})
