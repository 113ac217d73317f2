import { once } from 'node:events'
import { constants } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import { route } from '@withvars/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { http2Setups } from './hosts/index.ts'
import { start } from './http.ts'

describe.each(http2Setups)('$title', ({ host }) => {
  const serve = (method, handler) =>
    start(host, ({ mount }) => mount([route(`${method} /`, handler)]), { http2: true })

  function openCancellable(app, options) {
    const controller = new AbortController()
    const stream = app.open('/', { ...options, signal: controller.signal }).on('error', () => {})
    return { stream, cancel: () => controller.abort() }
  }

  describe.each([
    ['declared', { 'content-length': 1000 }],
    ['undeclared', {}],
  ])('an upload of %s length that is cancelled', (_name, length) => {
    test.each(['during', 'before'])('%s the read is a 400', async (when) => {
      const { promise: outcome, resolve } = Promise.withResolvers()
      await using app = await serve('PUT', async (req) => {
        const early = when === 'during' && req.text().catch((error) => error)
        cancel()
        await sleep(30)
        resolve(await (early || req.text().catch((error) => error)))
      })
      const headers = { ...length, 'content-type': 'text/csv' }
      const { stream, cancel } = openCancellable(app, { method: 'PUT', headers })
      stream.write('half')
      expect(await outcome).toMatchObject({ status: 400 })
    })
  })

  test.each(['before', 'after'])('a signal taken %s the client leaves aborts', async (when) => {
    const { promise: aborted, resolve } = Promise.withResolvers()
    await using app = await serve('GET', async (req) => {
      const early = when === 'before' && req.signal
      cancel()
      await sleep(30)
      resolve((early || req.signal).aborted)
    })
    const { cancel } = openCancellable(app)
    expect(await aborted).toBe(true)
    await sleep(10)
    expect(app.errors).toEqual([])
  })

  test('leaving a stream cancels its source', async () => {
    const { promise: cancelled, resolve } = Promise.withResolvers()
    const source = new ReadableStream({ start: (sink) => sink.enqueue('a'), cancel: resolve })
    await using app = await serve('GET', (_req, res) => res.stream(source))
    const { stream, cancel } = openCancellable(app)
    const [chunk] = await once(stream, 'data')
    cancel()
    await cancelled
    expect(`${chunk}`).toBe('a')
  })

  test('a stream that fails midway is reset', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    async function* failing() {
      yield 'half'
      await sleep(30)
      throw new Error('disk gone')
    }
    await using app = await serve('GET', (_req, res) => res.stream(failing()))
    const { stream } = openCancellable(app)
    await new Promise((resolve) => stream.resume().once('close', resolve))
    expect(stream.rstCode).toBe(constants.NGHTTP2_INTERNAL_ERROR)
    const reports = () => [...app.errors, ...log.mock.calls.flat()].map(String)
    await expect.poll(reports).toEqual([expect.stringContaining('disk gone')])
  })
})
