// Function hosts and full-stack frameworks, which are too large for the workspace.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from './launch.ts'
import { createProject, fixtures, tarballOf } from './project.ts'

const project = createProject()
const node = process.execPath

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project.folder, path)), { recursive: true })
    writeFileSync(join(project.folder, path), text)
  }
}

const imports = (depth) => `import { param, withVars } from '@withvars/fetch'
  import { echo, schema, showBody } from '${'../'.repeat(depth)}handlers.js'\n`

const svelteKit = {
  'vite.config.js': `import adapter from '@sveltejs/adapter-node'
    import { sveltekit } from '@sveltejs/kit/vite'
    export default { plugins: [sveltekit({ adapter: adapter() })] }`,
  'src/app.html': '%sveltekit.head%<div>%sveltekit.body%</div>',
  'src/routes/users/[id]/+server.js': `${imports(4)}export const GET = withVars(schema, echo)`,
  'src/routes/body/+server.js': `${imports(3)}export const POST = withVars(showBody)`,
  'src/routes/files/[...rest]/+server.js': `${imports(4)}
    export const GET = withVars({ rest: param.optional(param.path()) }, echo)`,
  'src/routes/away/+server.js': `${imports(3)}import { redirect } from '@sveltejs/kit'
    export const GET = withVars(() => redirect(303, '/login'))`,
  'src/routes/refuse/+server.js': `${imports(3)}import { error } from '@sveltejs/kit'
    export const GET = withVars(() => error(403, 'No'))`,
}

const next = {
  'web/app/users/[id]/route.js': `${imports(4)}export const GET = withVars(schema, echo)`,
  'web/app/body/route.js': `${imports(3)}export const POST = withVars(showBody)`,
  'web/app/files/[[...rest]]/route.js': `${imports(4)}
    export const GET = withVars({ rest: param.optional(param.path()) }, echo)`,
  'web/app/away/route.js': `${imports(3)}import { redirect } from 'next/navigation'
    export const GET = withVars(() => redirect('/login'))`,
}

beforeAll(async () => {
  write({ 'package.json': '{ "private": true, "type": "module" }', ...svelteKit, ...next })
  cpSync(join(fixtures, 'hosts'), project.folder, { recursive: true })
  await project.install([
    ...['core', 'express', 'koa', 'fastify', 'fetch'].map(tarballOf),
    ...['express@5', 'koa@3', '@koa/router@15', 'fastify@5', '@hono/node-server@2', 'hono@4'],
    ...['serverless-http@4', '@google-cloud/functions-framework@5'],
    ...['@sveltejs/kit@3', '@sveltejs/adapter-node@6', 'vite@8'],
    ...['react-router@8', 'next@16', 'react', 'react-dom'],
  ])
  await project.run(node, ['node_modules/vite/bin/vite.js', 'build'])
  await project.run(node, ['node_modules/next/dist/bin/next', 'build', 'web'])
})
afterAll(project.remove)

const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{ "a": 1 }' }

/** Each row: a path, the request, the status, and some of the text. */
const body = ['/body', post, 200, '[{"a":1},10]']
const common = [['/users/7', {}, 200, '{"id":7}'], ['/users/x', {}, 400, '"path":["id"]'], body]
const refusal = ['/refuse', {}, 403, '']
const crash = ['/crash', {}, 500, '']
// serverless-http gives an empty body for any stream from Fastify, with or without withvars.
const unstreamed = [...common, refusal, crash]
const ofApps = [...unstreamed, ['/stream', {}, 200, 'streamed']]
const ofFullStack = (redirect) => [
  ...common,
  ['/files', {}, 200, '{}'],
  ['/files/a/b', {}, 200, '"a/b"'],
  ['/away', {}, redirect, ''],
]

const hosts = [
  ...['express', 'koa', 'fastify'].flatMap((name) => [
    [
      `${name} under serverless-http`,
      () => ['lambda.js', name],
      name === 'fastify' ? unstreamed : ofApps,
    ],
    [`${name} under functions-framework`, () => ['function.js', name], ofApps],
  ]),
  ['one handler under functions-framework', () => ['function.js', 'handler'], [body, crash]],
  ['SvelteKit', () => ['build'], [...ofFullStack(303), refusal]],
  ['React Router', () => ['react-router.js'], [...ofFullStack(303), refusal]],
  [
    'Next.js',
    () => ['node_modules/next/dist/bin/next', 'start', 'web', '--hostname', '127.0.0.1'],
    ofFullStack(307),
  ],
]

describe.each(hosts)('%s', (_name, argsFor, rows) => {
  let server
  beforeAll(async () => {
    server = await launch(project.folder, node, argsFor)
  })
  afterAll(() => server?.stop())

  test.each(rows)('%s', async (path, init, status, text) => {
    const signal = AbortSignal.timeout(5000)
    const response = await fetch(server.origin + path, { redirect: 'manual', signal, ...init })
    expect([response.status, await response.text()]).toEqual([
      status,
      expect.stringContaining(text),
    ])
  })
})
