// Counts the instructions that one contestant runs for a request, with Valgrind's Callgrind.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempDisposableSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { build } from 'rolldown'
import type { Settings } from '../report.ts'
import { scratchFile } from '../scratch.ts'
import type { Framework, WorkName } from '../work.ts'
import type { Plan } from './feed.ts'
import { type Part, partsOf } from './parts.ts'

export interface Count {
  instructions: number
  /** Empty unless the settings ask for them. */
  parts: Part[]
}

const BATCHES = 6
const BATCH_SIZE = 50

/** One thread, fixed seeds, and a heap so large that no full collection falls in the count. */
const REPEATABLE = ['--predictable', '--min-semi-space-size=16', '--initial-old-space-size=512']
/** V8 goes straight to its last compiler, and sooner, so that a short warm-up is enough. */
const HURRIED = ['--no-maglev', '--invocation-count-for-turbofan=600']

/**
 * Writes the program that is counted. Loading a module is slow under Valgrind, so all are bundled but
 * for the frameworks, core and the adapters, which run as they are published.
 */
async function writeProgram(framework: Framework): Promise<string> {
  const input = scratchFile(
    `feed-${framework}.js`,
    `import { feed } from '../src/count/feed.ts'
    import { entry } from '../src/contestants/${framework}.ts'
    await feed(entry, JSON.parse(process.argv[2]))
    process.exit()`,
  )
  const file = input.replace(/js$/, 'bundle.js')
  await build({
    input,
    platform: 'node',
    external:
      /^(@withvars\/(core|express|koa|hono|fastify)|express|koa|@koa|hono|@hono|fastify)(\/|$)/,
    output: { file, codeSplitting: false, comments: false },
  })
  return file
}

export async function count(
  framework: Framework,
  work: WorkName,
  name: string,
  { parts, inlining, long }: Settings,
): Promise<Count> {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'withvars-count-'))
  const read = (file: string) => readFileSync(join(folder.path, file), 'utf8')
  const warmUp = long ? 30_000 : 4000
  const plan: Plan = { work, name, warmUp, batches: BATCHES, batchSize: BATCH_SIZE }
  const child = spawn(
    'valgrind',
    [
      ...['--quiet', '--tool=callgrind', '--callgrind-out-file=batch', '--instr-atstart=no'],
      '--dump-before=uv_os_getpriority',
      ...(parts ? ['--separate-callers=12', '--compress-strings=no'] : []),
      process.execPath,
      ...REPEATABLE,
      ...(long ? [] : HURRIED),
      ...(inlining ? [] : ['--no-turbo-inlining']),
      ...(parts ? ['--perf-basic-prof', '--perf-basic-prof-path=.'] : []),
      await writeProgram(framework),
      JSON.stringify(plan),
    ],
    { cwd: folder.path, stdio: ['pipe', 'pipe', 'inherit'] },
  )
  const exit = once(child, 'exit')
  try {
    // Counting is many times slower than not counting, so it is on for the batches alone.
    for await (const state of createInterface(child.stdout)) {
      execFileSync('vgdb', [`--pid=${child.pid}`, 'instrumentation', state], { stdio: 'pipe' })
      child.stdin.write('.')
    }
    const [status] = await exit
    if (status !== 0) throw new Error(`Could not count "${work}" for ${name} on ${framework}`)
  } finally {
    child.kill('SIGKILL')
  }

  // In the cheapest batch V8 has compiled nothing and collected no garbage, and no timer has fired.
  const batches = Array.from({ length: BATCHES }, (_, at) => read(`batch.${at + 1}`))
  const cheapest = batches.reduce((a, b) => (totalOf(a) <= totalOf(b) ? a : b))
  return {
    instructions: totalOf(cheapest) / BATCH_SIZE,
    parts: parts ? partsOf(cheapest, read(`perf-${child.pid}.map`), BATCH_SIZE) : [],
  }
}

function totalOf(profile: string): number {
  return Number(/^totals: (\d+)/m.exec(profile)?.[1])
}
