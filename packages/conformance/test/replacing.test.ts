import { from, HttpError, param, route } from '@withvars/core'
import { toFetchHandler } from '@withvars/fetch'
import { createClient, startServer } from '@withvars/testing'
import { describe, expect, test } from 'vitest'
import { hosts } from './hosts/index.ts'
import { echo, start } from './http.ts'

const user = from.request({ sid: from.cookie(param.uuid()) }, () =>
  Promise.reject(new HttpError(401)),
)
const db = from.request(() => 'real')
const greeting = from.request({ user, db }, (_req, vars) => `${vars.user} on ${vars.db}`)

const routes = [
  route('GET /hi/:n', { greeting, n: param.int() }, echo),
  route('GET /login', (_req, res) => res.cookie('seen', 'yes').redirect('/hi/1')),
  route('GET /seen', (req, res) => res.json(req.cookie('seen'))),
]
const greetingOf = async (client, path = '/hi/1', init = {}) => {
  const response = await client.get(path, init)
  return response.ok ? (await response.json()).greeting : response.status
}

const targets = [
  ...hosts.map((host) => [
    host.name,
    async () => (await host.create(({ mount }) => mount(routes), {})).app,
  ]),
  ['routes', () => routes],
  [
    'a fetch function that is given only the request',
    () => ({ fetch: (request) => toFetchHandler(routes)(request) }),
  ],
]

describe.each(targets)('client.with on %s', (_name, targetOf) => {
  test.each([
    [
      'in memory',
      async (target) => ({
        client: createClient(target),
        [Symbol.asyncDispose]() {
          return this.client.close()
        },
      }),
    ],
    ['over a socket', startServer],
  ])('%s', async (_how, serve) => {
    await using served = await serve(await targetOf())
    const { client } = served
    const ada = client.with(user, 'ada')
    const clients = [ada, client, client.with(user, 'bob').with(db, 'fake'), ada.with(user, 'eve')]
    const expected = ['ada on real', 400, 'bob on fake', 'eve on real']
    const fiveOf = (list) => Array(5).fill(list).flat()
    expect(await Promise.all(fiveOf(clients).map((each) => greetingOf(each)))).toEqual(
      fiveOf(expected),
    )

    expect(await greetingOf(ada, '/hi/x')).toBe(400)
    expect(await greetingOf(ada, '/login', { redirect: 'follow' })).toBe('ada on real')
    expect(await (await client.get('/seen')).json()).toBe('yes')
  })
})

describe.each(hosts)('on $name, what a replaced request sent replaces nothing', (host) => {
  test('for another client, during that request or after it, or on a real server', async () => {
    let sent
    const replay = (client) => greetingOf(client, '/hi/1', { headers: sent })
    const spy = route('GET /spy', async (req, res) => {
      sent = Object.fromEntries(req.headers)
      res.json([await replay(client), await replay(client.with(db, 'fake'))])
    })
    const { app } = await host.create(({ mount }) => mount([...routes, spy]), {})
    await using client = createClient(app)
    expect(await (await client.with(user, 'ada').get('/spy')).json()).toEqual([400, 400])
    expect(await replay(client)).toBe(400)

    await using real = await start(host, ({ mount }) => mount(routes))
    const query = new URLSearchParams({ ...sent, user: 'ada' })
    const cookie = `${query}`.replaceAll('&', '; ')
    expect((await real.send(`/hi/1?${query}`, { headers: { ...sent, cookie } })).status).toBe(400)
  })
})

test('a var that with() was never called for reads no header', async () => {
  const asked = []
  const request = new Request('http://localhost/')
  request.headers.get = (name) => asked.push(name) && null
  const response = toFetchHandler([route('GET /', { own: from.request(() => 1) }, echo)])(request)
  expect([await response.json(), asked]).toEqual([{ own: 1 }, []])
})

test('with() takes only a from.request var', () => {
  for (const other of [from.query(param.int()), param.int(), undefined]) {
    expect(() => createClient([]).with(other, 1)).toThrow('takes a var made by from.request()')
  }
})

describe.each(hosts)('on $name', (host) => {
  test('a var stays replaced after the client has aborted', async () => {
    const [waiting, left, seen] = Array.from({ length: 3 }, () => Promise.withResolvers())
    async function wait(_req, _res, next) {
      waiting.resolve()
      await left.promise
      return next()
    }
    function tell(_req, res, vars) {
      seen.resolve(vars.db)
      res.end()
    }
    const slow = route('GET /', { db }, tell, { use: [wait] })
    const { app } = await host.create(({ mount }) => mount([slow]), {})
    const client = createClient(app)
    const leaving = new AbortController()
    const response = client.with(db, 'fake').get('/', { signal: leaving.signal })
    await waiting.promise
    leaving.abort()
    await expect(response).rejects.toThrow()
    await client.close()
    left.resolve()
    expect(await seen.promise).toBe('fake')
  })

  test.each([{}, { db }])('forwarded headers replace nothing elsewhere (%#)', async (vars) => {
    const inner = [route('GET /', { db }, echo)]
    await using other = await start(host, ({ mount }) => mount(inner))
    const forward = route('GET /', vars, async (req, res) => {
      const headers = Object.fromEntries(req.headers)
      const direct = await toFetchHandler(inner)(new Request('http://other.test/', { headers }))
      res.json([(await other.send('/', { headers })).json(), await direct.json()])
    })
    const { app } = await host.create(({ mount }) => mount([forward]), {})
    await using client = createClient(app)
    const response = await client.with(db, 'fake').get('/')
    expect(await response.json()).toEqual([{ db: 'real' }, { db: 'real' }])
  })
})

test('a var stays replaced in a copy of the request that the app routes on', async () => {
  const handler = toFetchHandler(routes)
  const fetch = (request) => handler(new Request(request.url.replace('/en/', '/'), request))
  await using client = createClient({ fetch })
  expect(await greetingOf(client.with(user, 'ada'), '/en/hi/1')).toBe('ada on real')
})
