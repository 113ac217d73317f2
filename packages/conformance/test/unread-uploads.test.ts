import { once } from 'node:events'
import { createServer } from 'node:http2'
import { connect } from 'node:net'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { from, HttpError, route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { mount as onHono } from '@withvars/hono'
import { createAdaptorServer } from 'hono-node-server1'
import { Hono } from 'hono4'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { expressHosts } from './hosts/express.ts'
import { fastifyHosts } from './hosts/fastify.ts'
import { hosts, http2Setups, pick } from './hosts/index.ts'
import { echo, start } from './http.ts'

const stream = from.stream('application/json')
const json = from.json(z.unknown())
const user = from.request(() => Promise.reject(new HttpError(401)))
const read = async (_req, res, { body }) => res.text(await text(body))
async function readOneChunk(_req, res, { body }) {
  await body.getReader().read()
  res.text('enough')
}

/** Sends until the server hangs up, and gives the response's status. */
async function sendForEver({ port }, path, { type = 'application/json', length } = {}) {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  const framing = length ? `Content-Length: ${length}` : 'Transfer-Encoding: chunked'
  socket.write(`POST ${path} HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\n${framing}\r\n\r\n`)
  const timer = setInterval(() => socket.write('5\r\n11111\r\n'), 100)
  let got = ''
  socket.on('data', (chunk) => {
    got += chunk
  })
  await new Promise((resolve) => socket.on('close', resolve))
  clearInterval(timer)
  return Number(got.split(' ')[1])
}

async function sendForEverOverHttp2(app, path, { type = 'application/json', length } = {}) {
  const headers = { 'content-type': type, ...(length && { 'content-length': length }) }
  const req = app.open(path, { method: 'POST', headers }).on('error', () => {})
  const timer = setInterval(() => req.write('11111'), 100)
  const closed = new Promise((resolve) => req.resume().on('close', resolve).on('aborted', resolve))
  const [{ ':status': status }] = await once(req, 'response')
  await closed
  clearInterval(timer)
  return status
}

// One test, so that all wait out the same few seconds.
test('a client that goes on sending after its response is closed', {
  timeout: 15_000,
}, async () => {
  async function check({ host, http2 }) {
    const refuse = pick(host, {
      express: { before: [(_req, res) => res.sendStatus(401)] },
      koa: { before: [(ctx) => Object.assign(ctx, { status: 401 })] },
      hono: { before: [(c) => c.text('no', 401)] },
      fastify: { routeOptions: { onRequest: (_request, reply) => void reply.code(401).send() } },
    })
    const routes = Object.entries({ stream, json }).flatMap(([name, body]) => [
      route(`POST /${name}`, { body }, name === 'json' ? echo : read, { bodyLimit: 8 }),
      route(`POST /${name}/guarded`, { user, body }, echo),
      route(`POST /${name}/thrown`, { user, body }, echo, { errors: 'throw' }),
    ])
    await using app = await start(
      host,
      ({ mount }) => {
        mount(routes)
        if (refuse) mount([route('POST /hooked', { stream }, echo)], refuse)
      },
      { http2, defaultErrorHandler: host.family === 'express' },
    )
    const rows = ['/stream', '/json'].flatMap((path) => [
      [401, `${path}/guarded`],
      [401, `${path}/thrown`],
      [413, path],
      [413, path, { length: 1e9 }],
    ])
    rows.push([415, '/stream', { type: 'text/csv' }])
    if (refuse) rows.push([401, '/hooked'])
    const send = http2 ? sendForEverOverHttp2 : sendForEver
    const outcomes = rows.map(([, ...request]) =>
      Promise.race([send(app, ...request), sleep(9000, 'open', { ref: false })]),
    )
    expect
      .soft(await Promise.all(outcomes), `${host.name}, HTTP/${http2 ? 2 : 1}`)
      .toEqual(rows.map(([status]) => status))
  }

  async function keepsNativeReader(host) {
    const received = Promise.withResolvers()
    const accept = (req, res) => {
      received.resolve(text(req.native.req.pipe(new PassThrough())))
      res.status(202).end()
    }
    await using app = await start(host, ({ mount }) => mount([route('POST /', accept)]))
    const req = app.open('/', { method: 'POST' })
    req.write('slow ')
    await sleep(4500)
    req.end('upload')
    expect(await received.promise).toBe('slow upload')
  }

  const { Request, Response } = globalThis
  onTestFinished(() => void Object.assign(globalThis, { Request, Response }))
  await Promise.all([
    ...[...hosts.map((host) => ({ host })), ...http2Setups].map(check),
    ...expressHosts.map(keepsNativeReader),
  ])
})

describe.each(expressHosts)("with $name's default error handler", (host) => {
  test.each([0, 1])('a handler that throws after %i chunks gets its 500', async (chunks) => {
    async function fail(_req, _res, { body }) {
      if (chunks) await body.getReader().read()
      throw new Error('Broken')
    }
    const routes = [route('POST /', { body: from.stream() }, fail, { bodyLimit: 1e7 })]
    await using app = await start(host, ({ mount }) => mount(routes), { defaultErrorHandler: true })
    for (const body of ['a', Buffer.alloc(2e6)]) {
      expect((await app.send('/', { body })).status).toBe(500)
    }
    const unfinished = app.open('/', { method: 'POST' }).on('error', () => {})
    unfinished.write('a')
    expect((await once(unfinished, 'response'))[0].statusCode).toBe(500)
  })
})

test.each(fastifyHosts)('an unfinished upload leaves no timer in inject on $name', async (host) => {
  const routes = [route('POST /', { body: from.stream() }, readOneChunk)]
  const { app } = await host.create(({ mount }) => mount(routes), {})
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const payload = new PassThrough()
  payload.write('a')
  const headers = { 'transfer-encoding': 'chunked' }
  // The injector of version 4 waits for the end of a stream before it calls the app.
  const body = host.name === 'Fastify 4' ? { payload: 'a', simulate: { end: false } } : { payload }
  expect((await app.inject({ method: 'POST', url: '/', headers, ...body })).body).toBe('enough')
  await sleep(10)
  expect(vi.getTimerCount()).toBe(0)
})

describe.each([
  [
    'Hono',
    (routes) => {
      const app = new Hono()
      onHono(app, routes)
      return app.fetch
    },
  ],
  ['fetch', (routes) => (request) => toFetchHandler(routes)(request)],
])('%s on @hono/node-server 1', (_name, fetchOf) => {
  const rows = ['before', 'while'].flatMap((when) =>
    ['buffered', 'streamed'].flatMap((how) =>
      [{}, { 'content-length': 100 }].map((headers) => [when, how, headers]),
    ),
  )
  test.each(rows)(
    'an HTTP/2 upload cancelled %s it is %s fails (%j)',
    async (when, how, headers) => {
      const [began, left, ended] = Array.from({ length: 3 }, () => Promise.withResolvers())
      const wait = from.request(() => {
        began.resolve()
        return when === 'before' && left.promise
      })
      async function handler(req, res, { body }) {
        ended.resolve(await (body ? text(body) : req.text()).catch((error) => error))
        res.end()
      }
      const vars = how === 'streamed' ? { wait, body: from.stream() } : { wait }
      const fetch = fetchOf([route('POST /', vars, handler)])
      const server = createAdaptorServer({ fetch, createServer, overrideGlobalObjects: false })
      server.on('stream', (each) => each.on('close', () => sleep(5).then(left.resolve)))
      await using app = await start({ create: () => ({ server }) }, undefined, { http2: true })

      const leaving = new AbortController()
      const req = app.open('/', { method: 'POST', headers, signal: leaving.signal })
      req.on('error', () => {}).write('part')
      await began.promise
      await sleep(10)
      leaving.abort()
      expect(await ended.promise).toMatchObject({ name: 'HttpError', status: 400 })
    },
  )
})
