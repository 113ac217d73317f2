import { text } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { from, route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hosts } from './hosts/index.ts'
import { start } from './http.ts'

const routes = [
  route('POST /buffered', async (req, res) => res.text(await req.text())),
  route('POST /streamed', { body: from.stream() }, async (_req, res, { body }) =>
    res.text(await text(body)),
  ),
]
const headers = { 'content-encoding': 'gzip', 'content-type': 'text/plain' }
const membersOf = (...texts) => Buffer.concat(texts.map((each) => gzipSync(each)))

describe.each(['/buffered', '/streamed'])('%s', (path) => {
  test.each(hosts)('every member is read on $name, within one limit', async (host) => {
    await using app = await start(host, ({ mount }) => mount(routes, { bodyLimit: 1000 }))
    const post = (...parts) => app.send(path, { body: Buffer.concat(parts), headers })
    const two = membersOf('hello ', 'world')
    expect((await post(two)).text).toBe('hello world')
    expect((await post(membersOf('a'.repeat(600), 'b'.repeat(600)))).status).toBe(413)
    expect((await post(membersOf(...Array(200).fill('')))).status).toBe(413)
    expect((await post(two.subarray(0, -3))).status).toBe(400)
    expect((await post(two, Buffer.from('junk'))).status).toBe(400)
    expect((await post(two, Buffer.alloc(1), two)).status).toBe(400)
  })

  test('it gives what zlib does, wherever the chunks end', async () => {
    const handler = toFetchHandler(routes)
    const texts = fc.array(fc.string(), { minLength: 1, maxLength: 4 })
    const agrees = fc.asyncProperty(texts, fc.integer({ min: 1, max: 40 }), async (all, size) => {
      const bytes = membersOf(...all)
      const chunks = []
      for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size))
      const init = { method: 'POST', headers, body: ReadableStream.from(chunks), duplex: 'half' }
      const response = await handler(new Request(`http://localhost${path}`, init))
      expect(await response.text()).toBe(gunzipSync(bytes).toString())
    })
    await fc.assert(agrees, { seed: 1, numRuns: 50 })
  })
})
