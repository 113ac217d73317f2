import { gzipSync } from 'node:zlib'
import { HttpError } from '@withvars/core'
import { createRequest } from '@withvars/testing'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const join = (...parts) => fc.tuple(...parts).map((each) => each.join(''))
const words = (...units) => fc.string({ unit: fc.constantFrom(...units) })

const type = join(
  fc.constantFrom(
    'application/json',
    'application/x-www-form-urlencoded',
    'multipart/form-data',
    '',
  ),
  words(';', ' ', '"', '=', '; charset=', 'utf-8', 'utf-16', 'latin1', 'x', '; boundary=b'),
)
const text = words(...'{}[]":,1a=&%+é\ufeff', '%E9', '--b', '\r\n', '__proto__')
const bytes = fc.oneof(
  fc.json().map(Buffer.from),
  fc.uint8Array(),
  text.map(Buffer.from),
  text.map(gzipSync),
)
const encoding = fc.constantFrom('identity', 'identity', 'gzip', 'deflate', 'br', 'gzip, gzip')

test.each(['json', 'text', 'form'])('%s() gives a value or a refusal', async (reader) => {
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(type, encoding, bytes, async (type, encoding, body) => {
      const headers = { 'content-type': type, 'content-encoding': encoding }
      const result = await createRequest('/', { headers, body })
        [reader]()
        .catch((error) => error)
      if (result instanceof Error) expect(result).toBeInstanceOf(HttpError)
      outcomes.add(result instanceof Error ? result.status : 200)
    }),
    { seed: 1, numRuns: 2000 },
  )
  expect([...outcomes].sort()).toEqual([200, 400, 415])
})

test('form() reads what URLSearchParams writes', async () => {
  const field = fc.oneof(fc.string({ unit: 'binary' }), text)
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(field, field)), async (pairs) => {
      const req = createRequest('/', { form: new URLSearchParams(pairs) })
      expect([...(await req.form())]).toEqual(pairs)
    }),
    { seed: 1, numRuns: 300 },
  )
})
