// Some libraries add enumerable keys to Object.prototype. None of them is part of a request.
import { param, route, withVars } from '@withvars/core'
import { mount } from '@withvars/hono'
import { createRecorder, createRequest } from '@withvars/testing'
import { Hono } from 'hono'
import { expect, test } from 'vitest'

async function withInherited(value, work) {
  Object.assign(Object.prototype, { inherited: value })
  try {
    return await work()
  } finally {
    Reflect.deleteProperty(Object.prototype, 'inherited')
  }
}

test('an inherited key is not a param, nor the value of a var', async () => {
  const res = createRecorder()
  const schema = { inherited: param.optional(param.int()) }
  const endpoint = withVars(schema, (req, res, vars) => res.json([req.params, vars]))
  await withInherited('7', () => endpoint(createRequest('/', { params: { id: '1' } }), res))
  expect(await res.result().text()).toBe('[{"id":"1"},{"id":"1"}]')
})

test('an inherited object is not nested JSON', async () => {
  const headers = { 'content-type': 'application/json' }
  const req = createRequest('/', { headers, body: '{"a":"\\u00eb"}' })
  expect(await withInherited({}, () => req.json())).toEqual({ a: 'ë' })
})

test("an inherited key is not in Hono's body cache, so reading stops at the limit", async () => {
  const app = new Hono()
  mount(app, [route('POST /', async (req, res) => res.send(await req.bytes()))], { bodyLimit: 10 })
  await app.request('/')
  let pulls = 0
  const body = new ReadableStream({
    pull: (source) => (++pulls < 1000 ? source.enqueue(new Uint8Array(8)) : source.close()),
  })
  const request = new Request('http://localhost/', { method: 'POST', body, duplex: 'half' })
  const { status } = await withInherited('7', () => app.fetch(request))
  expect(status).toBe(413)
  expect(pulls).toBeLessThan(10)
})
