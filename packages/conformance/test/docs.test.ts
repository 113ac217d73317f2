import { spawnSync } from 'node:child_process'
import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { route } from '@withvars/core'
import { createClient } from '@withvars/testing'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cases } from './cases/index.ts'
import { at, compile, versions } from './compilers.ts'
import { expressHosts } from './hosts/express.ts'
import { honoHosts } from './hosts/hono.ts'
import { echo, start } from './http.ts'

const root = at('../../..')
const scratch = at('../.scratch/samples')
const pages = globSync(['*.md', 'docs/*.md', 'packages/*/README.md'], { cwd: root })
const read = (page) => readFileSync(join(root, page), 'utf8')

// Each page's samples become the files of one folder, so that they can import one another.
rmSync(scratch, { recursive: true, force: true })
const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code], index) => {
    const file = join(page, /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `${index + 1}.ts`)
    mkdirSync(join(scratch, page), { recursive: true })
    writeFileSync(join(scratch, file), code, { flag: 'wx' })
    return file
  }),
)
const config = { extends: join(root, 'tsconfig.base.json'), files: samples }
writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config))

test.each(versions)('TypeScript %s compiles every sample', (version) => {
  expect(samples).toContain(join('README.md', 'users.test.ts'))
  expect(compile(version, scratch, 'tsconfig.json')).toMatchObject({ stdout: '', status: 0 })
})

test.each(samples.filter((file) => file.endsWith('.test.ts')))('%s passes', (file) => {
  const options = { cwd: scratch, encoding: 'utf8', timeout: 30_000 }
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], options)
  expect(status, stdout + stderr).toBe(0)
})

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchors = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(' ', '-')
        .replace(/[^\w-]/g, ''),
    )
  const broken = [...read(page).matchAll(/]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page
      return !existsSync(join(root, file)) || (anchor && !anchors(file).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test.each(['express', 'koa', 'hono', 'fastify', 'fetch'])(
  "the manual's settings make %s agree with the others",
  async (name) => {
    const { app } = await import(join(scratch, 'docs/frameworks.md', `${name}.ts`))
    await using client = createClient(app)
    const statusOf = async (path) => (await client.get(path)).status
    const paths = ['/users/a/', '/USERS/a', `/users/${'x'.repeat(101)}`]
    expect(await Promise.all(paths.map(statusOf))).toEqual([404, 404, 200])
    expect(await (await client.get('/users/a;b')).json()).toEqual({ name: 'a;b' })
    expect((await client.post('/users/a')).status).toBe(name === 'fetch' ? 405 : 404)
  },
)

describe.each([expressHosts[1], honoHosts[1]])("the manual's upload recipe on $name", (host) => {
  const headers = { 'content-type': 'multipart/form-data; boundary=b' }
  const part = (text) =>
    `--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n${text}\r\n`
  const saved = () => readdirSync('.')

  /** Serves the recipe from an empty folder. */
  async function serve() {
    const { upload } = await import(join(scratch, 'docs/request-and-response.md/uploads.ts'))
    const before = process.cwd()
    process.chdir(mkdtempSync(join(scratch, 'uploads-')))
    onTestFinished(() => process.chdir(before))
    return start(host, ({ mount }) => mount([upload]))
  }

  test('saves each file', async () => {
    await using app = await serve()
    const texts = ['a'.repeat(3e6), 'b']
    const reply = await app.send('/uploads', { body: `${texts.map(part).join('')}--b--`, headers })
    expect(reply.json().map((name) => readFileSync(name, 'utf8'))).toEqual(texts)
  })

  test('gives a 400 for a malformed upload, and keeps no file', async () => {
    await using app = await serve()
    const body = part('whole') + part('no end')
    for (const type of [headers['content-type'], 'multipart/form-data']) {
      const reply = await app.send('/uploads', { body, headers: { 'content-type': type } })
      expect([reply.status, saved(), app.errors]).toEqual([400, [], []])
    }
  })

  test('keeps no file of an upload that is cut off', async () => {
    await using app = await serve()
    const req = app.open('/uploads', { method: 'POST', headers }).on('error', () => {})
    req.write(part('whole') + part('a'.repeat(1e5)))
    await vi.waitFor(() => expect(saved()).toHaveLength(2))
    req.destroy()
    await vi.waitFor(() => expect(saved()).toEqual([]))
    expect(app.errors).toEqual([])
  })

  test.runIf(existsSync('/dev/full')).each([1, 3e6])(
    'reports a disk that is full for a file of %i bytes, and keeps no file',
    async (size) => {
      await using app = await serve()
      symlinkSync('/dev/full', 'full.upload')
      const names = vi.spyOn(crypto, 'randomUUID')
      names.mockReturnValueOnce('first').mockReturnValueOnce('full')
      onTestFinished(() => names.mockRestore())
      const body = `${['first', 'a'.repeat(size), 'last'].map(part).join('')}--b--`
      expect((await app.send('/uploads', { body, headers })).status).toBe(500)
      expect(app.errors).toMatchObject([{ code: 'ENOSPC' }])
      expect(saved()).toEqual([])
    },
  )
})

test("the adapter guide's sample serves partial segments and trailing slashes", async () => {
  const { toListener } = await import(join(scratch, 'docs/adapters.md/node-adapter.ts'))
  await using client = createClient(toListener([route('GET /{name}.{file-type}/', echo)]))
  expect(await (await client.get('/a.b.c/')).json()).toEqual({ name: 'a.b', 'file-type': 'c' })
  expect((await client.get('/abc/')).status).toBe(404)
})

describe("the adapter guide's sample", () => {
  let app
  let logged
  beforeAll(async () => {
    const { withVars } = await import(join(scratch, 'docs/adapters.md/node-adapter.ts'))
    const server = createServer((req, res) => {
      const { args, params } = cases.find(({ target }) => target === req.url)
      withVars(...args)(req, res, params)
    })
    app = await start({ create: () => ({ server }) })
    logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  })
  afterAll(() => {
    logged.mockRestore()
    return app.close()
  })

  test.each(cases)('$name', async ({ target, request, check, throws }) => {
    logged.mockClear()
    const reply = await app.send(target, request)
    if (throws) expect(reply.status).toBe(500)
    else check(reply)
    const messages = logged.mock.calls.map(([error]) => error.message)
    expect(messages).toEqual(throws ? [expect.stringMatching(throws)] : [])
  })
})
