import { EventEmitter, getEventListeners, on, once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { from, route } from '@withvars/core'
import { mount as mountOnHono } from '@withvars/hono'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fetchHost } from './hosts/fetch.ts'
import { honoServer } from './hosts/hono.ts'
import { hosts, http2Setups, setups } from './hosts/index.ts'
import { connect as connectClient, echo, start, toReply } from './http.ts'
import { connectHttp2 } from './http2.ts'

function createFeed() {
  const bus = new EventEmitter().setMaxListeners(0)
  async function* events(subscription) {
    yield { data: 'hello' }
    for await (const [data] of subscription) yield { data }
  }
  const handler = (req, res) => res.events(events(on(bus, 'news', { signal: req.signal })))
  return { handler, feed: route('GET /feed', handler), listeners: () => bus.listenerCount('news') }
}

/** An app whose server is left for the test to close, as a user's is. */
async function listen(host, setup, { stack, http2 }) {
  const errors = []
  const { app, server } = await host.create(setup, {
    stack,
    http2,
    onError: (error) => errors.push(error),
  })
  server.keepAliveTimeout = 120_000
  if (host.family === 'fastify') await app.listen({ port: 0, host: '127.0.0.1' })
  else await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  const client = http2 ? connectHttp2(port, toReply) : connectClient(port)
  async function follow() {
    const req = client.open('/feed').end()
    const [res] = await once(req, 'response')
    return { whole: text(http2 ? req : res) }
  }
  return { app, server, client, follow, errors }
}

/** The usual fetch host hides Node's response, without which no connection can be closed. */
const fetchOnNode = {
  ...fetchHost,
  create(setup, { http2 }) {
    let fetch
    setup({
      add: (_method, _path, handler) => {
        fetch = handler
      },
      mount: (...args) => {
        fetch = fetchHost.adapter.toFetchHandler(...args)
      },
    })
    return { server: honoServer({ fetch }, http2) }
  },
}

describe.each(
  [...setups, ...http2Setups].map((each) =>
    each.host === fetchHost ? { ...each, host: fetchOnNode } : each,
  ),
)('$title', ({ host, ...options }) => {
  test('closing ends event streams cleanly, lets other requests finish, and frees the server', async () => {
    const { feed, listeners } = createFeed()
    const warned = vi.spyOn(process, 'emitWarning')
    onTestFinished(() => warned.mockRestore())
    const closing = new AbortController()
    const [entered, gate] = [Promise.withResolvers(), Promise.withResolvers()]
    const slow = route('GET /slow', async (req, res) => {
      entered.resolve()
      await gate.promise
      res.json(req.signal.aborted)
    })
    const setup = ({ mount }) => mount([feed, slow], { closing: closing.signal })
    const { server, client, follow, errors } = await listen(host, setup, options)
    const reply = client.send('/slow', { headers: options.http2 ? {} : { connection: 'close' } })
    const streams = await Promise.all(Array.from({ length: 12 }, follow))
    await entered.promise
    expect([listeners(), getEventListeners(closing.signal, 'abort').length]).toEqual([
      12,
      expect.toBeOneOf([0, 1]),
    ])

    const closed = new Promise((resolve) => server.close(resolve))
    closing.abort()
    for (const { whole } of streams) expect(await whole).toBe('data: hello\n\n')
    gate.resolve()
    expect((await reply).json()).toBe(false)
    await closed
    expect([listeners(), errors, warned.mock.calls]).toEqual([0, [], []])
  })

  test('under withVars too, a stream that starts later ends at once', async () => {
    const { handler, listeners } = createFeed()
    const ours = host.adapter.withVars(handler, { closing: AbortSignal.abort() })
    await using app = await start(host, ({ add }) => add('GET', '/', ours), options)
    expect(await app.send('/')).toMatchObject({ status: 200, text: '' })
    expect([listeners(), app.errors]).toEqual([0, []])
  })

  describe.runIf(/hono|fetch/.test(host.family))('a returned Response with events', () => {
    /** Its source subscribes at once, and only `req.signal` can interrupt it. */
    function createReturnedFeed() {
      const bus = new EventEmitter()
      async function* lines(subscription) {
        yield Buffer.from('data: hello\n\n')
        for await (const [line] of subscription) yield line
      }
      const feed = route('GET /feed', ({ signal }, res) => {
        res.header('x-from', 'res')
        const body = ReadableStream.from(lines(on(bus, 'news', { signal })))
        return new Response(body, { headers: { 'content-type': 'text/event-stream' } })
      })
      return { feed, listeners: () => bus.listenerCount('news') }
    }

    test('is ended by closing', async () => {
      const { feed, listeners } = createReturnedFeed()
      const closing = new AbortController()
      const setup = ({ mount }) => mount([feed], { closing: closing.signal })
      const { server, follow, errors } = await listen(host, setup, options)
      const { whole } = await follow()
      const closed = new Promise((resolve) => server.close(resolve))
      closing.abort()
      await closed
      expect([await whole, listeners(), errors]).toEqual(['data: hello\n\n', 0, []])
    })

    test('is cancelled for HEAD', async () => {
      const { feed, listeners } = createReturnedFeed()
      await using app = await start(host, ({ mount }) => mount([feed]), options)
      const { status, headers } = await app.send('/feed', { method: 'HEAD' })
      expect([status, headers.get('content-type')]).toEqual([200, 'text/event-stream'])
      expect(headers.get('x-from')).toBe('res')
      await expect.poll(listeners).toBe(0)
      expect(app.errors).toEqual([])
    })
  })

  test.runIf(host.family === 'fastify')('app.close() needs no option', async () => {
    const { feed, listeners } = createFeed()
    const setup = ({ nest }) => nest('/', ({ mount }) => mount([feed]))
    const { app, follow, errors } = await listen(host, setup, options)
    const { whole } = await follow()
    await app.close()
    expect([await whole, listeners(), errors]).toEqual(['data: hello\n\n', 0, []])
  })
})

describe.each(hosts)('$name', (host) => {
  test('closing must be a signal', async () => {
    const options = { closing: new AbortController() }
    expect(() => host.adapter.withVars(echo, options)).toThrow('controller.signal')
    const mount = async () => start(host, (scope) => scope.mount([route('GET /', echo)], options))
    await expect(mount).rejects.toThrow('controller.signal')
  })

  test.skipIf(host.family === 'fetch')(
    'a client that leaves frees the streams that it had pipelined',
    async () => {
      const { handler, listeners } = createFeed()
      let open = 0
      const held = from.resource((_req, use) => use(++open).finally(() => open--))
      await using app = await start(host, ({ mount }) => mount([route('GET /', { held }, handler)]))
      const socket = connect(app.port, '127.0.0.1')
      socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(3))
      await expect.poll(listeners).toBe(3)
      socket.destroy()
      await expect.poll(() => [listeners(), open]).toEqual([0, 0])
    },
  )
})

describe('on Hono with no Node server, a stream is cancelled', () => {
  function appWith(...middleware) {
    const { feed, listeners } = createFeed()
    const app = new Hono().onError((_error, c) => c.text('failed', 500))
    for (const each of middleware) app.use(each)
    return { app: mountOnHono(app, [feed]), listeners }
  }
  const rewrap = async (c, next) => {
    await next()
    c.res = new Response(c.res.body.pipeThrough(new TransformStream()), c.res)
  }

  test.each([[[]], [[compress()]], [[rewrap]]])(
    'when middleware throws after next() (%#)',
    async (inner) => {
      const { app, listeners } = appWith(
        async (_c, next) => Promise.reject(new Error(await next())),
        ...inner,
      )
      expect((await app.request('/feed')).status).toBe(500)
      await expect.poll(listeners).toBe(0)
    },
  )

  test('when middleware has replaced it, but not when it has wrapped it', async () => {
    vi.useFakeTimers()
    try {
      const replaced = appWith(
        async (c, next) => void Object.assign(c, { res: c.text(`${await next()}`) }),
      )
      const wrapped = appWith(rewrap)
      const [, response] = [await replaced.app.request('/feed'), await wrapped.app.request('/feed')]
      await vi.advanceTimersByTimeAsync(5000)
      expect([replaced.listeners(), wrapped.listeners()]).toEqual([0, 1])
      await response.body.cancel()
    } finally {
      vi.useRealTimers()
    }
  })
})
