import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { at, compile, versions } from './compilers.ts'

/** Each package depends on the next. */
const CHAIN = {
  '@withvars/express': 'express',
  '@withvars/core': 'core',
  '@standard-schema/spec': 'core/node_modules/@standard-schema/spec',
}

/** A project laid out as pnpm does: it can import the adapter, and not the adapter's dependencies. */
function strictProject(files, chain = Object.entries(CHAIN)) {
  const folder = mkdtempSync(join(tmpdir(), 'withvars-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  let dependent = join(folder, 'node_modules')
  for (const [name, source] of chain) {
    const store = join(folder, 'node_modules/.pnpm', name.replace('/', '+'), 'node_modules')
    for (const part of ['package.json', 'dist']) {
      cpSync(at(`../../${source}/${part}`), join(store, name, part), { recursive: true })
    }
    mkdirSync(dirname(join(dependent, name)), { recursive: true })
    symlinkSync(join(store, name), join(dependent, name), 'junction')
    dependent = store
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

const configFor = (files, options) =>
  JSON.stringify({
    files,
    compilerOptions: { strict: true, module: 'nodenext', skipLibCheck: true, ...options },
  })

const routes = `
import { errorFormat, from, group, param, route, type StandardSchemaV1 } from '@withvars/express'

export const bare = route('GET /', () => {})
export const parsed = route('GET /:id', { id: param.int() }, () => {})
export const page = from.query('p', param.optional(param.list(param.int())))
export const joined = <Text extends string>(separator: Text) => param.list(param.int(), { separator })
export const form = from.form({ title: param.string() })
declare const Login: StandardSchemaV1<unknown, { name: string }>
export const body = from.body(Login)
export const user = from.request({ page }, () => 'ada')
export const res = from.response()
export const tx = from.resource((_req, use) => use({ id: 1 }))
export const owned = from.resource({ user, tx }, (_req, vars, use) => use(vars))
export const guarded = route('GET /', () => {}, { guards: [user, tx] })
export const errors = errorFormat(({ message }) => ({ message }))
export const empty = group()
export const api = group({ prefix: '/api', vars: { owned }, guards: [user], errors })
export const inner = api.group({ prefix: '/:org', responses: { 403: null } })
export const plain = empty.route('GET /', () => {})
export const grouped = inner.route('PUT /:id', { id: param.int(), form }, () => {}, { guards: [tx] })
export const byStatus = errorFormat({ default: param.string() }, ({ message }) => message)
export const long = api.route('GET /', () => {}, { responses: { 200: { content: { 'text/csv': null } } } })
export const all = [bare, parsed, guarded, plain, grouped]
`

const adapter = `
import { createWithVars, type Host } from '@withvars/core/adapter'

declare const host: Host<{ id: number }, void>
export const withVars = createWithVars(host, (serve) => (id: number) => serve({ id }))
export const direct = createWithVars(host, (serve) => serve)
`

const use = `
import { grouped } from './out/routes.mjs'
grouped.url({ org: 'a', id: 1, page: [2] })
// @ts-expect-error Declarations that had fallen back to any would accept this.
grouped.url({ org: 'a', id: 'one' })
`

test.each(versions)(
  'TypeScript %s writes declarations with only an adapter in reach',
  (version) => {
    const folder = strictProject({
      'routes.mts': routes,
      'use.mts': use,
      'write.json': configFor(['routes.mts'], { declaration: true, outDir: 'out' }),
      'use.json': configFor(['use.mts'], { noEmit: true }),
    })
    expect(compile(version, folder, 'write.json')).toMatchObject({ stdout: '', status: 0 })
    const written = readFileSync(join(folder, 'out/routes.d.mts'), 'utf8')
    expect(new Set(written.match(/(?<=import\(").*?(?=")/g))).toEqual(
      new Set(['@withvars/express']),
    )
    expect(compile(version, folder, 'use.json')).toMatchObject({ stdout: '', status: 0 })
  },
)

test.each(versions)("TypeScript %s writes an adapter's declarations", (version) => {
  const config = configFor(['adapter.mts'], { declaration: true, outDir: 'out' })
  const files = { 'adapter.mts': adapter, 'write.json': config }
  const folder = strictProject(files, Object.entries(CHAIN).slice(1))
  expect(compile(version, folder, 'write.json')).toMatchObject({ stdout: '', status: 0 })
})
