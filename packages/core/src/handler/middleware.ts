import { isError } from '../base/errors.ts'
import { asHttpError, HttpError } from '../base/http-error.ts'
import { ignore } from '../base/maybe-async.ts'
import { isStatus } from '../base/status.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Middleware } from './types.ts'

/** The rest of a request: further middleware, the vars and the handler. */
type Inner = (req: VarsRequest, res: VarsResponse) => unknown

/** Wraps `inner` in one middleware. The result settles once both have. */
export function around(inner: Inner, middleware: Middleware): Inner {
  return async (req, res) => {
    const { ending } = res
    let running: Promise<void> | undefined
    let finished = false
    let over = false
    let failure: { error: unknown; hostHadAnswered: boolean } | undefined

    async function runInner(passed: unknown): Promise<void> {
      try {
        throwIfRefusal(passed)
        // A guard that has answered, and then lacks a `return`, must not let the request in.
        if (!ending.turnsAway) await inner(req, res)
      } catch (error) {
        ending.discard(error)
        failure = { error, hostHadAnswered: ending.isAnsweredElsewhere }
        // The middleware may not await `running`, and the failure is passed on below.
        Promise.resolve().then(() => running?.catch(ignore))
        throw error
      } finally {
        finished = true
      }
    }

    function next(passed?: unknown): Promise<void> {
      // The request is answered by now, and a throw from a timer would end the process.
      if (over) return Promise.resolve()
      if (running) throw new Error('A middleware called next() twice')
      ending.passOn()
      running = runInner(passed)
      return running
    }

    let own: { error: unknown } | undefined
    let returned: unknown
    try {
      returned = await middleware(req, res, next)
    } catch (error) {
      own = { error }
    }
    over = true
    if (running && !finished) await running.catch(ignore)
    if (own) {
      // A middleware that refuses the request keeps the headers that it set, such as Retry-After.
      if (!running) res.draft.headers.keep()
      ending.discard(own.error)
      throw own.error
    }
    ending.middlewareReturned(returned)
    if (!failure) return
    // A middleware has dealt with a failure only if it answered in the handler's place.
    if (!ending.isAnswered || failure.hostHadAnswered) throw failure.error
  }
}

/**
 * Throws if what a middleware passed to `next` refuses the request, as it would on Express. Any
 * other value is taken for the result in `.then(next)`.
 */
function throwIfRefusal(passed: unknown): void {
  if (!passed) return
  if (isError(passed) || typeof passed === 'string') throw passed
  if (isStatus(passed, 400, 599)) throw new HttpError(passed)

  const { status, statusCode, message } = Object(passed)
  const refused = [status, statusCode].map(toNumber).find((each) => isStatus(each, 400, 599))
  if (refused) throw asHttpError(passed) ?? new HttpError(refused, undefined, { cause: passed })
  if (message !== undefined && message !== null) throw passed
}

function toNumber(value: unknown): unknown {
  return typeof value === 'string' ? Number(value) : value
}
