import { HttpError, route } from '@withvars/core'
import { describe, expect, test } from 'vitest'
import { expressHosts } from './hosts/express.ts'
import { start } from './http.ts'

const user = { name: '<b>', password: 'secret', id: 7n }
const routes = [
  route('GET /', (_req, res) => res.json(user)),
  route('GET /refuse', () => Promise.reject(new HttpError(403, '<b>'))),
]
const hide = (key, value) => (key === 'password' || key === 'detail' ? undefined : value)

function wrapJson(_req, res, next) {
  const { json } = res
  res.json = ({ password, ...rest }) => json.call(res, rest)
  next()
}

describe.each(expressHosts)('$name', (host) => {
  const serve = (configure) => start(host, ({ app, mount }) => configure(app) && mount(routes))

  test.each([
    ['a replacer', (app) => app.set('json replacer', hide), '{"name":"<b>","id":"7"}'],
    ['a list of keys', (app) => app.set('json replacer', ['id']), '{"id":"7"}'],
    [
      'a replacer for bigints',
      (app) => app.set('json replacer', (key, value) => (key ? Number(value) || undefined : value)),
      '{"id":7}',
    ],
    ['a wrapped res.json', (app) => app.use(wrapJson), '{"name":"<b>","id":"7"}'],
  ])('%s filters res.json(), and no problem document', async (_name, configure, text) => {
    await using app = await serve(configure)
    expect((await app.send('/')).text).toBe(text)
    const { headers } = await app.send('/', { method: 'HEAD' })
    expect(headers.get('content-length')).toBe(`${text.length}`)
    expect((await app.send('/refuse')).json().detail).toBe('<b>')
  })

  test('json escape applies to answers and problem documents', async () => {
    await using app = await serve((app) => app.enable('json escape'))
    for (const path of ['/', '/refuse']) {
      expect((await app.send(path)).text).toContain('"\\u003cb\\u003e"')
    }
  })
})
