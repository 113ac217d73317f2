// On Node, the Hono adapter reads Node's own request. Middleware must not be able to tell.
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { route } from '@withvars/core'
import { bodyLimit } from 'hono/body-limit'
import { cloneRawRequest } from 'hono/request'
import { describe, expect, test } from 'vitest'
import { honoHosts } from './hosts/hono.ts'
import { start } from './http.ts'

const length = route('POST /', async (req, res) => res.json((await req.bytes()).length))
const large = 'x'.repeat(300_000)

describe.each(honoHosts)('$name', (host) => {
  async function send(middleware, body = 'twelve bytes') {
    await using app = await start(host, ({ app, mount }) => {
      app.use(middleware)
      mount([length])
    })
    // The first body that a process reads only starts the faster reader loading.
    await app.send('/', { body })
    const reply = await app.send('/', { body })
    expect(app.errors).toEqual([])
    return reply.json()
  }

  test.each([
    (c) => c.req.text(),
    (c) => c.req.raw.text(),
    async (c) => (await cloneRawRequest(c.req)).text(),
  ])('later middleware can read the body again (%#)', async (read) => {
    let seen
    async function later(c, next) {
      await next()
      seen = await read(c)
    }
    expect(await send(later)).toBe(12)
    expect(seen).toBe('twelve bytes')
  })

  test('a Request that middleware has put in its place is the one that is read', async () => {
    const replace = (c, next) => {
      c.req.raw = new Request(c.req.url, {
        method: 'POST',
        headers: { 'content-length': '3' },
        body: 'new',
      })
      return next()
    }
    expect(await send(replace)).toBe(3)
  })

  test('a large body arrives whole after middleware has looked at its stream', async () => {
    expect(await send(bodyLimit({ maxSize: 1e6 }), large)).toBe(large.length)
    expect(await send((_c, next) => next(), large)).toBe(large.length)
  })

  /** An app whose next request finds the faster reader loaded. */
  async function startWarm(middleware, routes = [length]) {
    const app = await start(host, ({ app, mount }) => {
      mount([length], { prefix: '/warm' })
      app.use(middleware)
      mount(routes)
    })
    await app.send('/warm', { body: 'x' })
    await app.send('/warm', { body: 'x' })
    return app
  }

  test('a body that came with its headers is not copied, and its stream ends', async () => {
    let incoming
    let buffer
    await using app = await startWarm(async (c, next) => {
      await next()
      incoming = c.env.incoming
      buffer = await c.req.arrayBuffer()
    })
    await app.send('/', { body: 'twelve bytes' })
    expect(incoming.rawBody.buffer).toBe(buffer)
    expect(incoming.readableEnded).toBe(true)
  })

  test.each([
    [(c) => c.req.text(), `first${large}`],
    [async (c) => (await cloneRawRequest(c.req)).text(), `first${large}`],
    [(c) => c.req.raw.body !== null, true],
  ])('middleware that looks at a half-sent body loses none of it (%#)', async (look, expected) => {
    let upload
    let seen
    await using app = await startWarm(async (c, next) => {
      const handled = next()
      await setImmediate()
      const looking = look(c)
      upload.end(large)
      seen = await looking
      await handled
    })
    const size = large.length + 5
    upload = app.open('/', { method: 'POST', headers: { 'content-length': size } })
    upload.write('first')
    const [response] = await once(upload, 'response')
    expect(await text(response)).toBe(`${size}`)
    expect(seen === expected).toBe(true)
  })

  test("what is left after middleware has read some of Node's request is not the body", async () => {
    await using app = await startWarm(async ({ env: { incoming } }, next) => {
      await once(incoming, 'readable')
      incoming.read(4)
      await setImmediate()
      await next()
    })
    expect((await app.send('/', { body: 'twelve bytes' })).status).toBe(400)
  })

  const arrayBuffer = async () => new ArrayBuffer(3)
  test.each([
    (c) => Object.assign(c.req, { arrayBuffer }),
    (c) => {
      const get = (raw, key) => (key === 'arrayBuffer' ? arrayBuffer : raw[key])
      c.req.raw = new Proxy(c.req.raw, { get })
    },
  ])('a reader that middleware has put in place is the one that is used (%#)', async (wrap) => {
    await using app = await startWarm((c, next) => {
      wrap(c)
      return next()
    })
    expect((await app.send('/', { body: 'twelve bytes' })).json()).toBe(3)
  })

  test('a GET has no body, as for a route written by hand', async () => {
    await using app = await startWarm((_c, next) => next(), [route('GET /', length.handler)])
    const sent = { method: 'GET', body: 'abc', headers: { 'content-length': '3' } }
    expect((await app.send('/', sent)).json()).toBe(0)
  })
})
