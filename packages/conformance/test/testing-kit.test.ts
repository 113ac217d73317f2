import { once } from 'node:events'
import { route } from '@withvars/core'
import { createClient, startServer } from '@withvars/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { frameworks } from './hosts/index.ts'
import { echo } from './http.ts'

const ways = {
  'in memory': createClient,
  'over TLS': async (target) => {
    const server = await startServer(target, { tls: true })
    onTestFinished(server.close)
    return server.client
  },
}

const targets = [
  { name: 'routes', make: (routes) => routes },
  ...frameworks.map((host) => ({
    name: host.name,
    make: async (routes) => (await host.create(({ mount }) => mount(routes), { stack: true })).app,
  })),
]

describe.each(Object.keys(ways))('a client %s', (way) => {
  describe.each(targets)('for $name', ({ name, make }) => {
    const clientFor = async (...routes) => ways[way](await make(routes))

    test('runs the whole app', async () => {
      const big = 'x'.repeat(50_000)
      await using client = await clientFor(
        route('GET /u/:id', echo),
        route('POST /echo', async (req, res) => res.json([await req.json(), req.header('cookie')])),
      )
      const ports = process.getActiveResourcesInfo().filter((kind) => kind === 'TCPServerWrap')
      expect(await (await client.get('/u/a%2Fb')).json()).toEqual({ id: 'a/b' })
      expect((await client.get('/nowhere')).status).toBe(404)
      const headers = { 'accept-encoding': 'gzip' }
      const response = await client.post('/echo', { json: [big], headers })
      const cookie = name === 'routes' ? null : expect.stringMatching(/^host=/)
      expect(await response.json()).toEqual([[big], cookie])
      expect(ports.length > 0).toBe(way !== 'in memory')
    })

    test('streams both ways, and cancelling cleans up', async () => {
      const { promise: cancelled, resolve: cancel } = Promise.withResolvers()
      await using client = await clientFor(
        route('PUT /', async (req, res) => {
          const text = await req.text()
          const stream = new ReadableStream({ start: (sink) => sink.enqueue(text), cancel })
          res.header('content-type', 'text/event-stream').stream(stream)
        }),
      )
      const body = new Blob(['one', 'two']).stream()
      const response = await client.put('/', { body, headers: { 'content-type': 'text/csv' } })
      const reader = response.body.getReader()
      expect(Buffer.from((await reader.read()).value).toString()).toBe('onetwo')
      await reader.cancel()
      await cancelled
    })

    test('aborting rejects the call and signals the handler', async () => {
      const controller = new AbortController()
      let aborted
      await using client = await clientFor(
        route('GET /', (req) => {
          aborted = once(req.signal, 'abort')
          controller.abort()
          return aborted
        }),
      )
      const call = client.get('/', { signal: controller.signal })
      await expect(call).rejects.toMatchObject({ name: 'AbortError' })
      await aborted
    })
  })
})
