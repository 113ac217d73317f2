import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { from, route, toFetchHandler } from '@withvars/fetch'
import { z } from 'zod'
import type { Entry } from '../contestants/shared.ts'
import { progress, quantile, type Report, type Settings, table, titleOf } from '../report.ts'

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

const Order = z.object({ items: z.array(z.object({ name: z.string(), count: z.int() })) })
const takeOrder = toFetchHandler([
  route('POST /', { order: from.form(Order) }, (_req, res) => res.end()),
])

function readForm(fields: number): Promise<number> {
  const pairs = Array.from(
    { length: fields / 2 },
    (_, n) => `items[${n}][name]=a&items[${n}][count]=1`,
  )
  const request = new Request('http://localhost/', {
    method: 'POST',
    body: new URLSearchParams(pairs.join('&')),
  })
  return time(async () => strictEqual((await takeOrder(request)).status, 200))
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

  // The first runs are of code that the engine has not compiled yet.
  await median(() => readForm(10_000))
  await compare('Read a nested form of 1,000 fields', 'ms', 1000, readForm)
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
