import { route } from '@withvars/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createClient } from './index.ts'

async function show(req, res) {
  const [type, cookie] = [req.header('content-type'), req.header('cookie')]
  res.json({ method: req.method, type, cookie, body: await req.text() })
}

const routes = [
  ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => route(`${method} /*any`, show)),
  route('GET /set', (req, res) => res.header('set-cookie', req.query.getAll('cookie')).end()),
  route('POST /go/:status', (req, res, { status }) =>
    res.cookie('hop', status).redirect(req.query.get('to') ?? '/there', Number(status)),
  ),
  route('GET /loop', (_req, res) => res.redirect('/loop')),
  route('GET /bug', function buggy() {
    throw new RangeError('boom')
  }),
]

const seen = async (response) => (await response).json()

describe('requests', () => {
  test.each(['post', 'put', 'patch', 'delete'])('%s sends json and form', async (method) => {
    await using client = createClient(routes)
    expect(await seen(client[method]('/a', { json: [1] }))).toEqual({
      method: method.toUpperCase(),
      type: 'application/json',
      body: '[1]',
    })
    expect((await seen(client[method]('/a', { form: { a: 'é' } }))).body).toBe('a=%C3%A9')
  })

  test('fetch takes a Request, and head gives no body', async () => {
    await using client = createClient(routes)
    const request = new Request('http://app.test/a', { method: 'PUT', body: 'hi' })
    expect(await seen(client.fetch(request))).toMatchObject({ method: 'PUT', body: 'hi' })
    expect(await client.head('/a')).toMatchObject({ status: 200, body: null })
  })

  test("fetch sends a Request's length, and refuses one that was read", async () => {
    await using client = createClient((req, res) => res.end(req.headers['content-length']))
    const request = new Request('http://app.test/', { method: 'PUT', body: 'é' })
    expect(await (await client.fetch(request)).text()).toBe('2')
    await expect(client.fetch(request)).rejects.toThrow('already read')
  })

  test('a form is the multipart that the platform would read back', async () => {
    const form = new FormData()
    form.append('a"\n', 'one\ntwo')
    form.append('file', new File([Uint8Array.of(0, 255)], 'é"\n.bin', { type: 'image/png' }))
    form.append('empty', new Blob([]))
    const normal = async (response) => {
      const [, boundary] = response.headers.get('content-type').split('boundary=')
      return Buffer.from(await response.arrayBuffer())
        .toString('latin1')
        .replaceAll(boundary, '')
    }
    await using client = createClient({ fetch: (req) => new Response(req.body, req) })
    expect(await normal(await client.post('/', { form }))).toBe(await normal(new Response(form)))
  })

  test('an unexpected error rejects the call with its own stack', async () => {
    await using client = createClient(routes)
    const error = await client.get('/bug').catch((thrown) => thrown)
    expect(error).toBeInstanceOf(RangeError)
    expect(error.stack).toContain('buggy')
    expect((await client.get('/a')).status).toBe(200)
  })

  test('mistakes get an error that says what to do', async () => {
    expect(() => createClient({})).toThrow('Pass an array of routes')
    await expect(createClient(() => new Response()).get('/')).rejects.toThrow('as { fetch }')
    const client = createClient(routes)
    await expect(client.post('/a', { json: 1, form: {} })).rejects.toThrow('give only one of')
    await expect(client.get('/a', { json: 1 })).rejects.toThrow('Use a method such as POST')
    await client.close()
    await expect(client.get('/a')).rejects.toThrow('The client is closed. Make a new one')
  })
})

describe('cookies', () => {
  const set = (client, cookie, origin = '') =>
    client.get(`${origin}/set?${new URLSearchParams({ cookie })}`)
  const sent = async (client, url) => (await seen(client.get(url))).cookie

  test('follow their path, expire, and can be deleted', async () => {
    await using client = createClient(routes)
    await set(client, 'a=1; Path=/admin')
    await set(client, 'b=2')
    await set(client, 'c=3; Expires=Thu, 01 Jan 2015 00:00:00 GMT')
    expect([await sent(client, '/admin/x'), await sent(client, '/x')]).toEqual(['a=1; b=2', 'b=2'])
    await set(client, 'b=; Max-Age=0')
    expect(await sent(client, '/x')).toBeUndefined()
  })

  test('that are Secure go only to HTTPS and to localhost', async () => {
    await using client = createClient(routes)
    await set(client, 'a=1; Secure', 'https://app.test')
    await set(client, 'b=2; Secure')
    await set(client, 'c=3; Secure', 'http://app.test')
    expect(await sent(client, 'https://app.test/x')).toBe('a=1')
    expect(await sent(client, 'http://app.test/x')).toBeUndefined()
    expect(await sent(client, '/x')).toBe('b=2')
  })

  test('count Max-Age from their receipt, however often they are used', async () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    await using client = createClient(routes)
    await set(client, 'a=1; Max-Age=60; Expires=Thu, 01 Jan 2015 00:00:00 GMT')
    await set(client, `b=2; Max-Age=${'9'.repeat(20)}`)
    vi.advanceTimersByTime(59_000)
    expect(await sent(client, '/x')).toBe('a=1; b=2')
    vi.advanceTimersByTime(2000)
    expect(await sent(client, '/x')).toBe('b=2')
  })

  test.each([
    ['a=2; SameSite=None', 'a=1'],
    ['a=2; samesite=NONE; Secure', 'a=2'],
    [`a=${'x'.repeat(4096)}`, 'a=1'],
    [`a=${'x'.repeat(4095)}; Path=/`, `a=${'x'.repeat(4095)}`],
  ])('that a browser would drop leave the old value (%#)', async (cookie, expected) => {
    await using client = createClient(routes)
    await set(client, 'a=1')
    await set(client, cookie)
    expect(await sent(client, '/x')).toBe(expected)
  })

  test('are not shared between clients', async () => {
    await using one = createClient(routes)
    await using other = createClient(routes)
    await set(one, 'a=1')
    expect([await sent(one, '/x'), await sent(other, '/x')]).toEqual(['a=1', undefined])
  })
})

describe('redirects', () => {
  const follow = { redirect: 'follow' }

  test('are not followed unless asked', async () => {
    await using client = createClient(routes)
    expect(await client.post('/go/303')).toMatchObject({ status: 303, redirected: false })
    await expect(client.post('/go/303', { redirect: 'error' })).rejects.toThrow('to /there')
  })

  test.each([
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', '1'],
    [308, 'POST', '1'],
  ])('a %i leads to a %s that carries its cookie', async (status, method, body) => {
    await using client = createClient(routes)
    const response = await client.post(`/go/${status}`, { json: 1, ...follow })
    expect(response).toMatchObject({ redirected: true, url: 'http://localhost/there' })
    expect(await response.json()).toMatchObject({ method, body, cookie: `hop=${status}` })
  })

  test.each([307, 308])(
    "a %i sends a Request's body again, unless it is a stream",
    async (status) => {
      await using client = createClient(routes)
      const post = (body) =>
        client.fetch(
          new Request(`http://localhost/go/${status}`, { method: 'POST', body, duplex: 'half' }),
          follow,
        )
      expect(await seen(post('hi'))).toMatchObject({ method: 'POST', body: 'hi' })
      await expect(post(new Blob(['hi']).stream())).rejects.toThrow('cannot be sent again')
    },
  )

  test('stop at a loop, and at another site', async () => {
    await using client = createClient(routes)
    await expect(client.get('/loop', follow)).rejects.toThrow('More than 20 redirects')
    await expect(client.post('/go/302?to=//other.test', follow)).rejects.toThrow('leaves the app')
  })
})
