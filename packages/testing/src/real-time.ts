// Fake timers replace the globals and the functions of `node:timers`, maybe before this file loads.
// None replaces the methods on the scheduler's prototype.
import { performance } from 'node:perf_hooks'
import { scheduler } from 'node:timers/promises'

const real: typeof scheduler = Object.getPrototypeOf(scheduler)

/** How long `close()` lets running requests go on, in milliseconds. */
export const GRACE_PERIOD = 2000

/** Waits for one turn of the event loop. */
export function nextTurn(): Promise<void> {
  return real.yield.call(scheduler)
}

/** Waits for `work`, but no longer than `period`. It leaves no timer behind. */
export async function withinGrace(period: number, work: Promise<unknown>): Promise<void> {
  const timer = new AbortController()
  try {
    await Promise.race([work, real.wait.call(scheduler, period, { signal: timer.signal })])
  } finally {
    timer.abort()
  }
}

/** What `Date.now()` gives when it is not faked. */
export function realNow(): number {
  return performance.timeOrigin + performance.now()
}
