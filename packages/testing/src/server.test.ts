import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:https'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { route } from '@withvars/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from './index.ts'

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
