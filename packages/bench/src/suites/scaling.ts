import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Entry } from '../contestants/shared.ts'
import { progress, quantile, type Report, type Settings, table, titleOf } from '../report.ts'
import { scratchFile } from '../scratch.ts'

const at = (path: string) => fileURLToPath(import.meta.resolve(path))

async function median(measure: () => number | Promise<number>): Promise<number> {
  const values: number[] = []
  while (values.length < 5) values.push(await measure())
  return quantile(values, 0.5)
}

async function time(work: () => unknown): Promise<number> {
  // Otherwise a run pays for the garbage of the one before.
  gc?.()
  const start = performance.now()
  await work()
  return performance.now() - start
}

function typeCheck(compiler: string, count: number): Promise<number> {
  const routes = Array.from(
    { length: count },
    (_, n) =>
      `export const r${n} = route('GET /r${n}/:id${n}/posts/:slug', { id${n}: param.int() }, ` +
      `(_req, res, vars) => res.json([vars.id${n}.toFixed(), vars.slug.trim()]))`,
  )
  scratchFile('routes.ts', ["import { param, route } from '@withvars/core'", ...routes].join('\n'))
  const project = scratchFile('tsconfig.json', '{ "extends": "../../../tsconfig.base.json" }')
  return time(() =>
    execFileSync(process.execPath, [at(compiler), '-p', project], { stdio: 'inherit' }),
  )
}

function readBody(megabytes: number): { ms: number; mb: number } {
  return JSON.parse(`${execFileSync(process.execPath, [at('./read-body.ts'), `${megabytes}`])}`)
}

export async function scaling({ frameworks }: Settings): Promise<Report> {
  const rows: string[][] = []
  async function compare(
    name: string,
    unit: string,
    size: number,
    measure: (size: number) => number | Promise<number>,
  ) {
    progress(name)
    const [small, large] = [
      await median(() => measure(size)),
      await median(() => measure(size * 10)),
    ]
    const cells = [small, large].map((value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`)
    rows.push([name, ...cells, `${(large / small).toFixed(1)}×`])
  }

  const compilers = { 5.9: 'typescript5/bin/tsc', 7: '../../../../node_modules/typescript/bin/tsc' }
  for (const [version, path] of Object.entries(compilers)) {
    await compare(`Type-check 500 routes, TypeScript ${version}`, 'ms', 500, (count) =>
      typeCheck(path, count),
    )
  }
  for (const framework of frameworks) {
    const { entry }: { entry: Entry<unknown> } = await import(`../contestants/${framework}.ts`)
    for (const [name, register] of Object.entries(entry.contestants.many)) {
      await compare(`Register 500 routes on ${titleOf(framework)}, ${name}`, 'ms', 500, (count) =>
        time(() => entry.create((app) => register(app, count))),
      )
    }
  }
  await compare('Read 10 MB of JSON, time', 'ms', 10, (size) => readBody(size).ms)
  await compare('Read 10 MB of JSON, memory', 'MB', 10, (size) => readBody(size).mb)
  return { text: table(['Work', 'As named', 'Ten times as much', 'Ratio'], rows) }
}
