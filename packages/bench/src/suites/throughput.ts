import { type Bar, drawChart } from '../chart.ts'
import { startContestant } from '../contestant.ts'
import { entry } from '../contestants/express.ts'
import { CONNECTIONS, isPinned, load, tool } from '../load.ts'
import { progress, quantile, type Report, type Settings, table, titleOf } from '../report.ts'
import { type Framework, type WorkName, works } from '../work.ts'

const WARM_UP_SECONDS = 3
/** A second process with the hand-written code. Its distance from 1.00 is the method's noise. */
const CONTROL = 'hand (control)'

interface Race {
  handRate: number
  bars: Bar[]
}

async function race(framework: Framework, work: WorkName, settings: Settings): Promise<Race> {
  const names = [...Object.keys(entry.contestants[work]), ...(work === 'get' ? [CONTROL] : [])]
  using running = new DisposableStack()
  const lanes: { name: string; origin: string; rates: number[] }[] = []
  for (const name of names) {
    const started = await startContestant(framework, work, name === CONTROL ? 'hand' : name)
    lanes.push({ name, origin: running.use(started).origin, rates: [] })
    await load(started.origin, works[work], WARM_UP_SECONDS)
  }

  for (let round = 1; round <= settings.rounds; round++) {
    progress(`${framework}, ${works[work].title}: round ${round} of ${settings.rounds}`)
    // Alternating the order cancels a machine that is speeding up or slowing down.
    for (const { origin, rates } of round % 2 ? lanes : lanes.toReversed()) {
      rates.push((await load(origin, works[work], settings.seconds)).rate)
    }
  }

  const hand = lanes.shift()?.rates ?? []
  const bars = lanes.map(({ name, rates }) => {
    const ratios = rates.map((rate, round) => rate / (hand[round] ?? Number.NaN))
    const at = (share: number) => quantile(ratios, share)
    const ours = /^(withVars|mount)/.test(name)
    return { label: name, ours, low: at(0.25), median: at(0.5), high: at(0.75) }
  })
  return { handRate: quantile(hand, 0.5), bars }
}

export async function throughput(settings: Settings): Promise<Report> {
  const { frameworks, rounds, seconds } = settings
  const rows: string[][] = []
  let chart: string | undefined
  for (const work of settings.works) {
    const races: Race[] = []
    for (const framework of frameworks) races.push(await race(framework, work, settings))
    const rates = races.map(({ handRate }) => `${(handRate / 1000).toFixed(1)}k/s`)
    rows.push([works[work].title, 'hand', ...rates])
    for (const [row, { label }] of races[0]?.bars.entries() ?? []) {
      rows.push(['', label, ...races.map(({ bars }) => show(bars[row] as Bar))])
    }
    if (work === 'get') {
      chart = drawChart(
        'GET /users/42: throughput as a share of a hand-written handler',
        races.map(({ bars }, at) => [titleOf(frameworks[at] ?? ''), bars]),
      )
    }
  }
  const cores = isPinned ? 'server and load on a core each' : 'cores not pinned'
  const method = `${tool}, ${CONNECTIONS} connections, ${rounds} rounds of ${seconds} s, ${cores}.`
  return {
    text: `${table(['Work', 'Contestant', ...frameworks.map(titleOf)], rows)}\n\n${method}`,
    chart,
  }
}

function show({ low, median, high }: Bar): string {
  return `${median.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`
}
