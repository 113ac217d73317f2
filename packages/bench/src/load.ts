import { execFile, spawnSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import type { Work } from './work.ts'

export const CONNECTIONS = 32

export const has = (command: string): boolean => !spawnSync(command, ['--version']).error
const at = (path: string) => fileURLToPath(import.meta.resolve(path))

export const tool: string = has('wrk') ? 'wrk' : 'autocannon'
export const isPinned: boolean =
  availableParallelism() > 1 && spawnSync('taskset', ['-c', '1', 'true']).status === 0

/** A command line that runs on one core, where the machine allows that. */
export function onCore(core: 0 | 1, command: string, args: string[]): [string, string[]] {
  return isPinned ? ['taskset', ['-c', `${core}`, command, ...args]] : [command, args]
}

/**
 * Sends `work` for some seconds, and gives the number of requests. Throws if any fails, since
 * failures are cheap to serve.
 */
export async function load(origin: string, { path, body }: Work, seconds: number): Promise<number> {
  const common = ['-c', `${CONNECTIONS}`, '-d', `${seconds}`, origin + path]
  const run = async (command: string, args: string[]) =>
    (await promisify(execFile)(...onCore(1, command, args))).stdout

  if (tool === 'wrk') {
    const post = body ? ['-s', at('./post.lua'), '--', body] : []
    const output = await run('wrk', ['-t', '1', '--timeout', '10', ...common, ...post])
    if (/Non-2xx|Socket errors/.test(output)) throw new Error(`Requests failed:\n${output}`)
    return Number(/(\d+) requests in/.exec(output)?.[1])
  }

  const post = body ? ['-m', 'POST', '-H', 'content-type=application/json', '-b', body] : []
  const output = await run(process.execPath, [at('autocannon'), '--json', ...post, ...common])
  const { requests, non2xx, errors } = JSON.parse(output)
  if (non2xx + errors > 0) throw new Error(`Requests failed:\n${output}`)
  return requests.total
}
