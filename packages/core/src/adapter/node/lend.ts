import type { ServerResponse } from 'node:http'
import { type Recorded, statusBeside } from '../../response/answer.ts'
import { breakOff } from './connection.ts'
import { writeHeaders } from './write.ts'

/** Adds what was recorded on `res` to the host's own answer, just before its head is written. */
export function addToHead(res: ServerResponse, recorded: () => Recorded): void {
  const { writeHead } = res
  res.writeHead = function (this: ServerResponse, hostStatus: number, ...rest: unknown[]) {
    const { status, headers } = recorded()
    if (!res.headersSent) writeHeaders(res, headers)
    return Reflect.apply(writeHead, this, [statusBeside(hostStatus, status), ...rest])
  }
}

const THROW_ONCE_SENT = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead']
const guarded = new WeakSet<ServerResponse>()

/**
 * A second answer makes Node throw, and from a view engine's callback that ends the process. After
 * this, it is dropped and `report` is called once.
 */
export function guardAgainstSecondAnswer(
  res: ServerResponse,
  report: (error: Error) => void,
): void {
  if (guarded.has(res)) return
  guarded.add(res)
  let reported = false
  function onSecondAnswer(): ServerResponse {
    // Break the connection, or the second response's body would be added to the first one's.
    if (!res.writableEnded) breakOff(res)
    if (!reported) report(new Error('The handler responded both on res and through req.native'))
    reported = true
    return res
  }

  const methods = res as unknown as Record<string, (...args: unknown[]) => unknown>
  for (const name of THROW_ONCE_SENT) {
    const original = methods[name]
    if (!original) continue
    methods[name] = (...args) => (res.headersSent ? onSecondAnswer() : original.apply(res, args))
  }
  // This is how Node reports a write after the end.
  res.on('error', onSecondAnswer)
}
