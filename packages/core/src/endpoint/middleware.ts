import { ignore } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Middleware } from './types.ts'

type Step = (req: VarsRequest, res: VarsResponse) => unknown

/** Wraps `inner` in one middleware. The result settles once both have. */
export function around(inner: Step, middleware: Middleware): Step {
  return async (req, res) => {
    const { draft } = res
    let running: Promise<void> | undefined
    let finished = false
    let over = false
    let failure: { error: unknown } | undefined

    async function runInner(passed: unknown): Promise<void> {
      try {
        // Express middleware refuses a request with `next(error)`; the handler must not run.
        if (passed instanceof Error) throw passed
        await inner(req, res)
      } catch (error) {
        failure = { error }
        draft.discard()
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
      draft.keepHeadersSoFar()
      running = runInner(passed)
      return running
    }

    let own: typeof failure
    try {
      await middleware(req, res, next)
    } catch (error) {
      own = { error }
    }
    over = true
    if (running && !finished) await running.catch(ignore)
    if (own) {
      // A middleware that refuses the request keeps the headers that it set, such as Retry-After.
      if (!running) draft.keepHeadersSoFar()
      draft.discard()
      throw own.error
    }
    // A middleware has dealt with a failure only if it answered in the handler's place.
    if (failure && draft.isBlank) throw failure.error
  }
}
