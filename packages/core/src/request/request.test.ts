// The body's readers load at a process's first read, which must behave as every later one does.
import { expect, test, vi } from 'vitest'

/** A request in a process that has read no body yet, and the `Request` that it reads. */
async function firstRequest(type, body) {
  vi.resetModules()
  const { VarsRequest } = await import('./request.ts')
  const { webReader } = await import('../adapter/web-reader.ts')
  const sent = new Request('http://a.test', { method: 'POST', body: new Blob([body], { type }) })
  return {
    sent,
    req: new VarsRequest(
      webReader((native) => native),
      sent,
    ),
  }
}

test.each([
  ['json', ''],
  ['json', 'text/csv'],
  ['json', 'text/json'],
  ['json', 'application/x-ndjson'],
  ['json', 'application/json-seq'],
  ['json', 'multipart/form-data; boundary=a'],
  ['form', ''],
  ['form', 'application/json'],
  ['form', 'multipart/mixed; boundary=a'],
])('%s() leaves a body of type "%s" unread', async (method, type) => {
  const { req, sent } = await firstRequest(type, 'a,b')
  await expect(req[method]()).rejects.toMatchObject({ status: 415 })
  expect(await sent.text()).toBe('a,b')
})

test.each([
  ['json', 'application/json', '1'],
  ['json', 'application/vnd.api+json ; charset=utf-8', '1'],
  ['form', 'application/x-www-form-urlencoded;charset=utf-8', 'a=1'],
  ['form', 'multipart/form-data; boundary=a', '--a--'],
  ['text', '', 'a'],
  ['bytes', 'image/png', 'a'],
])('%s() starts at once on a body of type "%s"', async (method, type, body) => {
  const { req, sent } = await firstRequest(type, body)
  const reading = req[method]()
  expect(sent.bodyUsed).toBe(true)
  await reading
})
