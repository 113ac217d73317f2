import { param } from '@withvars/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { frameworks, hosts, pick } from './hosts/index.ts'
import { echo, start, varsAt } from './http.ts'

const id = (value) => ({ id: value })
const long = 'x'.repeat(101)

/** Each row: a target for `/u/:id`, and the vars or the status. */
const values = [
  ['/u/id%3A12345', id('id:12345')],
  ['/u/id:12345', id('id:12345')],
  ['/u/a%2Fb', id('a/b')],
  ['/u/%2525', id('%25')],
  ['/u/%25FF', id('%FF')],
  ['/u/%C3%A9', id('é')],
  ['/u/a+b', id('a+b')],
  ['/u/a%2Bb+c%20d', id('a+b+c d')],
  ['/u/1?q=%XX/..', id('1')],
  ['/u/...', id('...')],
  ['http://app.test/u/7', id('7')],
  ['/u/100%', 400],
  ['/u/id%XX1', 400],
  ['/u/%E0%A4%A', 400],
  ['/u/%41%XX', 400],
  ['/u/%FF', 400],
  ['/u/%2E%2E', 400],
  ['/u/', 404],
  ['/u/.', 404],
  ['/u/..', 404],
  ['/u/..;a', 404],
]

/** Rows that the host's router decides before any handler runs. */
const policies = [
  ['/u/a;b=c', { 'Fastify 4': id('a'), other: id('a;b=c') }],
  [`/u/${long}`, { 'Fastify 4': 404, 'Fastify 5': 414, other: id(long) }],
  ['/u/1/', { express: id('1'), koa: id('1'), other: 404 }],
  ['/U/1', { express: id('1'), koa: id('1'), other: 404 }],
]

describe.each(hosts)('values on $name', (host) => {
  let app
  let runs = 0
  beforeAll(async () => {
    const counted = host.adapter.withVars((...args) => {
      runs++
      echo(...args)
    })
    app = await start(host, ({ add }) => add('GET', '/u/:id', counted))
  })
  afterAll(() => app.close())

  const rows = [...values, ...policies.map(([target, each]) => [target, pick(host, each)])]
  test.each(rows)('%s', async (target, expected) => {
    runs = 0
    expect(await varsAt(app, target)).toEqual(expected)
    expect(runs).toBe(typeof expected === 'number' ? 0 : 1)
  })
})

describe.each(frameworks)("$name's own syntax", (host) => {
  const { withVars } = host.adapter
  const serve = (path, ...args) => start(host, ({ add }) => add('GET', path, withVars(...args)))

  test('an absent optional var has no key', async () => {
    const path = pick(host, { 'Express 5': '/o{/:id}', 'Koa 3': '/o{/:id}', other: '/o/:id?' })
    const keys = (req, res, vars) => res.json([Object.keys(req.params), Object.entries(vars)])
    await using app = await serve(path, { id: param.optional(param.int()) }, keys)
    expect(await varsAt(app, '/o/1')).toEqual([['id'], [['id', 1]]])
    expect(await varsAt(app, '/o')).toEqual([[], []])
    expect(await varsAt(app, '/o/')).toEqual(host.family === 'hono' ? 404 : [[], []])
    expect(await varsAt(app, '/o/x')).toBe(400)
  })

  // Each catch-all that the host has, with its key and whether it matches an empty tail.
  const catchAlls = pick(host, {
    'Express 4': [['/f/*', '0', true]],
    'Koa 2': [
      ['/f/:p(.*)', 'p', true],
      ['/f/:p*', 'p', true],
    ],
    hono: [['/f/:p{[\\s\\S]+}', 'p', false]],
    fastify: [['/f/*', '*', true]],
    other: [
      ['/f/*p', 'p', false],
      ['/f{/*p}', 'p', true],
    ],
  })

  test.each(catchAlls)('the catch-all %s is one string', async (path, key, matchesEmpty) => {
    await using app = await serve(path, echo)
    expect(await varsAt(app, '/f/a/b%20c/d+e%2525')).toEqual({ [key]: 'a/b c/d+e%25' })
    expect(await varsAt(app, '/f/')).toEqual(matchesEmpty ? {} : 404)
    expect(await varsAt(app, '/f/a/%XX')).toBe(400)
    expect(await varsAt(app, '/f/a/../b')).toBe(404)
  })

  test.each(catchAlls)('an empty %s is a 404 if the schema needs it', async (path, key) => {
    await using app = await serve(path, { [key]: param.path() }, echo)
    expect(await varsAt(app, '/f/')).toBe(404)
    expect(await varsAt(app, '/f/..%2Fsecret')).toBe(400)
    expect(app.errors).toEqual([])
  })

  test('part of a segment is never ".." either', async () => {
    await using app = await serve(pick(host, { hono: '/x:id', other: '/x-:id' }), echo)
    expect(await varsAt(app, '/x-a')).toEqual(pick(host, { hono: 404, other: id('a') }))
    expect(await varsAt(app, '/x-..')).toBe(404)
  })

  test("a nested router gives its parent's params, and the full URL", async () => {
    const schema = { org: param.int(), id: param.int() }
    const handler = withVars(schema, (req, res, vars) => res.json([vars, req.url]))
    await using app = await start(host, ({ nest }) =>
      nest('/orgs/:org', ({ add }) => add('GET', '/users/:id', handler)),
    )
    const url = '/orgs/1/users/2?a=b'
    expect(await varsAt(app, url)).toEqual([{ org: 1, id: 2 }, url])
  })
})

const only = (family) => frameworks.filter((host) => host.family === family)

test.each(only('express'))('$name without mergeParams is told of it', async (host) => {
  await using app = await start(host, ({ app, framework }) => {
    const handler = host.adapter.withVars({ org: param.int() }, echo)
    app.use('/orgs/:org', framework.Router().get('/:id', handler))
  })
  expect(await varsAt(app, '/orgs/1/2')).toBe(500)
  expect(app.errors[0].message).toMatch(/"org".*supplied: id\..*mergeParams/)
})

test.each(only('koa'))('$name gives no params of an earlier route', async (host) => {
  await using app = await start(host, ({ add }) => {
    add('GET', '/:kind/:stale', (_ctx, next) => next())
    add('GET', '/u/:id', host.adapter.withVars(echo))
  })
  expect(await varsAt(app, '/u/1')).toEqual(id('1'))
})

test.each([...only('express'), ...only('koa'), ...only('fastify')])(
  'a param that $name has turned into a number is text again',
  async (host) => {
    const handler = host.adapter.withVars(echo)
    const replace = (holder, next) => {
      holder.params.id = Number(holder.params.id)
      return next()
    }
    const schema = { params: { type: 'object', properties: { id: { type: 'integer' } } } }
    await using app = await start(host, ({ app, router }) =>
      pick(host, {
        express: () => app.param('id', (req, _, next) => replace(req, next)).get('/:id', handler),
        koa: () => router.param('id', (_, ctx, next) => replace(ctx, next)).get('/:id', handler),
        fastify: () => app.get('/:id', { schema }, handler),
      })(),
    )
    expect(await varsAt(app, '/007')).toEqual(id('7'))
  },
)
