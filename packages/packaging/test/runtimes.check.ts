import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from './launch.ts'
import { createProject, fixtures, tarballOf } from './project.ts'

const project = createProject()
const at = (path) => join(project.folder, path)
const write = (path, content) => writeFileSync(at(path), content) ?? path

/** Each writes what its runtime needs to serve the app on a port, and gives the arguments. */
const runtimes = {
  bun: (port) => [
    write(
      'bun.mjs',
      `import app from './app.mjs'
      Bun.serve({ hostname: '127.0.0.1', port: ${port}, development: false, fetch: app.fetch })`,
    ),
  ],
  deno: (port) => ['serve', '--host=127.0.0.1', `--port=${port}`, 'app.mjs'],
  workerd: (port) => [
    'serve',
    write(
      'config.capnp',
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "app", worker = (
          modules = [(name = "app", esModule = embed "bundle.js")],
          compatibilityDate = "2026-01-01",
        ))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", service = "app")],
      );`,
    ),
  ],
}

beforeAll(async () => {
  const ours = ['core', 'fetch', 'hono'].map(tarballOf)
  await project.install([...ours, 'hono@5', 'hono4@npm:hono@4', ...Object.keys(runtimes)])
  cpSync(join(fixtures, 'runtimes/app.js'), at('app.mjs'))
  // workerd resolves no packages.
  await build({
    input: at('app.mjs'),
    platform: 'browser',
    output: { file: at('bundle.js'), codeSplitting: false },
  })
})
afterAll(project.remove)

const ZOE = '{"name":"Zoë"}'
const json = (body, charset = '', headers = {}) => ({
  method: 'POST',
  body,
  duplex: 'half',
  headers: { 'content-type': `application/json${charset}`, ...headers },
})
const gzipped = (body) => json(gzipSync(body), '', { 'content-encoding': 'gzip' })
const upload = new FormData()
upload.append('name', 'Zoë')
upload.append('file', new Blob(['é']), 'a.txt')

/** Each row: a name, a path, the request, the status, and some of the text. */
const rows = [
  ['a var', '/users/42', {}, 200, '{"id":42}'],
  ['an invalid var', '/users/abc', {}, 400, '"path":["id"]'],
  ['a malformed escape', '/users/id%XX1', {}, 400, 'malformed'],
  ['escapes', '/text/a%2Fb+%2525/c/%C3%A9', {}, 200, '{"one":"a/b+%25","rest":"c/é"}'],
  ['an HttpError', '/refuse', {}, 403, '"detail":"Not yours"'],
  ['JSON', '/json', json(ZOE), 200, ZOE],
  ['a BOM', '/json', json(`\ufeff${ZOE}`), 200, ZOE],
  ['UTF-16', '/json', json(Buffer.from(`\ufeff${ZOE}`, 'utf16le')), 200, ZOE],
  ['Latin-1', '/json', json(Buffer.from(ZOE, 'latin1'), '; charset=iso-8859-1'), 200, ZOE],
  ['undeclared Latin-1', '/json', json(Buffer.from(ZOE, 'latin1')), 400, 'not valid UTF-8'],
  ['gzip', '/json', gzipped(ZOE), 200, ZOE],
  ['a gzip bomb', '/json', gzipped(Buffer.alloc(100e6)), 413, 'larger than the limit'],
  ['malformed JSON', '/json', json('{'), 400, 'malformed JSON'],
  ['a form', '/form', { method: 'POST', body: new URLSearchParams('a=ë') }, 200, '[["a","ë"]]'],
  [
    'an upload as .NET sends it',
    '/form',
    {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary="b"' },
      body: "Hi\r\n--b\r\nContent-Disposition: form-data; name=file; filename*=utf-8''a\r\n\r\né\r\n--b--\r\nBye",
    },
    200,
    '[["file","é"]]',
  ],
  ['an upload', '/form', { method: 'POST', body: upload }, 200, '[["name","Zoë"],["file","é"]]'],
]

describe.each(Object.entries(runtimes))('%s', (runtime, argsFor) => {
  let server
  beforeAll(async () => {
    const command = at(`node_modules/.bin/${runtime}`)
    console.log(`${runtime}: ${(await project.run(command, ['--version'])).split('\n')[0]}`)
    server = await launch(project.folder, command, argsFor)
  })
  afterAll(() => server?.stop())

  describe.each(['fetch', 'hono4', 'hono5'])('%s', (app) => {
    const send = (path, init) =>
      fetch(`${server.origin}/${app}${path}`, { signal: AbortSignal.timeout(10_000), ...init })

    test.each(rows)('%s', async (_name, path, init, status, text) => {
      const response = await send(path, init)
      const got = [response.status, await response.text()]
      expect(got).toEqual([status, expect.stringContaining(text)])
    })

    test('cookies and redirects', async () => {
      const { headers } = await send('/cookies', { headers: { cookie: 'a=%C3%AB' } })
      expect(headers.getSetCookie()).toEqual(['a=%C3%AB; Path=/', 'b=2; Path=/'])
      const redirect = await send('/redirect', { redirect: 'manual' })
      expect([redirect.status, redirect.headers.get('location')]).toEqual([303, '/caf%C3%A9'])
    })

    test('an unexpected error is a 500 that tells nothing', async () => {
      const response = await send('/crash')
      const got = [response.status, await response.text()]
      expect(got).toEqual([500, expect.not.stringContaining('secret')])
    })

    test('a stream that fails breaks the connection', async () => {
      await expect(send('/failing').then((response) => response.text())).rejects.toThrow(TypeError)
    })

    test('an endless stream answers HEAD, and is cleaned up when the client leaves', async () => {
      const open = async () => (await send('/open')).json()
      const before = await open()
      expect((await send('/endless', { method: 'HEAD' })).status).toBe(200)
      const reader = (await send('/endless')).body.getReader()
      await reader.read()
      expect(await open()).toBe(before + 1)
      await reader.cancel()
      await expect.poll(open, { timeout: 5000 }).toBe(before)
    })

    /** Lets the work of `res.after()` go on, and waits for what the request has logged. */
    async function expectLog(name, steps) {
      await send(`/log/${name}`, { method: 'POST' })
      const read = async () => (await send(`/log/${name}`)).json()
      await expect.poll(read, { timeout: 5000 }).toEqual(steps)
    }

    test.each([
      ['res.after() outlives the response', 'after', 200, ['after']],
      ['a resource closes before that work', 'commit', 200, ['begin', 'commit', 'after']],
      ['a failure to close replaces the response', 'conflict', 409, ['begin', 'rollback']],
      ['a resource sees an HttpError', 'rollback', 403, ['begin', 'rollback']],
      ['a resource sees redirect()', 'login', 302, ['begin', 'rollback']],
      ['a stream keeps its resource open', 'rows', 200, ['begin', 'a', 'b', 'commit', 'after']],
    ])('%s', async (_name, path, status, steps) => {
      const name = crypto.randomUUID()
      const response = await send(`/${path}/${name}`, { redirect: 'manual' })
      await response.text()
      const location = status === 302 ? '/caf%C3%A9' : null
      expect([response.status, response.headers.get('location')]).toEqual([status, location])
      await expectLog(name, steps)
    })

    test('a resource closes when the client leaves its stream', async () => {
      const name = crypto.randomUUID()
      const reader = (await send(`/held/${name}`)).body.getReader()
      await reader.read()
      await reader.cancel()
      await expectLog(name, ['begin', 'commit', 'after'])
    })
  })
})
