import { asError, bothErrors } from '../base/errors.ts'
import type { Outcomes } from '../handler/endpoint.ts'
import { wrongAnswerer } from '../handler/mistakes.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Host } from './host.ts'

/** Hands each way that a request can end to the host. */
export function outcomesOn<Native, Result>(host: Host<Native, Result>): Outcomes<Result> {
  function answered(req: VarsRequest, res: VarsResponse, isError?: boolean): Result {
    try {
      const answer = res.ending.endWithDraft().toAnswer()
      return host.send(req.hostObjects as Native, isError ? { ...answer, isError } : answer)
    } catch (error) {
      return failed(req, res, error)
    }
  }

  function leftToHost(req: VarsRequest, res: VarsResponse): Result {
    const { ending } = res
    try {
      if (ending.answerer === 'returned') {
        return host.sendResponse?.(req.hostObjects as Native, ...ending.endWithReturned()) as Result
      }
      return ending.endWithHost((answerer) => wrongAnswerer(req, answerer)) as Result
    } catch (error) {
      return failed(req, res, error)
    }
  }

  function failed(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    const native = req.hostObjects as Native
    let error = asError(thrown)
    try {
      const answeredLoan = res.ending.endWithError()
      const isQuiet = clientLeft(req, error)
      if (answeredLoan) return (isQuiet ? answeredLoan.leave() : answeredLoan.fail(error)) as Result
      if (isQuiet) return host.send(native, res.status(499).draft.toAnswer())
    } catch (second) {
      error = bothErrors(error, second)
    }
    if (host.fail) return host.fail(native, error, thrown)
    throw error
  }

  return { answered, leftToHost, failed }
}

/** Whether `error` only says that work was abandoned because `req.signal` aborted. */
function clientLeft({ signal }: VarsRequest, error: Error): boolean {
  return (
    signal.aborted && (error.name === 'AbortError' || [error, error.cause].includes(signal.reason))
  )
}
