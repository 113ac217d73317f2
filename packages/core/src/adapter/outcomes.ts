import { asError, bothErrors } from '../base/errors.ts'
import type { Outcomes } from '../endpoint/endpoint.ts'
import { answeredTwice, noAnswer } from '../endpoint/mistakes.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Host } from './host.ts'

/** Hands each way that a request can end to the host. */
export function outcomesOn<Native, Result>(host: Host<Native, Result>): Outcomes<Result> {
  function answered(req: VarsRequest, res: VarsResponse): Result {
    const { draft } = res
    draft.close()
    try {
      draft.hostAnswer?.takeBack()
      return host.send(req.source as Native, draft.toAnswer())
    } catch (error) {
      return failed(req, res, error)
    }
  }

  function leftToHost(req: VarsRequest, res: VarsResponse): Result {
    const { draft } = res
    const hostAnswer = draft.expectHostAnswer()
    const { returned, loan } = hostAnswer
    // The host may be waiting for an answer that only lacked an `await`.
    hostAnswer.onLateAnswer = () =>
      loan?.fail(hostAnswer.status === undefined ? noAnswer(req) : answeredTwice(req))
    draft.close()
    try {
      if (!returned) return loan?.leave() as Result
      return host.sendResponse?.(req.source as Native, returned, draft.handOver()) as Result
    } catch (error) {
      return failed(req, res, error)
    }
  }

  function failed(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    const native = req.source as Native
    const { draft } = res
    let error = asError(thrown)
    try {
      draft.close()
      draft.discard()
      const loan = draft.hostAnswer?.loan
      const hostHasAnswered = loan?.status() !== undefined
      if (clientLeft(req, error)) {
        if (hostHasAnswered) return loan.leave() as Result
        return host.send(native, res.status(499).draft.toAnswer())
      }
      if (hostHasAnswered) return loan.fail(error) as Result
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
