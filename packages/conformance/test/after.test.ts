import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { from, HttpError, redirect, route, withVars } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { mount as mountOnHono } from '@withvars/hono'
import { call, createClient, createRecorder, createRequest, startServer } from '@withvars/testing'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hosts, setups } from './hosts/index.ts'
import { start } from './http.ts'

function logErrorsTo(errors) {
  const logged = vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error))
  onTestFinished(() => logged.mockRestore())
}

/** A route whose work takes a while. */
function slowJob() {
  const done = []
  const handler = (_req, res) =>
    res.after(async () => done.push(await sleep(20, 'sent'))).json('ok')
  return { done, handler, job: route('GET /', handler) }
}

describe.each(setups)('$title', ({ host, stack }) => {
  const serve = (...args) => start(host, ({ mount }) => mount([route('GET /', ...args)]), { stack })

  test("tasks run in order and in the handler's context, and an error stops none", async () => {
    const [log, storage, gate] = [[], new AsyncLocalStorage(), Promise.withResolvers()]
    const use = [(_req, _res, next) => storage.run('ada', next)]
    function handler(_req, res) {
      res.after(() => gate.promise.then(() => log.push(storage.getStore())))
      res.after(() => Promise.reject(new Error('first')))
      res.after(() => res.after(() => log.push('added late')))
      res.after(() => Promise.reject('second'))
      res.after(() => log.push('last')).json('ok')
    }
    await using app = await serve(handler, { use })
    logErrorsTo(app.errors)
    expect([(await app.send('/')).json(), log]).toEqual(['ok', []])
    gate.resolve()
    await expect.poll(() => log).toEqual(['ada', 'last', 'added late'])
    expect(app.errors.map(String)).toEqual([
      expect.stringContaining('first'),
      expect.stringContaining('second'),
    ])
  })

  test("one that a stream's source adds waits for the stream's end", async () => {
    const log = []
    await using app = await serve((_req, res) => {
      async function* rows() {
        res.after(() => log.push('after'))
        yield `${await sleep(10, log.push('row'))}`
        log.push('end')
      }
      res.stream(rows())
    })
    await app.send('/')
    await expect.poll(() => log).toEqual(['row', 'end', 'after'])
  })
})

describe.each(hosts)('$name', (host) => {
  test("a task's error does not break the next request on its connection", async () => {
    const gate = Promise.withResolvers()
    const routes = [
      route('GET /first', (_req, res) => res.after(() => gate.promise).end()),
      route('GET /second', async (_req, res) =>
        res.json(await sleep(30, 'ok', gate.reject(new Error('late')))),
      ),
    ]
    logErrorsTo([])
    await using app = await start(host, ({ mount }) => mount(routes), { defaultErrorHandler: true })
    await app.send('/first')
    const req = app.open('/second').end()
    const [res] = await once(req, 'response')
    expect([res.statusCode, req.reusedSocket]).toEqual([200, true])
  })

  test.skipIf(host.family === 'fetch').each([createClient, startServer])(
    'close() of %o waits',
    async (open) => {
      const { done, job } = slowJob()
      const { app } = await host.create(({ mount }) => mount([job]), {})
      const opened = await open(app)
      await (opened.client ?? opened).get('/')
      await opened.close()
      expect(done).toEqual(['sent'])
    },
  )
})

test('call, a client for routes, and a direct call all wait', async () => {
  const { done, job, handler } = slowJob()
  await call(job)
  expect(done).toHaveLength(1)
  await withVars(handler)(createRequest(), createRecorder())
  expect(done).toHaveLength(2)
  const client = createClient([job])
  await client.get('/')
  await client.close()
  expect(done).toHaveLength(3)
})

test("call rejects with a task's error, and runs no guard", async () => {
  const guards = [from.request(() => false)]
  const handler = (_req, res) => res.after(() => Promise.reject(new Error('no mail'))).end()
  await expect(call(route('GET /', handler, { guards }))).rejects.toThrow('no mail')
})

test.each([() => Promise.reject(new HttpError(409)), () => redirect('/')])(
  'a throw discards it (%#)',
  async (fail) => {
    const task = vi.fn()
    expect((await call((_req, res) => res.after(task) && fail())).ok).toBe(false)
    expect(task).not.toHaveBeenCalled()
  },
)

test('res.after() takes a function', async () => {
  await expect(call((_req, res) => res.after(Promise.resolve()))).rejects.toThrow(
    'takes a function',
  )
})

test.each([
  ['Hono', (job, ctx) => mountOnHono(new Hono(), [job]).fetch(new Request('http://a/'), {}, ctx)],
  ['a third argument', (job, ctx) => toFetchHandler([job])(new Request('http://a/'), {}, ctx)],
  ['a second argument', (job, ctx) => toFetchHandler([job])(new Request('http://a/'), ctx)],
])(
  'waitUntil is given the work, which starts after the response is handed over: %s',
  async (_name, send) => {
    const [log, waits] = [[], []]
    const job = route('GET /', async (_req, res) => res.after(() => log.push('task')).end())
    log.push((await send(job, { waitUntil: (work) => waits.push(work) })).status)
    await Promise.all(waits)
    expect(log).toEqual([200, 'task'])
  },
)
