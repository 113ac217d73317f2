// What fails once the handler is done is heard once, and the client is not told of a success.
import { once } from 'node:events'
import { from, HttpError, redirect, route } from '@withvars/core'
import { createClient } from '@withvars/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { hosts, pick } from './hosts/index.ts'
import { start } from './http.ts'

/** A resource that logs how it ended. */
const logging = (log) =>
  from.resource((_req, use) =>
    use('tx').then(
      ({ status }) => log.push(status),
      () => log.push('undone'),
    ),
  )

/** A resource that fails to close, once `beforehand` has settled. */
const failing = (beforehand = () => {}) =>
  from.resource((req, use) =>
    use('tx').finally(async () => {
      await beforehand(req)
      throw new Error('No commit')
    }),
  )

async function* rows(error) {
  yield 'row'
  if (error) throw error
}

describe.each(hosts)('$name', (host) => {
  async function serve(...args) {
    const app = await start(host, ({ mount }) => mount([route('GET /', ...args)]))
    const logged = vi.spyOn(console, 'error').mockImplementation((error) => app.errors.push(error))
    onTestFinished(() => logged.mockRestore())
    return app
  }
  const heardOnce = (app, text) =>
    expect.poll(() => app.errors.map(String)).toEqual([expect.stringMatching(text)])

  test('a commit that fails breaks the stream', async () => {
    await using app = await serve({ tx: failing() }, (_req, res) => res.stream(rows()))
    await expect(app.send('/')).rejects.toThrow()
    await heardOnce(app, /No commit/)
  })

  test('a failure to close is heard after a handler has given up on its client', async () => {
    await using app = await serve({ tx: failing() }, async ({ signal }) => {
      request.destroy()
      await once(signal, 'abort')
      signal.throwIfAborted()
    })
    const request = app.open('/').end()
    request.on('error', () => {})
    await heardOnce(app, /No commit/)
  })

  test.each([undefined, new Error('No row')])(
    'a failure is heard if the client leaves a stream while its resource closes (%s)',
    async (error) => {
      const hasLeft = Promise.withResolvers()
      const tx = failing(() => {
        request.destroy()
        return hasLeft.promise
      })
      await using app = await serve({ tx }, (_req, res) => res.stream(rows(error)))
      const request = app.open('/').end()
      request.on('error', () => {}).on('close', () => setTimeout(hasLeft.resolve, 20))
      await heardOnce(app, error ? /No row.*No commit/ : /No commit/)
    },
  )

  const failLater = pick(host, {
    express: ({ res }) => setImmediate(() => res.sendStatus(500)),
    fastify: ({ reply }) => setImmediate(() => reply.code(500).send()),
  })

  test.runIf(failLater)('use() gives the status that a native response ends with', async () => {
    const log = []
    await using app = await serve({ tx: logging(log) }, (req) => void failLater(req.native))
    await app.send('/')
    await expect.poll(() => log).toEqual([500])
  })
})

test('JSON that cannot be written undoes a resource, under a status with no schema too', async () => {
  const [log, cycle] = [[], {}]
  cycle.self = cycle
  const save = route('GET /', { tx: logging(log) }, (_req, res) => res.status(202).json(cycle), {
    responses: { 200: z.object({}) },
  })
  await expect(createClient([save]).get('/')).rejects.toThrow('circular')
  expect(log).toEqual(['undone'])
})

test.each(['handler', 'commit'])(
  "a resource's redirect after a failed %s has the vars' cookies, and not the handler's",
  async (failed) => {
    const tx = from.resource({ res: from.response() }, async (_req, { res }, use) => {
      res.cookie('before', '1')
      await use('tx').catch(() => {})
      res.cookie('notice', 'taken')
      redirect('/sign-up')
    })
    const signUp = route('GET /', { tx }, (_req, res) => {
      res.cookie('sid', 'unsaved').end()
      if (failed === 'handler') throw new HttpError(409)
    })
    const { status, headers } = await createClient([signUp]).get('/')
    const names = headers.getSetCookie().map((line) => line.split('=')[0])
    expect([status, names]).toEqual([302, ['before', 'notice']])
  },
)

test.each([() => Promise.reject(new HttpError(409)), () => {}])(
  'a task that is given after the request has failed never runs (%#)',
  async (fail) => {
    const task = vi.fn()
    let given
    const client = createClient([
      route('GET /', (_req, res) => {
        given = res
        return fail()
      }),
    ])
    await client.get('/').catch(() => {})
    given.after(task)
    await client.close()
    expect(task).not.toHaveBeenCalled()
  },
)

test('JSON that a resource gives as it closes is filtered, before an outer one closes', async () => {
  const log = []
  const giving = (row) =>
    from.resource({ res: from.response() }, (_req, { res }, use) =>
      use(1).then(() => res.json(row)),
    )
  const get = (row) =>
    createClient([
      route('GET /', { tx: logging(log), row: giving(row) }, (_req, res) => void res.status(200), {
        responses: { 200: z.object({ id: z.int() }) },
      }),
    ]).get('/')
  expect(await (await get({ id: 1, hash: 'x' })).json()).toEqual({ id: 1 })
  await expect(get({ hash: 'x' })).rejects.toThrow('fails its schema')
  expect(log).toEqual([200, 'undone'])
})
