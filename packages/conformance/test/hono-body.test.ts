// On Node, the Hono adapter reads Node's own request. Middleware must not be able to tell.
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
})
