// How long the compilers take over an app's routes.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { progress, quantile, type Report, table } from '../report.ts'
import { scratchFile } from '../scratch.ts'

const COUNT = 300
const COMPILERS = ['typescript5/bin/tsc', '../../../../node_modules/typescript/bin/tsc']

const START = `
import { from, group, param, route } from '@withvars/core'
import type { Paths } from '@withvars/openapi'
import createClient from 'openapi-fetch'
import { z } from 'zod'
const user = from.request({ sid: from.cookie(param.string()) }, (_req, { sid }) => ({ sid }))
const own = from.request({ user, id: param.int() }, async (_req, vars) => vars)
const org = group({ prefix: '/api' }).group({ prefix: '/orgs/:org', vars: { user, org: param.int() } })
`

const each = (line: (n: number) => string) =>
  Array.from({ length: COUNT }, (_, n) => line(n)).join('\n')

const rest = (n: number, id: string) =>
  `page${n}: from.query(param.int()) }, (_req, res, vars) => res.json({ n${n}: ${id} + vars.page${n} }), ` +
  `{ responses: { 200: z.object({ n${n}: z.number() }) } })`

const plain = each(
  (n) => `export const r${n} = route('GET /r${n}/:id', { id: param.int(), ${rest(n, 'vars.id')}`,
)
const grouped = each(
  (n) => `export const r${n} = org.route('GET /r${n}/:id', { own, ${rest(n, 'vars.own.id')}`,
)
const calls = each(
  (n) =>
    `client.GET('/api/orgs/{org}/r${n}/{id}', { params: { path: { org: 1, id: 1 }, query: { page${n}: 1 }, cookie: { sid: '' } } })` +
    `.then(({ data }) => data?.n${n}.toFixed())`,
)

const withClient = (routes: string, uses: string) =>
  `${grouped}\nconst routes = ${routes}\nconst client = createClient<Paths<typeof routes>>()\n${uses}`
const names = each((n) => `r${n},`)

const apps = {
  Plain: plain,
  'In a group, with nested vars': grouped,
  'Those, with `Paths` of an array and one call': withClient(
    `[${names}]`,
    calls.replace(/\n.*/s, ''),
  ),
  'Those, with `Paths` of an array and a call to each': withClient(`[${names}]`, calls),
  'Those, with `Paths` of a record and a call to each': withClient(`{${names}}`, calls),
}

function seconds(compiler: string, project: string): number {
  const start = performance.now()
  const args = [fileURLToPath(import.meta.resolve(compiler)), '-p', project]
  execFileSync(process.execPath, args, { stdio: 'inherit' })
  return (performance.now() - start) / 1000
}

export async function types(): Promise<Report> {
  const project = scratchFile(
    'tsconfig.json',
    '{ "extends": "../../../tsconfig.base.json", "files": ["routes.ts"], "compilerOptions": { "noUnusedLocals": false } }',
  )
  const rows = Object.entries(apps).map(([title, code]) => {
    progress(title)
    scratchFile('routes.ts', START + code)
    const medians = COMPILERS.map((compiler) =>
      quantile(
        [1, 2, 3].map(() => seconds(compiler, project)),
        0.5,
      ),
    )
    return [title, ...medians.map((median) => `${median.toFixed(1)} s`)]
  })
  return { text: table([`${COUNT} routes`, 'TypeScript 5.9', 'TypeScript 7'], rows) }
}
