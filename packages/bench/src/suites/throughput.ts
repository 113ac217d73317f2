import { type Bar, drawChart } from '../chart.ts'
import { type Contestant, startContestant } from '../contestant.ts'
import type { Entry } from '../contestants/shared.ts'
import { CONNECTIONS, isPinned, load, tool } from '../load.ts'
import { progress, quantile, type Report, type Settings, table, titleOf } from '../report.ts'
import { runRound, TURN_MS } from '../round.ts'
import { type Framework, type WorkName, works } from '../work.ts'

const WARM_UP_SECONDS = 5
/** A second process with the hand-written code. Its distance from 1.00 is the method's noise. */
const CONTROL = 'hand (control)'

interface Race {
  handRate: number
  bars: Bar[]
}

/** Starts a process for each name, and adds one rate a round to its list. */
async function launch(
  framework: Framework,
  work: WorkName,
  rates: Map<string, number[]>,
  { rounds, seconds }: Settings,
): Promise<void> {
  using running = new DisposableStack()
  const lanes: [Contestant, number[]][] = []
  for (const [name, list] of rates) {
    progress(`  ${name}`)
    const server = await startContestant(framework, work, name === CONTROL ? 'hand' : name)
    lanes.push([running.use(server), list])
    await load(server.origin, works[work], WARM_UP_SECONDS)
  }
  for (let round = 0; round < rounds; round++) {
    progress(`  round ${round + 1} of ${rounds}`)
    const found = await runRound(
      lanes.map(([server]) => server),
      works[work],
      seconds,
    )
    for (const [at, rate] of found.entries()) lanes[at]?.[1].push(rate)
  }
}

/** `undefined` for a work that the framework has no way of its own to do. */
async function race(
  framework: Framework,
  work: WorkName,
  settings: Settings,
): Promise<Race | undefined> {
  const { entry }: { entry: Entry<unknown> } = await import(`../contestants/${framework}.ts`)
  const contestants = entry.contestants[work]
  if (!contestants) return undefined
  const isAsked = (name: string) =>
    name === 'hand' || (settings.contestants?.includes(name) ?? true)
  const names = [...Object.keys(contestants).filter(isAsked), ...(work === 'get' ? [CONTROL] : [])]
  const all = new Map(names.map((name) => [name, [] as number[]]))
  // Two processes of the same code can settle several percent apart, so each gets fresh starts.
  for (let count = 1; count <= settings.launches; count++) {
    progress(`${framework}, ${works[work].title}: launch ${count} of ${settings.launches}`)
    // The place in the order is itself worth a few percent, so every other launch reverses it.
    const order = count % 2 === 1 ? all : new Map([...all].reverse())
    await launch(framework, work, order, settings)
  }

  const hand = all.get('hand') ?? []
  all.delete('hand')
  const bars = [...all].map(([name, rates]) => {
    const ratios = rates.map((rate, round) => rate / (hand[round] ?? Number.NaN))
    const at = (share: number) => quantile(ratios, share)
    const ours = /^(withVars|mount)/.test(name)
    return { label: name, ours, low: at(0.25), median: at(0.5), high: at(0.75) }
  })
  return { handRate: quantile(hand, 0.5), bars }
}

export async function throughput(settings: Settings): Promise<Report> {
  const { frameworks, launches, rounds, seconds } = settings
  const rows: string[][] = []
  const added: string[][] = []
  let chart: string | undefined
  for (const work of settings.works) {
    const races: (Race | undefined)[] = []
    for (const framework of frameworks) races.push(await race(framework, work, settings))
    const rates = races.map((each) => (each ? `${(each.handRate / 1000).toFixed(1)}k/s` : ''))
    rows.push([works[work].title, 'hand', ...rates])
    for (const [row, { label }] of races.find(Boolean)?.bars.entries() ?? []) {
      rows.push(['', label, ...races.map((each) => (each ? show(each.bars[row] as Bar) : ''))])
    }
    added.push([works[work].title, ...races.map(showAdded)])
    if (work === 'get') {
      chart = drawChart(
        'GET /users/42: throughput as a share of a hand-written handler',
        races.map((each, at) => [titleOf(frameworks[at] ?? ''), each?.bars ?? []]),
      )
    }
  }
  const cores = isPinned ? 'the servers on one core and the load on another' : 'cores not pinned'
  const method = `${tool}, ${CONNECTIONS} connections, ${launches} × ${rounds} rounds of ${seconds} s each, in turns of ${TURN_MS} ms, ${cores}.`
  return {
    text: `${table(['Work', 'Contestant', ...frameworks.map(titleOf)], rows)}\n\n${method}`,
    chart,
    overhead: table(['Added µs', ...frameworks.map(titleOf)], added),
  }
}

/** The CPU time of a request under `mount`, less that of one by hand. */
function showAdded(race: Race | undefined): string {
  const share = race?.bars.find(({ label }) => label === 'mount')?.median
  return race && share ? ((1e6 / race.handRate) * (1 / share - 1)).toFixed(1) : ''
}

function show({ low, median, high }: Bar): string {
  return `${median.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`
}
