import { spawnSync } from 'node:child_process'
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { route } from '@withvars/core'
import { createClient } from '@withvars/testing'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cases } from './cases/index.ts'
import { at, compile, versions } from './compilers.ts'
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

test("the manual's upload recipe saves each file, and survives a bad upload", async () => {
  const { upload } = await import(join(scratch, 'docs/request-and-response.md/uploads.ts'))
  const before = process.cwd()
  process.chdir(scratch)
  onTestFinished(() => process.chdir(before))
  await using client = createClient([upload])

  const texts = ['a'.repeat(3e6), 'b']
  const form = { title: 'Two', files: texts.map((text) => new File([text], 'a.txt')) }
  const names = await (await client.post('/uploads', { form })).json()
  expect(names.map((name) => readFileSync(name, 'utf8'))).toEqual(texts)

  const body = '--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\nno end'
  for (const type of ['multipart/form-data; boundary=b', 'multipart/form-data']) {
    const response = await client.post('/uploads', { body, headers: { 'content-type': type } })
    expect(response.status).toBe(400)
  }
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
