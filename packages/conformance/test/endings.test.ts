// However a request ends, no guard is passed, nothing hangs and nothing is left behind.
import { EventEmitter, on } from 'node:events'
import { createServer as createHttp2Server } from 'node:http2'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import { from, HttpError, redirect, route } from '@withvars/core'
import * as adapter from '@withvars/hono'
import * as fc from 'fast-check'
import { Hono } from 'hono'
import { createAdaptorServer } from 'hono-node-server1'
import { expect, onTestFinished, test, vi } from 'vitest'
import { http2Setups, pick, setups } from './hosts/index.ts'
import { start } from './http.ts'

const olderServer = {
  name: 'Hono',
  family: 'hono',
  create(setup, { onError, http2 }) {
    const app = new Hono().onError((error, c) => onError(error) && c.text('failed', 500))
    setup({ app, mount: (routes, options) => adapter.mount(app, routes, options) })
    const options = { fetch: app.fetch, overrideGlobalObjects: false }
    return {
      server: createAdaptorServer(
        http2 ? { ...options, createServer: createHttp2Server } : options,
      ),
    }
  },
}

/** The first choice is the usual one, so that most requests get far enough to be of interest. */
const mostly = (usual, ...others) =>
  fc.oneof(
    { arbitrary: fc.constant(usual), weight: 3 },
    { arbitrary: fc.constantFrom(...others), weight: 2 },
  )

const plans = fc.record({
  method: mostly('GET', 'HEAD', 'POST'),
  outside: mostly('pass', 'throw after'),
  middleware: mostly('pass', 'respond', 'throw', 'throw after', 'catch', 'catch'),
  guard: mostly('pass', 'pass', 'pass', 'throw', 'false', 'redirect', 'respond', 'native'),
  inner: mostly('close', 'fail to open', 'fail to close', 'fail to close'),
  handler: fc.constantFrom(
    'json',
    'throw',
    'HttpError',
    'nothing',
    '304',
    'native',
    'Response',
    'streamed Response',
    'stream',
    'broken stream',
    'events',
    'events',
    'events, then throw',
  ),
  leaveAt: mostly('never', 'middleware', 'guard', 'open', 'handler', 'headers', 'close'),
})

const bus = new EventEmitter().setMaxListeners(0)

/** One request: the route that acts out its plan, and a log of what happened. */
function cast(plan, id, host) {
  const log = []
  const error = (name) => log.push('throw') && new Error(`#${id} ${name}.`)
  const play = { plan, id, log, sources: 0, leave: () => {} }
  const isWeb = host.family === 'hono' || host.family === 'fetch'

  /** Where the client may leave. Nothing here reads `req.signal`, which a host may set up lazily. */
  async function reach(point) {
    log.push(point)
    if (plan.leaveAt === point) await sleep(20, play.leave())
    else await turn()
  }

  const respondNatively = pick(host, {
    express: (native, status) => void native.res.status(status).end('native'),
    koa: (ctx, status) => void Object.assign(ctx, { status, body: 'native' }),
    hono: (c, status) => void Object.assign(c, { res: c.text('native', status) }),
    fastify: ({ reply }, status) => void reply.code(status).send('native'),
    fetch: (_native, status, res) => res.status(status).text('native'),
  })

  async function middleware(_req, res, next) {
    await reach('middleware')
    if (plan.middleware === 'respond') return res.status(401).end()
    if (plan.middleware === 'throw') throw error('middleware')
    if (plan.middleware === 'catch')
      return next().catch(() => log.includes('native') || res.status(418).end())
    await next()
    if (plan.middleware === 'throw after') throw error('middleware')
  }

  const guard = from.request({ res: from.response() }, async (req, { res }) => {
    await reach('guard')
    if (plan.guard === 'throw') throw new HttpError(401)
    if (plan.guard === 'redirect') redirect('/login')
    if (plan.guard === 'respond') res.text('Sign in')
    if (plan.guard === 'native') respondNatively(req.native, 401, res, log.push('native'))
    return plan.guard !== 'false'
  })

  const resource = (name, does) =>
    from.resource(async (_req, use) => {
      await reach('open')
      if (does === 'fail to open') throw error('open')
      log.push(`opened ${name}`)
      const [outcome] = await Promise.allSettled([use(name)])
      await reach('close')
      log.push(`${outcome.reason ? 'undone' : 'saved'} ${name}`)
      if (does === 'fail to close') throw error('close')
    })

  function rows(isBroken) {
    play.sources++
    let left = 3
    const release = () => void play.sources--
    async function pull(controller) {
      await turn()
      if (stream.isCancelled) return
      if (left-- > 0) return controller.enqueue(new Uint8Array([65]))
      release()
      if (isBroken) controller.error(error('stream'))
      else controller.close()
    }
    const cancel = () => release(Object.assign(stream, { isCancelled: true }))
    const stream = new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
    return stream
  }

  /** The subscription begins at once, but a generator that never starts cannot end it. */
  function events({ signal }) {
    const subscription = on(bus, `${id}`, { signal })
    return (async function* () {
      yield { data: 'hello' }
      for await (const [data] of subscription) yield { data }
    })()
  }

  async function handler(req, res) {
    await reach('handler')
    res.after(() => log.push('after'))
    const does = plan.handler
    if (does === 'json') res.status(201).json('saved')
    if (does === '304') res.header('etag', '"1"').stream(rows())
    if (does === 'native') respondNatively(req.native, 202, res, log.push('native'))
    if (does.endsWith('stream')) res.stream(rows(does === 'broken stream'))
    if (does.startsWith('events')) res.events(events(req))
    if (does.endsWith('throw')) throw error('handler')
    if (does === 'HttpError') throw log.push('throw') && new HttpError(409)
    if (does === 'Response')
      return isWeb ? Response.json('saved', { status: 201 }) : res.status(201).end()
    if (does === 'streamed Response') return isWeb ? new Response(rows()) : res.stream(rows())
  }

  const vars = {
    outer: resource('outer'),
    inner: resource('inner', plan.inner),
    ...(plan.method === 'POST' && { body: from.stream() }),
  }
  const pattern = `${plan.method === 'POST' ? 'POST' : 'GET'} /${plan.outside === 'pass' ? '' : 'late/'}${id}`
  return Object.assign(play, {
    route: route(pattern, vars, handler, { use: [middleware], guards: [guard] }),
  })
}

/** Settles at the response's head, or when the client leaves. The body is read in the background. */
async function request(app, play, http2) {
  const { plan } = play
  const headers = {
    'if-none-match': '"1"',
    ...(plan.method === 'POST' && { 'content-type': 'application/octet-stream' }),
  }
  const leaving = new AbortController()
  const req = app.open(play.route.path, { method: plan.method, headers, signal: leaving.signal })
  const { promise: ended, resolve } = Promise.withResolvers()
  play.leave = () => resolve(http2 ? leaving.abort() : req.destroy())
  req
    .on('error', resolve)
    .on('close', resolve)
    .on('response', (res) => {
      play.status = res.statusCode ?? res[':status']
      const body = (http2 ? req : res).on('error', () => {})
      play.isOpen = true
      body.on('close', () => Object.assign(play, { isOpen: false })).resume()
      if (plan.leaveAt === 'headers') play.leave()
      resolve()
    })
  req.end(plan.method === 'POST' ? Buffer.alloc(20_000) : undefined)
  await ended
}

function verify({ plan, id, log, status, sources }, errors) {
  const has = (entry) => log.includes(entry)
  const about = `${JSON.stringify(plan)}: ${status}, ${log}`
  const hasLeft = has(plan.leaveAt) || plan.leaveAt === 'headers'
  // A framework may break the connection for an error that comes after the response has begun.
  if (!hasLeft && !(has('throw') && (has('native') || plan.handler === 'broken stream')))
    expect(status, about).toBeDefined()
  if (plan.guard !== 'pass' || /^(respond|throw)$/.test(plan.middleware))
    expect(has('open') || has('handler'), about).toBe(false)

  const names = (verb) =>
    log.filter((entry) => verb.test(entry)).map((entry) => entry.split(' ')[1])
  expect(names(/^(saved|undone) /), about).toEqual(names(/^opened /).toReversed())
  expect([sources, bus.listenerCount(`${id}`)], about).toEqual([0, 0])

  const fails =
    /^(throw|HttpError|nothing|events, then throw)$/.test(plan.handler) || plan.inner !== 'close'
  if (fails) expect(has('saved outer'), about).toBe(false)
  if (status === 201) expect(has('saved outer'), about).toBe(true)
  const runs = log.filter((entry) => entry === 'after').length
  expect(runs, about).toBe(has('saved outer') && !has('throw') ? 1 : 0)
  if (runs > 0) expect(log.at(-1), about).toBe('after')

  if (
    plan.inner === 'fail to close' &&
    has('undone inner') &&
    plan.middleware !== 'catch' &&
    !hasLeft
  ) {
    const heard = errors.map(String).join()
    expect(heard, about).toContain(`#${id} close.`)
    if (/throw$|broken/.test(plan.handler))
      expect(heard, about).toMatch(new RegExp(`#${id} (handler|stream)\\.`))
  }
}

const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length

test.each([
  ...setups,
  ...http2Setups,
  { host: olderServer, title: '@hono/node-server 1' },
  { host: olderServer, http2: true, title: '@hono/node-server 1 over HTTP/2' },
])('$title', async ({ host, stack, http2 }) => {
  const timersBefore = timers()
  const sample = await fc.sample(plans, { seed: 31, numRuns: 160 })
  const plays = sample.map((plan, id) => cast(plan, id, host))
  const closing = new AbortController()
  const throwAfter = async (_c, next) =>
    Promise.reject(new Error('Outside', { cause: await next() }))
  const app = await start(
    host,
    ({ app, router, mount }) => {
      if (host.family === 'hono') app.use('/late/*', throwAfter)
      if (host.family === 'koa') router.use('/late', throwAfter)
      mount(
        plays.map((play) => play.route),
        { closing: closing.signal },
      )
    },
    { stack, http2 },
  )
  onTestFinished(() => app.destroy())
  for (const method of ['error', 'info']) {
    const logged = vi.spyOn(console, method).mockImplementation((error) => app.errors.push(error))
    onTestFinished(() => logged.mockRestore())
  }

  const waiting = [...plays]
  const worker = async () => {
    while (waiting.length > 0) await request(app, waiting.shift(), http2)
  }
  await Promise.all(Array.from({ length: 20 }, worker))

  // Only event streams whose clients have stayed are still open, and nothing else needs a shutdown to end.
  const streaming = ({ plan, isOpen }) =>
    isOpen && plan.handler === 'events' && plan.method !== 'HEAD'
  const verifyAll = (some) =>
    vi.waitFor(
      () => {
        for (const play of some()) verify(play, app.errors)
      },
      { timeout: 10_000 },
    )
  await verifyAll(() => plays.filter((play) => !streaming(play)))
  expect(plays.filter(streaming).length).toBeGreaterThan(0)
  closing.abort()
  await verifyAll(() => plays)
  await vi.waitFor(() => expect(plays.filter(({ isOpen }) => isOpen)).toEqual([]), {
    timeout: 10_000,
  })

  await app.close()
  await expect.poll(timers).toBeLessThanOrEqual(timersBefore + 2)
})
