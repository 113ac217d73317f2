// Without `route()`, the filter for `responses` loads on demand.
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { webReader } from '../adapter/web-reader.ts'
import { VarsRequest, VarsResponse, withVars } from '../index.ts'

const reader = { ...webReader((native) => native), params: () => ({}) }
const options = { responses: { 200: z.object({ id: z.number() }) } }
const sending = (status) => (_req, res) => res.status(status).json({ id: 1, secret: 2 })

function start(endpoint) {
  const res = new VarsResponse()
  const pending = endpoint(new VarsRequest(reader, new Request('http://a.test')), res)
  return { pending, body: () => res.draft.toAnswer().body }
}

test('a request waits for the filter, and makes no promise once it is there', async () => {
  const endpoint = withVars(sending(200), options)
  const first = start(endpoint)
  await first.pending
  expect(first.body()).toBe('{"id":1}')
  const second = start(endpoint)
  expect(second.pending).toBeUndefined()
  expect(second.body()).toBe('{"id":1}')
})

test.each([
  [200, '{"id":1}'],
  [404, '{"id":1,"secret":2}'],
])('a %i is written after the test runner has reset its modules', async (status, expected) => {
  vi.resetModules()
  const { pending, body } = start(withVars(sending(status), options))
  await pending
  expect(body()).toBe(expected)
})
