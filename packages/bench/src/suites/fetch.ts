// `toFetchHandler` beside a Hono app with the same routes, called in this process with no server.
import { deepStrictEqual } from 'node:assert'
import { route, toFetchHandler } from '@withvars/fetch'
import { Hono } from 'hono'
import { progress, quantile, type Report, table } from '../report.ts'

type Fetch = (request: Request) => Response | Promise<Response>

const ROUNDS = 21
const CALLS = 5000

type Path = `/${string}/:id`

/** Five shapes for each resource, as in a REST API. */
const SHORT = ['/:id', '/:owner/:id', '/:owner/items/:id', '/:owner/items/new/:id', '/tags/x/y/:id']
/** No literal stands where another has a var, so Hono uses its RegExp router. */
const LONG = [
  '/:id',
  '/:id/members',
  '/:id/members/:member',
  '/:id/settings/access',
  '/:id/members/:member/roles/all',
]

function pathsOf(count: number, prefix: string, shapes: string[]): Path[] {
  return Array.from(
    { length: count },
    (_, n) => `${prefix}${Math.floor(n / 5)}${shapes[n % 5]}` as Path,
  )
}

const tables: [title: string, paths: Path[]][] = [
  ['10', pathsOf(10, '/r', SHORT)],
  ['800', pathsOf(800, '/r', SHORT)],
  ['800, of four to eight segments', pathsOf(800, '/api/v2/organizations/r', SHORT)],
  ["The same, for Hono's RegExp router", pathsOf(800, '/api/v2/organization-resources-', LONG)],
  ['10,000', pathsOf(10_000, '/r', SHORT)],
]

function appsFor(paths: Path[]): [hono: Fetch, ours: Fetch] {
  const hono = new Hono()
  for (const path of paths) hono.get(path, (c) => c.json({ id: c.req.param('id') }))
  const routes = paths.map((path) =>
    route(`GET ${path}` as 'GET /r/:id', (_req, res, vars) => res.json({ id: vars.id })),
  )
  return [hono.fetch, toFetchHandler(routes)]
}

/** Microseconds a call, with the answer read. */
async function time(fetch: Fetch, requests: Request[]): Promise<number> {
  const start = performance.now()
  for (let call = 0; call < CALLS; call++) {
    await (await fetch(requests[call % requests.length] as Request)).text()
  }
  return ((performance.now() - start) * 1000) / CALLS
}

export async function fetch(): Promise<Report> {
  const rows: string[][] = []
  for (const [title, paths] of tables) {
    const size = paths.length
    progress(`toFetchHandler, routes: ${title}`)
    const [hono, ours] = appsFor(paths)
    // Ten routes, spread evenly over the table.
    const requests = Array.from(
      { length: 10 },
      (_, n) => paths[(n * size) / 10 + (size > 10 ? n % 5 : 0)],
    ).map((path) => new Request(`http://localhost${path?.replace(/:\w+/g, '42')}`))
    for (const request of requests) {
      for (const app of [hono, ours])
        deepStrictEqual(await (await app(request)).json(), { id: '42' })
    }

    const rounds: [number, number][] = []
    while (rounds.length < ROUNDS)
      rounds.push([await time(hono, requests), await time(ours, requests)])
    const median = (pick: (round: [number, number]) => number) => quantile(rounds.map(pick), 0.5)
    rows.push([
      title,
      `${median(([theirs]) => theirs).toFixed(1)} µs`,
      `${median(([, own]) => own).toFixed(1)} µs`,
      median(([theirs, own]) => theirs / own).toFixed(2),
    ])
  }
  return { text: table(['Routes', 'Hono', '`toFetchHandler`', "Share of Hono's throughput"], rows) }
}
