import { deepStrictEqual } from 'node:assert'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onCore } from './load.ts'
import { type Framework, type Work, type WorkName, works } from './work.ts'

export interface Contestant extends Disposable {
  origin: string
  heapAfterGc(): Promise<number>
  /** The CPU time that its process has used so far. */
  cpuSeconds(): Promise<number>
  pause(): void
  resume(): void
}

/** Starts a contestant's server, and checks its answers. */
export async function startContestant(
  framework: Framework,
  work: WorkName,
  name: string,
): Promise<Contestant> {
  const script = fileURLToPath(import.meta.resolve('./serve.ts'))
  const child = spawn(
    ...onCore(0, process.execPath, ['--expose-gc', script, framework, work, name]),
    {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    },
  )
  const reply = async () =>
    (await once(child, 'message', { signal: AbortSignal.timeout(60_000) }))[0]
  function ask(question: string): Promise<number> {
    child.send(question)
    return reply()
  }
  const origin = `http://127.0.0.1:${await reply()}`

  const send = ({ path, body }: Work['bad']) =>
    fetch(
      origin + path,
      body ? { method: 'POST', headers: { 'content-type': 'application/json' }, body } : {},
    )
  const [good, bad] = [await send(works[work]), await send(works[work].bad)]
  deepStrictEqual(
    [good.status, await good.json(), bad.status],
    [200, works[work].answer, works[work].bad.status ?? 400],
    `${name} on ${framework} gave a wrong answer to "${work}"`,
  )

  return {
    origin,
    heapAfterGc: () => ask('heap'),
    cpuSeconds: () => ask('cpu'),
    pause: () => void child.kill('SIGSTOP'),
    resume: () => void child.kill('SIGCONT'),
    // No other signal ends a process that is paused.
    [Symbol.dispose]: () => void child.kill('SIGKILL'),
  }
}
