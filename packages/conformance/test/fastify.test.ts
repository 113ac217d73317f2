import { route } from '@withvars/core'
import { mount, withVars } from '@withvars/fastify'
import { describe, expect, test } from 'vitest'
import { fastifyHosts } from './hosts/fastify.ts'
import { start } from './http.ts'

const post = (type, body) => ({ headers: { 'content-type': type }, body })
const FORM = 'application/x-www-form-urlencoded'

describe.each(fastifyHosts)('$name', (host) => {
  test("withVars reads what Fastify's own parsers made", async () => {
    const read = withVars(async (req, res, { as }) => {
      const value = await req[as]()
      res.json(as === 'form' ? [...value] : value)
    })
    await using app = await start(host, ({ add }) => add('POST', '/:as', read), { stack: true })
    const send = async (...args) => (await app.send(...args)).json()
    expect(await send('/json', post('application/json', '{"a":"Zoë"}'))).toEqual({ a: 'Zoë' })
    expect(await send('/json', post('application/json', '"{}"'))).toBe('{}')
    expect(await send('/text', post('text/plain', '\ufeffZoë'))).toBe('Zoë')
    expect(await send('/form', post(FORM, 'a=1&a=2'))).toEqual([
      ['a', '1'],
      ['a', '2'],
    ])
    const latin1 = post('application/json', Buffer.from('["Zoë"]', 'latin1'))
    expect(await send('/json', { ...latin1, chunked: true })).toMatchObject({ status: 400 })
  })

  test("mount leaves the app's other routes with their parsers", async () => {
    await using app = await start(host, ({ add, mount }) => {
      mount([route('POST /mounted', async (req, res) => res.text(await req.text()))])
      add('POST', '/own', async (request) => request.body)
    })
    expect((await app.send('/mounted', post(FORM, 'a=1'))).text).toBe('a=1')
    expect((await app.send('/own', post(FORM, 'a=1'))).status).toBe(415)
    expect((await app.send('/own', post('application/json', '{ "a": 1 }'))).text).toBe('{"a":1}')
  })

  test("inject() works, and ip follows Fastify's trustProxy", async () => {
    const { default: Fastify } = await import(host.name === 'Fastify 4' ? 'fastify4' : 'fastify')
    const app = Fastify({ trustProxy: true })
    const show = async (req, res) => res.json([await req.json(), req.ip, req.signal.aborted])
    mount(app, [
      route('POST /', show),
      route('GET /', (_req, res) => res.stream(new Blob(['hi']).stream())),
    ])
    const headers = { 'x-forwarded-for': '192.0.2.1' }
    const reply = await app.inject({ method: 'POST', url: '/', headers, payload: { a: 1 } })
    expect(reply.json()).toEqual([{ a: 1 }, '192.0.2.1', false])
    expect((await app.inject('/')).body).toBe('hi')
    await app.close()
  })
})
