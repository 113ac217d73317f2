import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import type { Report, Settings } from './report.ts'
import { fetch } from './suites/fetch.ts'
import { heap } from './suites/heap.ts'
import { instructions } from './suites/instructions.ts'
import { scaling } from './suites/scaling.ts'
import { size } from './suites/size.ts'
import { streams } from './suites/streams.ts'
import { tests } from './suites/tests.ts'
import { throughput } from './suites/throughput.ts'
import { types } from './suites/types.ts'
import { FRAMEWORKS, type WorkName, works } from './work.ts'

// `scaling` is last, since starting Hono's server replaces this process's global Response.
const suites = {
  size,
  types,
  tests,
  fetch,
  streams,
  instructions,
  throughput,
  heap,
  scaling,
} satisfies Record<string, (settings: Settings) => Promise<Report>>

function refuse(message: string): never {
  console.error(message)
  process.exit(2)
}

/** The names that were asked for, or else all of them. */
function choose<Name extends string>(all: readonly Name[], asked: string[] = []): readonly Name[] {
  const unknown = asked.find((name) => !all.includes(name as Name))
  if (unknown) refuse(`Unknown name "${unknown}". Choose from: ${all.join(', ')}`)
  return asked.length > 0 ? all.filter((name) => asked.includes(name)) : all
}

function count(name: string, text: string): number {
  return /^[1-9]\d?$/.test(text) ? Number(text) : refuse(`--${name} takes a number from 1 to 99`)
}

const PAGES = ['../../../docs/performance.md', '../README.md'].map(
  (path) => new URL(path, import.meta.url),
)

/** Replaces a suite's section, on whichever page has it. */
function save(name: string, { text, chart, overhead }: Report): void {
  const section = new RegExp(`(?<=<!-- ${name} -->\n).*(?=<!-- /${name} -->)`, 's')
  for (const page of PAGES) {
    writeFileSync(page, readFileSync(page, 'utf8').replace(section, `\n${text}\n\n`))
  }
  if (overhead) save('overhead', { text: overhead })
  if (chart) writeFileSync(new URL('performance.svg', PAGES[0]), chart)
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    framework: { type: 'string', multiple: true },
    work: { type: 'string', multiple: true },
    contestant: { type: 'string', multiple: true },
    parts: { type: 'boolean', default: false },
    'no-inlining': { type: 'boolean', default: false },
    long: { type: 'boolean', default: false },
    launches: { type: 'string', default: '1' },
    rounds: { type: 'string', default: '4' },
    seconds: { type: 'string', default: '1' },
    save: { type: 'boolean' },
  },
})
for (const option of ['framework', 'parts', 'no-inlining'] as const) {
  if (values.save && values[option]) refuse(`--save cannot be used with --${option}`)
}

const settings = {
  frameworks: choose(FRAMEWORKS, values.framework),
  works: choose(Object.keys(works) as WorkName[], values.work),
  contestants: values.contestant,
  parts: values.parts,
  inlining: !values['no-inlining'],
  long: values.long,
  launches: count('launches', values.launches),
  rounds: count('rounds', values.rounds),
  seconds: count('seconds', values.seconds),
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, Node ${process.versions.node}.`
console.log(machine)
for (const name of choose(Object.keys(suites) as (keyof typeof suites)[], positionals)) {
  const report = await suites[name](settings)
  console.log(`\n## ${name}\n\n${report.text}\n`)
  if (values.save && !report.isSkipped) save(name, report)
}
if (values.save) save('machine', { text: machine })
