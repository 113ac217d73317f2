import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { from, group, param, route } from '../index.ts'

const ok = () => {}

describe('a pattern', () => {
  test('gives the method, path and plain handler', () => {
    expect(route('PUT /a/:id', { id: param.int() }, ok)).toMatchObject({
      method: 'PUT',
      path: '/a/:id',
      handler: ok,
    })
  })

  test.each([
    ['GET /:id/:id', 'rename one of the two vars called "id"'],
    ['GET /:__proto__', 'rename "__proto__"'],
    ['GET /:constructor', 'rename "constructor"'],
    ['GET /:a-:b', 'replace ":a-:b" with :name, :name? or *name'],
    ['GET /*', 'replace "*" with'],
    ['GET /:1st', 'replace ":1st" with'],
    ['GET /{a}{b}', 'put some text between the vars'],
    [
      'GET /{id:[0-9]+}',
      'take the pattern out of "{id:[0-9]+}", and check the var with param.match()',
    ],
    ['GET /{a', 'write each var in "{a" as {name}'],
    ['GET /:a/{a}.json', 'rename one of the two vars called "a"'],
    ['GET /{__proto__}.json', 'rename "__proto__"'],
    ['GET /[id]', 'write a var as :name'],
    ['GET /*rest/a', 'make "*rest" the last segment'],
    ['GET /:id?/a', 'make ":id?" the last segment'],
    ['/users', 'start with a method'],
    ['GET users', 'start with a method'],
    ['get /users', 'start with a method'],
    ['GET /a//', 'remove the doubled slash'],
    ['GET /caf%C3%A9', 'write "caf%C3%A9" without percent-encoding'],
    ['GET /a?b=c', 'remove the query'],
    ['GET /a/../b', 'remove ".."'],
  ])('%s throws with the fix', (pattern, fix) => {
    expect(() => route(pattern, ok)).toThrow(`Bad route "${pattern}": ${fix}`)
  })

  test('refuses a schema key that it lacks', () => {
    expect(() => route('GET /:id', { userId: param.int() }, ok)).toThrow('add :userId to the path')
  })

  test('names from.json() for such a key, if the method has a body', () => {
    const schema = { body: param.string() }
    for (const method of ['POST', 'PUT', 'PATCH']) {
      expect(() => route(`${method} /`, schema, ok)).toThrow('write { body: from.json(schema) }')
    }
    expect(() => route('GET /', schema, ok)).toThrow('Bad route "GET /": add :body to the path')
  })

  test('is refused clearly, or matches its own URL', () => {
    const unit = fc.constantFrom(...'/:*?ab.%{}é #\\(', '/:a', '/*b', '/x')
    const seen = new Set()
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 5 }), (tail) => {
        let made
        try {
          made = route(`GET /${tail}`, ok)
        } catch (error) {
          seen.add('refused')
          expect(error.message).toMatch(/^Bad route "GET \/.*": \w/)
          return
        }
        seen.add('accepted')
        const names = [...made.path.matchAll(/(?:\/[:*]|\{)(\w+)/g)].map(([, name]) => [name, 'v'])
        const vars = Object.fromEntries(names)
        expect(made.match(made.url(vars))).toEqual(vars)
      }),
      { seed: 1, numRuns: 3000 },
    )
    expect(seen.size).toBe(2)
  })
})

describe('url() and match()', () => {
  const post = route('GET /users/:id/posts/:slug', { id: param.int() }, ok)
  const file = route('GET /files/:owner/*path', ok)
  const day = route('GET /days/:day?', { day: param.optional(param.date()) }, ok)

  test('build a URL', () => {
    expect(post.url({ id: 7, slug: 'a/b' }, { query: { page: 2 }, base: '/api' })).toBe(
      '/api/users/7/posts/a%2Fb?page=2',
    )
    expect(file.url({ owner: 'é', path: 'a b/c' })).toBe('/files/%C3%A9/a%20b/c')
    expect([day.url(), day.url({ day: new Date('2024-02-29') })]).toEqual([
      '/days',
      '/days/2024-02-29',
    ])
    const query = { a: [0, false], b: undefined, c: 'x&y' }
    expect(day.url({}, { query, base: 'https://app.test/' })).toBe(
      'https://app.test/days?a=0&a=false&c=x%26y',
    )
  })

  test('write partial segments and a trailing slash, unless they would split differently', () => {
    const named = route('GET /f/{name}.{ext}/{user-id}/', ok)
    const vars = { name: 'a/b.tar', ext: 'gz', 'user-id': '7' }
    expect(named.url(vars)).toBe('/f/a%2Fb.tar.gz/7/')
    expect([named.match(named.url(vars)), named.match('/f/a.gz/7')]).toEqual([vars, undefined])
    expect(() => named.url({ ...vars, ext: 'tar.gz' })).toThrow('cannot carry')
    expect(() => named.url({ ...vars, name: '..' })).toThrow('cannot carry')
  })

  test('write what a guard reads, with any kind of schema', () => {
    const signed = from.request({ sig: from.query('s', param.int()), day: param.date() }, ok)
    const guards = [from.request({ signed }, ok)]
    const routes = [
      route('GET /:day/:id', ok, { guards }),
      route('GET /:day/:id', { id: param.int() }, ok, { guards }),
      route('GET /:day/:id', z.object({ id: z.coerce.number() }), ok, { guards }),
      group({ guards }).group().route('GET /:day/:id', ok),
    ]
    for (const { url } of routes) {
      expect(url({ day: new Date('2024-02-29'), id: 7, sig: 1 })).toBe('/2024-02-29/7?s=1')
    }
  })

  test('never build a URL that names another host', () => {
    expect(route('GET /*path', ok).url({ path: '/other.test' })).toBe('/%2Fother.test')
  })

  test.each([
    () => post.url({ id: 7, slug: '' }),
    () => post.url({ id: 7, slug: '..' }),
    () => post.url({ id: 7, slug: '\ud800' }),
    () => post.url({ id: Number.NaN, slug: 'a' }),
    () => post.url({ id: 1.5, slug: 'a' }),
    () => post.url({ id: 7 }),
    () => file.url({ owner: 'a', path: 'b/../c' }),
    () => day.url({ day: new Date('2024-02-29T12:00Z') }),
    () => day.url({}, { query: { a: {} } }),
  ])('refuse a value that could not come back (%#)', (build) => {
    expect(build).toThrow(/^A URL for "GET \/.*" cannot carry/)
  })

  test('match a path, giving text', () => {
    expect(post.match('/users/7/posts/hi?a=b')).toEqual({ id: '7', slug: 'hi' })
    const misses = ['/users/7/posts', '/users/7/posts/hi/', '/Users/7/posts/hi', '/users/%/posts/a']
    expect(misses.map(post.match)).toEqual(misses.map(() => undefined))
  })

  test('are inverses', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'./%;a') }),
    )
    fc.assert(
      fc.property(text, text, (owner, path) => {
        const vars = { owner, path }
        if (/^\.{0,2}$/.test(owner) || /^$|(^|\/)\.\.?($|\/)/.test(path)) {
          expect(() => file.url(vars)).toThrow('cannot carry')
        } else expect(file.match(file.url(vars))).toEqual(vars)
      }),
      { seed: 1, numRuns: 2000 },
    )
  })
})
