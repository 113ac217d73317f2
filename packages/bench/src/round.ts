import { setTimeout as sleep } from 'node:timers/promises'
import type { Contestant } from './contestant.ts'
import { load } from './load.ts'
import type { Work } from './work.ts'

export const TURN_MS = 50

/**
 * Gives each server's requests for a second of its CPU time. All are under load, and they run one at
 * a time in short turns, since a shared machine's speed changes from one second to the next.
 */
export async function runRound(
  servers: Contestant[],
  work: Work,
  seconds: number,
): Promise<number[]> {
  const cpuTimes = () => Promise.all(servers.map((server) => server.cpuSeconds()))
  const before = await cpuTimes()
  const loads = Promise.all(
    servers.map(({ origin }) => load(origin, work, seconds * servers.length)),
  )
  await takeTurns(servers, loads)
  const [counts, after] = [await loads, await cpuTimes()]
  return counts.map((count, at) => count / (Number(after[at]) - Number(before[at])))
}

async function takeTurns(servers: Contestant[], until: Promise<unknown>): Promise<void> {
  let isOver = false
  Promise.allSettled([until]).then(() => (isOver = true))
  for (const server of servers) server.pause()
  while (!isOver) {
    for (const server of servers) {
      server.resume()
      await sleep(TURN_MS)
      server.pause()
    }
  }
  for (const server of servers) server.resume()
}
