import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { route } from '@withvars/core'
import { call, createClient } from '@withvars/testing'
import { createParser } from 'eventsource-parser'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { http2Setups, setups } from './hosts/index.ts'
import { start } from './http.ts'

function parse(text) {
  const events = []
  createParser({ onEvent: (event) => events.push(event) }).feed(text)
  return events
}

async function* of(...events) {
  yield* events
}

/** A source that a test feeds, and that tells when it has been returned. */
function channel() {
  const stream = new PassThrough({ objectMode: true })
  return { stream, returned: new Promise((resolve) => stream.once('close', resolve)) }
}

const feed = (source, options) => route('GET /', (_req, res) => res.events(source, options))

describe.each([...setups, ...http2Setups])('$title', ({ host, stack, http2 }) => {
  const serve = (...args) => start(host, ({ mount }) => mount([feed(...args)]), { stack, http2 })
  async function listen(app) {
    const req = app.open('/', { headers: { 'accept-encoding': 'gzip' } }).on('error', () => {})
    const [res] = await once(req.end(), 'response')
    return { req, body: http2 ? req : res.on('error', () => {}) }
  }

  test('a parser reads back what was sent', async () => {
    await using app = await serve(
      of(
        { data: 'one\r\ntwo\n\nevent: x' },
        { data: { n: 1n }, event: 'é', id: 7, retry: 10 },
        { data: '' },
      ),
    )
    const reply = await app.send('/')
    expect(Object.fromEntries(reply.headers)).toMatchObject({
      'content-type': 'text/event-stream',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    })
    expect(parse(reply.text)).toMatchObject([
      { data: 'one\ntwo\n\nevent: x', event: undefined },
      { data: '{"n":"1"}', event: 'é', id: '7' },
      { data: '' },
    ])
  })

  test('the headers and each event go out at once, and a waiting source is returned', async () => {
    const { stream, returned } = channel()
    await using app = await serve(stream)
    const { req, body } = await listen(app)
    for (const data of ['a', 'b']) {
      stream.write({ data })
      expect(`${await once(body, 'data')}`).toBe(`data: ${data}\n\n`)
    }
    req.destroy()
    await returned
  })

  test('silence brings a comment', async () => {
    await using app = await serve(channel().stream, { heartbeat: 5 })
    const { req, body } = await listen(app)
    expect(`${await once(body, 'data')}`).toMatch(/^(:\n\n)+$/)
    req.destroy()
  })

  test('a slow client holds the source back', async () => {
    let count = 0
    async function* large() {
      while (count++ < 2000) yield { data: 'x'.repeat(64 * 1024) }
    }
    await using app = await serve(large())
    const { req } = await listen(app)
    for (let before = -1; before !== count; await sleep(100)) before = count
    expect(count).toBeLessThan(1000)
    req.destroy()
  })

  test('a source that throws breaks the stream off', async () => {
    const { stream } = channel()
    await using app = await serve(stream)
    const logged = vi.spyOn(console, 'error').mockImplementation((error) => app.errors.push(error))
    onTestFinished(() => logged.mockRestore())
    const { body } = await listen(app)
    const outcome = body.toArray().then(
      () => 'whole',
      () => 'broken',
    )
    stream.destroy(new Error('feed down'))
    expect(await outcome).toBe('broken')
    await vi.waitFor(() => expect(app.errors.join()).toContain('feed down'))
  })
})

test('no text begins another field or event', async () => {
  const text = fc.string({
    unit: fc.constantFrom('\r', '\n', ' ', ':', 'data', 'event: x', 'id', '\ufeff', '😀'),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(text), async (texts) => {
      const response = await call(feed(of(...texts.map((data) => ({ data })))))
      expect(parse(await response.text())).toEqual(
        texts.map((data) => ({ data: data.replace(/\r\n?/g, '\n') })),
      )
    }),
    { seed: 1, numRuns: 200 },
  )
})

test.each([
  [{ data: 1, event: 'a\nb' }, '"event" cannot hold a line break'],
  [{ data: 1, id: 'a\rb' }, '"id" cannot hold a line break'],
  [{ data: 1, retry: 1.5 }, 'whole milliseconds'],
  ['text', 'must be an object'],
])("%j is the app's error", async (event, message) => {
  const response = await call(feed(of(event)))
  await expect(response.text()).rejects.toThrow(message)
})

test.each([
  ['call', (target) => call(target)],
  [
    'the client',
    (target) => {
      const client = createClient([target])
      onTestFinished(() => client.close())
      return client.get('/')
    },
  ],
])('%s reads one at a time under fake timers, and leaves none behind', async (_name, get) => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { stream, returned } = channel()
  const reader = (await get(feed(stream))).body.pipeThrough(new TextDecoderStream()).getReader()
  stream.write({ data: 'a' })
  expect((await reader.read()).value).toBe('data: a\n\n')

  const comment = reader.read()
  await vi.advanceTimersByTimeAsync(15_000)
  expect((await comment).value).toBe(':\n\n')
  await reader.cancel()
  await returned
  expect(vi.getTimerCount()).toBe(0)
})
