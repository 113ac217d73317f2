import { errorFormat, from, group, HttpError, param, route, withVars } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { call, createClient, createRecorder, createRequest } from '@withvars/testing'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hosts } from './hosts/index.ts'
import { echo, start, varsAtEach } from './http.ts'

const user = from.request(
  { sid: from.cookie(param.optional(param.string(), 'guest')) },
  (_req, { sid }) => sid,
)
const errors = errorFormat((error, req) => ({ why: error.message, at: req.path }))
const tag = (name) => (_req, res, next) => res.append('x-use', name) && next()
const Name = z.object({ name: z.string() })
const row = { name: 'ada', passwordHash: 'secret' }

describe.each(hosts)('$name', (host) => {
  const api = host.adapter.group({
    prefix: '/api/',
    errors,
    use: [tag('api')],
    responses: { 200: null, 403: Name },
  })
  const org = api.group({
    prefix: '/orgs/:org',
    vars: { user, org: param.int() },
    use: [tag('org')],
    invalidStatus: 404,
  })
  const members = org.route('GET /members', { page: from.query(param.int()) }, echo, {
    use: [tag('own')],
  })
  const routes = [
    members,
    org.route('GET /', echo, { invalidStatus: 410 }),
    api.route('GET /denied', (_req, res) => res.status(403).json(row), {
      responses: { 200: Name },
    }),
    api.route('GET /forgot', (_req, res) => res.status(202).json(row)),
    api.route('GET /loose', (_req, res) => res.status(202).json(1), { strictResponses: false }),
  ]

  test('a group joins prefixes, vars and options', async () => {
    await using app = await start(host, ({ mount }) => mount(routes, { use: [tag('mount')] }))
    const reply = await app.send(members.url({ org: 7, page: 2 }))
    expect([reply.json(), reply.headers.get('x-use')]).toEqual([
      { org: 7, user: 'guest', page: 2 },
      'mount, api, org, own',
    ])
    const expected = {
      '/api/orgs/7': { org: 7, user: 'guest' },
      '/api/orgs/x': 410,
      '/api/orgs/x/members': 404,
      '/api/forgot': 500,
      '/api/loose': 202,
    }
    expect(await varsAtEach(app, Object.keys(expected))).toEqual(expected)
    expect((await app.send('/api/denied')).json()).toEqual({ name: 'ada' })
    expect((await app.send('/api/orgs/x')).json()).toEqual({
      why: 'Invalid path at "org": Expected an integer',
      at: '/api/orgs/x',
    })
  })

  test('look-ups that finish out of order keep to their own requests', async () => {
    const waiting = []
    const slow = from.request(
      { id: param.int() },
      (_req, { id }) =>
        new Promise((resolve) => {
          if (waiting.push(() => resolve(id)) === 20)
            for (const finish of waiting.reverse()) finish()
        }),
    )
    const double = from.request({ slow }, (_req, vars) => vars.slow * 2)
    await using app = await start(host, ({ mount }) =>
      mount([route('GET /:id', { double, slow }, echo)]),
    )
    const ids = [...Array(20).keys()]
    const replies = await Promise.all(ids.map((id) => app.send(`/${id}`)))
    expect(replies.map((reply) => reply.json())).toEqual(
      ids.map((id) => ({ id: `${id}`, double: id * 2, slow: id })),
    )
  })

  test("a broken format's error has the first as its cause", async () => {
    const first = new HttpError(401)
    const broken = route('GET /', () => Promise.reject(first), { errors: errorFormat(() => {}) })
    await using app = await start(host, ({ mount }) => mount([broken]))
    expect([(await app.send('/')).status, app.errors[0].cause]).toEqual([500, first])
  })
})

const body = from.json(Name)
const article = from.request({ id: param.int() }, () => {})
const inOrg = group({ prefix: '/orgs/:org', vars: { user } })

test.each([
  [
    () => group({ prefix: 'GET /a' }),
    'The prefix "GET /a" must start with a slash. A method belongs',
  ],
  [() => group({ prefix: '/*rest' }), 'The prefix "/*rest" has a catch-all'],
  [() => group({ prefix: '/:a?' }), 'or an optional var'],
  [() => inOrg.group({ prefix: '/{org}' }), 'rename one of the two vars called "org"'],
  [() => inOrg.route('GET /:org', echo), 'rename one of the two vars called "org"'],
  [() => inOrg.group({ vars: { user } }), 'already has the var "user"'],
  [() => inOrg.route('GET /', { user }, echo), 'already has the var "user"'],
  [() => inOrg.route('GET /', z.object({}), echo), 'give this route a schema for each var'],
  [
    () => group({ vars: { body } }).route('POST /', { other: body }, echo),
    'keep only one of "body" and "other"',
  ],
  [() => group({ vars: user }), 'are a record'],
  [() => group({ vars: { auth() {} } }), 'The schema for "auth"'],
  [() => group({ checks: [user] }), 'holds a var'],
  [() => group({ middleware: [echo] }), 'holds a function'],
  [() => group({ before: echo }), 'must be an array of functions'],
  [() => group({ Vars: {} }), 'Write it as "vars"'],
  [() => group([echo]), 'must be an object'],
  [() => from.request({ body }, echo), '"body" reads the body, which stays with the route'],
  [() => from.request(z.object({}), echo), 'a record of the vars that it needs'],
  [
    () => route('GET /', { a: from.request({ article }, echo) }, echo),
    '"a" needs the path var "id", so add :id',
  ],
  [() => route('GET /', echo, { errors: () => ({}) }), 'Or pass an errorFormat()'],
  [() => route('GET /', echo, { invalidStatus: { params: 404 } }), 'not "params"'],
  [() => route('GET /', echo, { invalidStatus: { body: 200 } }), 'from 400 to 599, not 200'],
  [() => errorFormat(Name), 'takes a function'],
])('a mistake throws where it is defined (%#)', (define, message) => {
  expect(define).toThrow(message)
})

test('.read is the plain function', () => {
  expect(user.read(createRequest(), { sid: 'ada' })).toBe('ada')
})

test('nested vars that need no promise make none', () => {
  const res = createRecorder()
  const upper = from.request({ user }, (_req, vars) => vars.user.toUpperCase())
  expect(withVars({ upper, user }, echo)(createRequest(), res)).toBeUndefined()
  return expect(res.result().json()).resolves.toEqual({ upper: 'GUEST', user: 'guest' })
})

test('a ladder of vars, each needing the last one twice over, is prepared and run in one pass', async () => {
  let [top, runs] = [from.request(() => ++runs), 0]
  for (let rung = 0; rung < 40; rung++) {
    const side = () => from.request({ top }, (_req, vars) => vars.top)
    top = from.request({ a: side(), b: side() }, (_req, { a, b }) => a * b)
  }
  await using client = createClient([route('GET /', { top }, echo)])
  expect(await (await client.get('/')).json()).toEqual({ top: 1 })
})

test("url() writes the inputs of a route's nested vars, each once", () => {
  const day = from.query(param.date())
  const found = from.request({ id: param.int(), day }, () => {})
  const show = route('GET /:id', { found, day }, echo)
  expect(show.url({ id: 7, day: new Date(0) })).toBe('/7?day=1970-01-01')
  expect(() => show.url({ id: 1.5, day: new Date(0) })).toThrow('cannot carry')
})

test.each([
  ['its option', [route('GET /a', echo)], { errors }],
  ['the group of all its routes', [group({ errors }).route('GET /a', echo)], {}],
])("toFetchHandler's own errors take the format of %s", async (_name, routes, options) => {
  const send = async (path, method) => {
    const response = await toFetchHandler(
      routes,
      options,
    )(new Request(`http://localhost${path}`, { method }))
    return [response.status, (await response.json()).why, response.headers.get('allow')]
  }
  expect(await send('/b')).toEqual([404, 'No route matches the path', null])
  expect(await send('/a', 'PUT')).toEqual([405, 'The path allows only GET, HEAD', 'GET, HEAD'])
  expect(await send('/%XX')).toEqual([400, 'The path has a malformed percent-escape', null])
})

describe("an issue's cause", () => {
  test("is the library's own issue, and stays out of JSON", async () => {
    const error = await createRequest('/', { json: { pin: 'secret' } })
      .json(v.object({ pin: v.number('No pin') }))
      .catch((each) => each)
    expect(error.issues[0].cause).toMatchObject({ type: 'number', input: 'secret' })
    expect(JSON.stringify([error, error.issues])).not.toContain('secret')
  })

  test("stays out even where the app has made it enumerable, as does a subclass's own type", () => {
    class Own extends HttpError {
      type = 'secret'
    }
    const error = new Own(422, 'Bad', { issues: [{ path: [], message: 'Bad', cause: 'secret' }] })
    expect(JSON.stringify(error)).not.toContain('secret')
  })
})

describe('call', () => {
  const fails = () => expect.unreachable()
  const api = group({ errors, vars: { user: from.request(fails) }, use: [fails] })

  test("gives the handler its vars and the route's request, and applies responses", async () => {
    const show = (req, res, vars) =>
      res.json({
        ...row,
        name: [req.method, req.url, req.route, req.params.id, req.header('x-a'), vars.user].join(),
      })
    const target = api.route('PUT /u/:id', { id: param.int() }, show, { responses: { 200: Name } })
    const response = await call(target, { id: 7, user: 'ada' }, { headers: { 'x-a': 'b' } })
    expect(await response.json()).toEqual({ name: 'PUT,/u/7,/u/:id,7,b,ada' })
  })

  test('an HttpError is a response in the format, and any other error rejects', async () => {
    const failing = (_req, _res, { error }) => Promise.reject(error)
    const response = await call(api.route('GET /', failing), { error: new HttpError(409, 'Taken') })
    expect([response.status, await response.json()]).toEqual([409, { why: 'Taken', at: '/' }])
    expect((await call(failing, { error: new HttpError(409) })).status).toBe(409)
    await expect(call(failing, { error: new RangeError('boom') })).rejects.toThrow(RangeError)
  })

  test('a forgotten status, or no answer, rejects', async () => {
    const create = api.route('POST /u/:id', (_req, res) => res.json(row), {
      responses: { 201: Name },
    })
    await expect(call(create, {})).rejects.toThrow('The 200 answer of POST /u/:id is JSON')
    await expect(call(() => {})).rejects.toThrow('no answer')
    await expect(call(undefined)).rejects.toThrow('takes a route or a handler')
  })

  test('a body and a returned Response work', async () => {
    const response = await call(async (req) => Response.json(await req.json()), {}, { json: [1] })
    expect(await response.json()).toEqual([1])
  })
})
