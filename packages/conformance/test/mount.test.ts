import { HttpError, param, route } from '@withvars/core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { mark } from './cases/middleware.ts'
import { frameworks, hosts, pick } from './hosts/index.ts'
import { echo, start, varsAt, varsAtEach } from './http.ts'

const says = (text) => (_req, res) => res.json(text)

/** Each row: a path, then what some targets give. */
const patterns = {
  '/': { '/': {} },
  '/o/:id?': { '/o': {}, '/o/1': { id: '1' }, '/o/1/2': 404 },
  '/:id?': { '/': {}, '/1': { id: '1' } },
  '/f/*rest': {
    '/f/a': { rest: 'a' },
    '/f/a/b%20c/d+e': { rest: 'a/b c/d+e' },
    '/f/a%0Ab': { rest: 'a\nb' },
    '/f/a//b': { rest: 'a//b' },
    '/f/a/': { rest: 'a/' },
    '/f/': 404,
    '/f': 404,
  },
  '/*rest': { '/a/b': { rest: 'a/b' }, '/': 404 },
  '/:a/x/:b': { '/1.json/x/2-3': { a: '1.json', b: '2-3' }, '//x/2': 404, '/1/x/': 404 },
  '/v1/jobs:cancel': { '/v1/jobs:cancel': {}, '/v1/jobsX': 404, '/v1/jobs:other': 404 },
  '/a+b/(x)': { '/a+b/(x)': {}, '/aab/(x)': 404, '/a+b/x': 404 },
  '/café/:id': { '/caf%C3%A9/1': { id: '1' }, '/caf%c3%a9/1': { id: '1' }, '/cafe/1': 404 },
  '/a.b/c d': { '/a.b/c%20d': {}, '/aXb/c%20d': 404 },
  '/50%': { '/50%25': {} },
  "/$metadata/@me/a!b,c=d&e~'": { "/$metadata/@me/a!b,c=d&e~'": {} },
  '/a|b/c^d/e[0]/:id': { '/a%7Cb/c%5Ed/e%5B0%5D/1': { id: '1' }, '/a/c%5Ed/e0/1': 404 },
}

describe.each(hosts)('mount on $name', (host) => {
  const serve = (routes, options) => start(host, ({ mount }) => mount(routes, options))

  test.each(Object.entries(patterns))('%s', async (path, targets) => {
    await using app = await serve([route(`GET ${path}`, echo)])
    expect(await varsAtEach(app, Object.keys(targets))).toEqual(targets)
  })

  test.each([
    ['/a*b', { fastify: /GET \/a\*b.*literal "\*", so use a var/ }],
    ['/a;b', { 'Fastify 4': /GET \/a;b.*useSemicolonDelimiter/ }],
  ])('%s is served, or refused at once', async (path, refusals) => {
    const started = serve([route(`GET ${path}`, echo)])
    const refusal = pick(host, refusals)
    if (refusal) return expect(started).rejects.toThrow(refusal)
    await using app = await started
    expect([await varsAt(app, path), await varsAt(app, '/axb')]).toEqual([{}, 404])
  })

  test('a dot segment is never part of a var', async () => {
    await using app = await serve([route('GET /f/*rest', echo)])
    // A Request has resolved its dot segments, and the target as sent is gone.
    expect(await varsAt(app, '/f/a/../b')).toEqual(pick(host, { fetch: { rest: 'b' }, other: 404 }))
  })

  test('vars keep the order of the path', async () => {
    await using app = await serve([route('GET /:b/:c/:a', { c: param.int() }, echo)])
    expect((await app.send('/x/1/y')).text).toBe('{"b":"x","c":1,"a":"y"}')
  })

  test('an object schema leaves the other vars as text', async () => {
    await using app = await serve([route('GET /:a/:b', z.object({ a: z.coerce.number() }), echo)])
    expect(await varsAt(app, '/1/2')).toEqual({ a: 1, b: '2' })
  })

  test("an object schema's class instance stays one", async () => {
    class Account {
      #id
      constructor(id) {
        this.#id = id
      }
      get id() {
        return this.#id
      }
    }
    const schema = z.object({ id: z.string() }).transform(({ id }) => new Account(Number(id)))
    const show = (_req, res, vars) => res.json([vars instanceof Account, vars.id, vars.tab])
    await using app = await serve([route('GET /:id/:tab', schema, show)])
    expect(await varsAt(app, '/1/a')).toEqual([true, 1, 'a'])
  })

  test.each([false, true])('literal beats var beats catch-all (reversed: %s)', async (reverse) => {
    const paths = ['/u/*rest', '/u/:id', '/u/me', '/u/a+b', '/:kind/me', '/u/:id/posts']
    if (reverse) paths.reverse()
    await using app = await serve(paths.map((path) => route(`GET ${path}`, says(path))))
    const targets = ['/u/1/2', '/u/1', '/u/me', '/u/a+b', '/x/me', '/u/me/posts']
    const winners = await Promise.all(targets.map((target) => varsAt(app, target)))
    expect(winners).toEqual(reverse ? paths.toReversed() : paths)
  })

  test('each method has its route, and GET answers HEAD unless HEAD has its own', async () => {
    const named = (name) => (_req, res) => res.header('x-route', name).text('body')
    const methods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']
    await using app = await serve([
      ...methods.map((method) => route(`${method} /all`, named(method))),
      route('GET /get', named('GET')),
    ])
    for (const method of methods) {
      expect((await app.send('/all', { method })).headers.get('x-route')).toBe(method)
    }
    const head = await app.send('/get', { method: 'HEAD' })
    expect([head.status, head.headers.get('x-route'), head.text]).toEqual([200, 'GET', ''])
  })

  test("a sub-router and a prefix work beside the app's own routes", async () => {
    const routes = [route('GET /', echo), route('GET /users/:id', { id: param.int() }, echo)]
    await using app = await start(host, ({ add, nest }) => {
      add('GET', '/own', host.adapter.withVars(says('own')))
      nest('/orgs/:org', ({ mount }) => mount(routes, { prefix: '/v1/' }))
    })
    expect(await varsAt(app, '/own')).toBe('own')
    expect(await varsAt(app, '/orgs/a/v1')).toEqual({ org: 'a' })
    expect(await varsAt(app, '/orgs/a/v1/users/2')).toEqual({ org: 'a', id: 2 })
    expect(await varsAt(app, '/users/2')).toBe(404)
  })

  test("a route's options win, and mount's middleware runs first", async () => {
    const schema = { id: param.int() }
    await using app = await serve(
      [
        route('GET /own/:id', schema, echo, { invalidStatus: 422, use: [mark('route')] }),
        route('GET /shared/:id', schema, echo, { invalidStatus: undefined }),
      ],
      { invalidStatus: 404, use: [mark('mount')] },
    )
    const [own, shared] = [await app.send('/own/x'), await app.send('/shared/x')]
    expect([own.status, own.headers.get('x-ran')]).toEqual([422, 'mount, route'])
    expect([shared.status, shared.headers.get('x-ran')]).toEqual([404, 'mount'])
  })

  test('a malformed path is refused before middleware', async () => {
    const deny = () => Promise.reject(new HttpError(401))
    await using app = await serve([route('GET /u/:id', echo)], { use: [deny] })
    expect([await varsAt(app, '/u/%XX'), await varsAt(app, '/u/1')]).toEqual([400, 401])
  })

  test.each([
    ['GET /u/:id', 'GET /u/:name'],
    ['GET /u/:id?', 'GET /u'],
    ['POST /f/*a', 'POST /f/*b'],
  ])('%s and %s throw', async (first, second) => {
    await expect(serve([route(first, echo), route(second, echo)])).rejects.toThrow(
      `Bad route "${second}": "${first}" matches the same paths, so remove one`,
    )
  })

  test('url() gives the handler the same values', async () => {
    const text = route('GET /text/:one/*rest', echo)
    const typed = route('GET /typed/:n/:flag', { n: param.number(), flag: param.boolean() }, echo)
    await using app = await serve([text, typed])

    // Fastify's limit on a param is 100 characters, and one code point can take 12 to encode.
    const unit = fc.oneof(
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
      fc.constantFrom(...'/%?#+;:.\\ &=*\n\0'),
    )
    const value = fc
      .string({ unit, minLength: 1, maxLength: 8 })
      .filter((each) => !/(^|\/)\.\.?($|\/)/.test(each))
    const awkward = ['0', 'false', 'a/b', '50%', 'a?b#c', '%2F', '%25', '/', 'a/', '/a', ' ']
    await fc.assert(
      fc.asyncProperty(value, value, async (one, rest) => {
        expect(await varsAt(app, text.url({ one, rest }))).toEqual({ one, rest })
      }),
      { seed: 1, numRuns: 300, examples: awkward.map((each) => [each, each]) },
    )
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0)
    await fc.assert(
      fc.asyncProperty(number, fc.boolean(), async (n, flag) => {
        expect(await varsAt(app, typed.url({ n, flag }))).toEqual({ n, flag })
      }),
      { seed: 1, numRuns: 50, examples: [[0, false]] },
    )
  })

  test('any path gives vars or a refusal, never a 500', async () => {
    await using app = await serve([route('GET /u/:id', echo), route('GET /f/*rest', echo)])
    const unit = fc.constantFrom(...'/%.2eEfF5aC39+;:\\?#*', '%2E', '%2F', '%00', '%C3', '..')
    await fc.assert(
      fc.asyncProperty(fc.constantFrom('/u/', '/f/'), fc.string({ unit }), async (base, tail) => {
        const got = await varsAt(app, base + tail)
        if (typeof got === 'number') expect([400, 404]).toContain(got)
        else expect(Object.values(got)).toEqual([expect.not.stringMatching(/^\.{0,2}$/)])
      }),
      { seed: 1, numRuns: 400 },
    )
    // Express reports a malformed escape itself.
    expect(app.errors.filter((error) => !(error instanceof URIError))).toEqual([])
  })
})

describe.each(frameworks)('mount on $name', (host) => {
  test('a route that an earlier call mounted throws', async () => {
    const twice = start(host, ({ mount }) => {
      mount([route('GET /api/:id', echo)])
      mount([route('GET /:name', echo)], { prefix: '/api' })
    })
    await expect(twice).rejects.toThrow('"GET /api/:id" matches the same paths')
  })

  test('the wrong arguments throw', async () => {
    expect(() => host.adapter.mount({}, [])).toThrow(/^mount\(\) takes an? /)
    const attempt = (...args) => start(host, ({ mount }) => mount(...args))
    await expect(attempt([echo])).rejects.toThrow('array of values made by route()')
    await expect(attempt([], { prefix: 'api' })).rejects.toThrow('must start with a slash')
    await expect(attempt([route('GET /:id', echo)], { prefix: '/:id' })).rejects.toThrow('rename')
  })
})
