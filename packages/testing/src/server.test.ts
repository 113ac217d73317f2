import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { get } from 'node:https'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { route } from '@withvars/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { createClient, startServer } from './index.ts'

const ping = route('GET /', (_req, res) => res.text('pong'))
// Longer than a test may take, so that a `close()` that waited it out would fail.
const FOREVER = 600_000

test('only the clients that were given the certificate trust it', async () => {
  await using server = await startServer([ping], { tls: true })
  await using other = await startServer([ping], { tls: true })
  expect(server.url).toMatch(/^https:\/\/127\.0\.0\.1:\d+$/)
  expect(await (await server.client.get('/')).text()).toBe('pong')

  const refusal = { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' }
  await expect(fetch(server.url)).rejects.toMatchObject({ cause: refusal })
  const status = async (ca) =>
    (await once(get(server.url, { ca }), 'response'))[0].resume().statusCode
  await expect(status(other.certificate)).rejects.toMatchObject(refusal)
  expect(await status(server.certificate)).toBe(200)
  await expect(server.client.get(other.url)).rejects.toThrow(`reaches only ${server.url}`)
})

test('close() waits for a running request', async () => {
  const { promise: started, resolve } = Promise.withResolvers()
  const slow = route('GET /', async (_req, res) => {
    resolve()
    res.text(await sleep(50, 'done'))
  })
  const server = await startServer([slow], { gracePeriod: FOREVER })
  const response = fetch(server.url)
  await started
  await server.close()
  expect(await (await response).text()).toBe('done')
  await expect(server.client.get('/')).rejects.toThrow('closed')
})

test('close() does not wait for an idle connection', async () => {
  const server = await startServer([ping], { gracePeriod: FOREVER })
  await (await server.client.get('/')).text()
  const socket = connect(new URL(server.url).port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
  expect(`${await once(socket, 'data')}`).toContain('keep-alive')
  await Promise.all([server.close(), once(socket, 'close')])
})

test.each([false, true])('close() does not wait for a silent connection (TLS: %s)', async (tls) => {
  const server = await startServer([ping], { tls, gracePeriod: FOREVER })
  const socket = connect(new URL(server.url).port, '127.0.0.1')
  await once(socket, 'connect')
  // Connections are accepted in order, so the server has the silent one by now.
  expect(await (await server.client.get('/')).text()).toBe('pong')
  await Promise.all([server.close(), once(socket, 'close')])
})

test.each([false, true])(
  'closeConnections() breaks a request, and a retry works (TLS: %s)',
  async (tls) => {
    let calls = 0
    const flaky = route('GET /', (_req, res) => {
      if (++calls === 2) server.closeConnections()
      res.json(calls)
    })
    await using server = await startServer([flaky], { tls })
    const call = async () => (await server.client.get('/')).json()
    expect(await call()).toBe(1)
    await expect(call()).rejects.toMatchObject({ code: 'ECONNRESET' })
    expect(await call()).toBe(3)
    server.closeConnections()
    expect(await call()).toBe(4)
  },
)

test('an http.Server is a target, with its settings, and is left as it was', async () => {
  const own = createServer({ maxHeaderSize: 200 }, (req, res) => res.end(req.url))
  own.on('checkContinue', (_req, res) => res.writeHead(417).end())
  await using server = await startServer(own)
  await using inMemory = createClient(own)
  for (const client of [server.client, inMemory]) {
    expect(await (await client.get('/a')).text()).toBe('/a')
    expect((await client.get('/', { headers: { expect: '100-continue' } })).status).toBe(417)
    expect((await client.get('/', { headers: { a: 'x'.repeat(200) } })).status).toBe(431)
  }
  expect(own.listening).toBe(false)
  await expect(createClient(createServer()).get('/')).rejects.toThrow('no request listener')
})

test("a server's upgrade listeners work, and close() ends their sockets", async () => {
  const own = createServer()
  const server = await startServer(own, { gracePeriod: FOREVER })
  new WebSocketServer({ server: own }).on('connection', (socket) => socket.send('hello'))
  const socket = new WebSocket(server.url)
  expect((await once(socket, 'message'))[0].data).toBe('hello')

  const key = { 'sec-websocket-key': btoa('x'.repeat(16)), 'sec-websocket-version': '13' }
  const headers = { connection: 'upgrade', upgrade: 'websocket', ...key }
  await expect(server.client.get('/', { headers })).rejects.toThrow('a WebSocket client')
  await Promise.all([server.close(), once(socket, 'close')])
})

test('fake timers stop neither a request nor close(), nor date the certificate', async () => {
  vi.useFakeTimers({ now: 0 })
  onTestFinished(() => vi.useRealTimers())
  const endless = route('GET /', (_req, res) => res.stream(new ReadableStream()))
  const server = await startServer([endless], { tls: true, gracePeriod: 20 })
  expect((await server.client.get('/')).status).toBe(200)
  await server.close()
  expect(vi.getTimerCount()).toBe(0)
})

test('close() ends an endless stream after the grace period', async () => {
  const { promise: cancelled, resolve: cancel } = Promise.withResolvers()
  const endless = route('GET /', (_req, res) => res.stream(new ReadableStream({ cancel })))
  const server = await startServer([endless], { gracePeriod: 20 })
  const response = await server.client.get('/')
  await server.close()
  await cancelled
  await expect(response.text()).rejects.toThrow('aborted')
})

test('an unexpected error is logged, and is a 500', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const error = new Error('boom')
  await using server = await startServer([route('GET /', () => Promise.reject(error))])
  expect((await server.client.get('/')).status).toBe(500)
  expect(log.mock.calls).toEqual([[error]])
})

test('fifty clients and servers keep apart, change no global, and let the process exit', () => {
  const script = `
    import { route } from '@withvars/core'
    const globals = () => [Reflect.ownKeys(globalThis).map(String), Object.keys(process.env)]
    await new Response('load it first').text()
    const before = new Set(globals().flat())
    const { createClient, startServer } = await import('@withvars/testing')
    const answers = await Promise.all(Array.from({ length: 50 }, async (_, id) => {
      const routes = [route('GET /', (req, res) => res.cookie('id', 'c' + id).json([id, req.cookie('id')]))]
      await using server = await startServer(routes, { tls: id % 5 === 0 })
      // The in-memory client is left open on purpose.
      return await Promise.all([server.client, createClient(routes)].map(async (client) => {
        await client.get('/')
        return (await client.get('/')).json()
      }))
    }))
    console.log(JSON.stringify([answers, globals().flat().filter((key) => !before.has(key))]))`
  const args = ['--input-type=module', '-e', script]
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname, timeout: 50_000 })
  const expected = Array.from({ length: 50 }, (_, id) => Array(2).fill([id, `c${id}`]))
  expect(JSON.parse(output)).toEqual([expected, []])
})
