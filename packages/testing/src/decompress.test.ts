import * as zlib from 'node:zlib'
import { expect, test } from 'vitest'
import { startServer } from './index.ts'

const TEXT = 'Zoë '.repeat(50_000)
const { gzipSync: gzip, deflateSync: deflate, deflateRawSync: raw, brotliCompressSync: br } = zlib
const REFUSED = Symbol('refused')

test.each([
  ['gzip', gzip(TEXT), TEXT],
  ['X-GZip', gzip(TEXT), TEXT],
  ['deflate', deflate(TEXT), TEXT],
  ['deflate', raw(TEXT), TEXT],
  ['zstd', zlib.zstdCompressSync(TEXT), TEXT],
  ['deflate, gzip,br', br(gzip(raw(TEXT))), TEXT],
  ['gzip', gzip('short').subarray(0, -8), 'short'],
  ['gzip', '', ''],
  ['deflate', '', ''],
  ['br', '', ''],
  ['gzip, unknown', 'as sent', 'as sent'],
  ['gzip', 'not gzip', REFUSED],
  ['deflate', Buffer.of(0x78, 0xff, 0xff), REFUSED],
  [Array(6).fill('gzip').join(), '', REFUSED],
])('an answer in %s is read as fetch reads it (%#)', async (encoding, body, expected) => {
  await using server = await startServer((_req, res) =>
    res.setHeader('content-encoding', encoding).end(body),
  )
  const read = (call) => call.then((response) => response.text()).catch(() => REFUSED)
  expect(await read(server.client.get('/'))).toBe(expected)
  expect(await read(fetch(server.url))).toBe(expected)
})
