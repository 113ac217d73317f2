import { execFileSync } from 'node:child_process'
import { VarsRequest, VarsResponse } from '@withvars/core'
import { describe, expect, test } from 'vitest'
import { createClient, createRecorder, createRequest } from './index.ts'

describe('createRequest', () => {
  test('is a production request with what it was given', () => {
    const { signal } = new AbortController()
    const req = createRequest('https://app.test/a?b=c', {
      method: 'delete',
      headers: { Cookie: 'a=1' },
      cookies: { b: 'x; y' },
      params: { rest: ['a', 'b'] },
      state: { user: 'ada' },
      ip: '192.0.2.1',
      signal,
    })
    expect(req).toBeInstanceOf(VarsRequest)
    expect(req).toMatchObject({ method: 'DELETE', url: '/a?b=c', ip: '192.0.2.1', signal })
    expect([req.cookie('a'), req.cookie('b')]).toEqual(['1', 'x; y'])
    expect([req.params, req.state]).toEqual([{ rest: 'a/b' }, { user: 'ada' }])
  })

  test('encodes json, form and files, and is then a POST', async () => {
    const req = createRequest('/', { json: { id: 1n } })
    expect([req.method, await req.json()]).toEqual(['POST', { id: '1' }])
    const form = await createRequest('/', { form: { a: [1, true] } }).form()
    expect(form.getAll('a')).toEqual(['1', 'true'])
    const upload = await createRequest('/', { form: { f: new File(['hi'], 'a.txt') } }).form()
    expect([upload.get('f').name, await upload.get('f').text()]).toEqual(['a.txt', 'hi'])
  })

  test.each([
    ['/', {}],
    ['https://App.test:443/', { method: 'PUT' }],
    ['http://app.test:8080/', { json: 'é' }],
    ['/', { form: { a: 'é' } }],
    ['/', { form: { f: new File(['é'], 'é.txt') } }],
    [
      '/',
      {
        body: {
          async *[Symbol.asyncIterator]() {
            yield 'a'
          },
        },
      },
    ],
    ['/', { body: 'a', headers: { Host: 'own.test' } }],
  ])('has the Host and the framing of a real request (%#)', async (target, options) => {
    const names = ['host', 'content-length', 'transfer-encoding']
    const req = createRequest(target, options)
    await using client = createClient((real, res) =>
      res.end(JSON.stringify(names.map((name) => real.headers[name] ?? null))),
    )
    const sent = await client.fetch(target, { method: req.method, ...options })
    expect(names.map((name) => req.headers.get(name))).toEqual(await sent.json())
  })

  test.each([
    ['/a', { q: 'a&b é', tag: [1, true], none: undefined }, '/a?q=a%26b+%C3%A9&tag=1&tag=true'],
    ['/a?b=c', new URLSearchParams('b=d'), '/a?b=c&b=d'],
    ['/a', {}, '/a'],
  ])('adds a query to %s', (target, query, url) => {
    expect(createRequest(target, { query }).url).toBe(url)
  })

  test.each([
    ['/', { json: 1, form: {} }, 'only one of json, form and body'],
    ['/', { method: 'GET', json: 1 }, 'Use a method such as POST'],
    ['/', { body: { a: 1 } }, 'use json or form'],
    ['users', {}, 'must be a path'],
  ])('refuses %s with %j', (target, options, message) => {
    expect(() => createRequest(target, options)).toThrow(message)
  })
})

describe('createRecorder', () => {
  test('is a production response that can be read again', async () => {
    const res = createRecorder()
    res.status(201).json({ a: 1 })
    expect(res).toBeInstanceOf(VarsResponse)
    expect(await res.result().json()).toEqual({ a: 1 })
    expect(await res.result().text()).toBe('{"a":1}')
  })

  test.each(['{"a":"ë"}', '\ufeff[1]', '"\ud800"'])(
    'reads %j as any Response does',
    async (text) => {
      const res = createRecorder()
      res.status(404).text(text)
      const standard = () => new Response(text, { status: 404, headers: res.result().headers })
      const observe = async (make) => {
        const read = make()
        const copy = read.clone()
        const used = [read.bodyUsed, await read.json(), read.bodyUsed, await copy.text()]
        const once = make()
        return [
          ...used,
          await once.text(),
          once.bodyUsed,
          await once.json().catch((error) => error.name),
          await once.arrayBuffer().catch((error) => error.name),
          await new Response(make().body).text(),
          (await make().blob()).type,
          [make().ok, make().status, make() instanceof Response],
        ]
      }
      expect(await observe(() => res.result())).toEqual(await observe(standard))
    },
  )

  test('says when there is no answer yet', () => {
    expect(() => createRecorder().result()).toThrow('Is an await missing?')
  })
})

test("the client's and the certificate's dependencies load only when they are used", () => {
  const script = `
    const loaded = new Set()
    require('node:module').registerHooks({ resolve: (name, _, next) => loaded.add(name) && next(name) })
    const heavy = () => ['tough-cookie', 'node-forge'].filter((name) => loaded.has(name))
    import('@withvars/testing').then(async (kit) => {
      require('@withvars/testing').createRequest()
      const before = heavy()
      const server = await kit.startServer((_, res) => res.setHeader('set-cookie', 'a=1').end(), { tls: true })
      await server.client.get('/')
      await server.close()
      console.log(JSON.stringify([before, heavy()]))
    })`
  const args = ['--input-type=commonjs', '-e', script]
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname })
  expect(JSON.parse(output)).toEqual([[], ['tough-cookie', 'node-forge']])
})
