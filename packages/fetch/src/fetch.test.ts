import { expect, test } from 'vitest'
import { param, route, toFetchHandler, withVars } from './index.ts'

const echo = (_req, res, vars) => res.json(vars)
const request = (path, init) => new Request(`http://app.test${path}`, init)

test.each([
  ['context.params', request('/'), { params: { id: '7' } }],
  ['a promise in context.params', request('/'), { params: Promise.resolve({ id: '7' }) }],
  ['request.params', Object.assign(request('/'), { params: { id: '7' } }), undefined],
])('withVars takes params from %s', async (_name, req, context) => {
  const response = await withVars({ id: param.int() }, echo)(req, context)
  expect(await response.json()).toEqual({ id: 7 })
})

test('a synchronous handler costs no promise', () => {
  expect(withVars(echo)(request('/'))).toBeInstanceOf(Response)
})

test('the state option gets the context', async () => {
  const routes = [route('GET /', (req, res) => res.json(req.state))]
  const handler = toFetchHandler(routes, { state: ({ context }) => ({ db: context.DB }) })
  expect(await (await handler(request('/'), { DB: 'main' })).json()).toEqual({ db: 'main' })
})

test.each([
  ['GET', '/nowhere', 404, null],
  ['GET', '/u/1/', 404, null],
  ['GET', '/u/%XX', 400, null],
  ['POST', '/u/1', 405, 'GET, HEAD, DELETE'],
])('toFetchHandler answers %s %s with a %i', async (method, path, status, allow) => {
  const handler = toFetchHandler([route('GET /u/:id', echo), route('DELETE /u/:id', echo)])
  const response = await handler(request(path, { method }))
  expect([response.status, response.headers.get('allow')]).toEqual([status, allow])
  expect(await response.json()).toMatchObject({ status })
})

test("withVars takes one { request, params } object, whose '' is an empty catch-all", async () => {
  const event = { request: request('/'), params: { id: '7', rest: '' } }
  const rest = param.optional(param.path())
  expect(await withVars({ id: param.int(), rest }, echo)(event).json()).toEqual({ id: 7 })
  expect(withVars({ rest: param.path() }, echo)(event).status).toBe(404)
})

test('what such a host throws to redirect is thrown on unchanged', async () => {
  const redirect = Response.redirect('http://app.test/login')
  const handler = withVars(() => Promise.reject(redirect))
  await expect(handler({ request: request('/'), params: {} })).rejects.toBe(redirect)
  await expect(handler(request('/'))).rejects.toMatchObject({ cause: redirect })
})
