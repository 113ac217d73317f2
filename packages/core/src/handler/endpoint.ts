import { toJson } from '../base/encode.ts'
import { bothErrors } from '../base/errors.ts'
import { asHttpError, HttpError, PROBLEM_TYPE } from '../base/http-error.ts'
import { isThenable, type MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { checkPath } from '../request/target.ts'
import { meetConditions } from '../response/conditions.ts'
import { JSON_TYPE } from '../response/json.ts'
import type { VarsResponse } from '../response/response.ts'
import { statusesOf } from '../vars/read/statuses.ts'
import type { Definition } from './define.ts'
import { wrongAnswerer } from './mistakes.ts'
import { createRun } from './run.ts'

/** What follows a request's run: one of these is called, once. */
export interface Outcomes<Result> {
  answered(req: VarsRequest, res: VarsResponse, isError?: boolean): Result
  /** The answer is the host's own, or a `Response` that was returned. */
  leftToHost(req: VarsRequest, res: VarsResponse): Result
  failed(req: VarsRequest, res: VarsResponse, thrown: unknown): Result
}

/** Runs a request, and hands its end to one of the outcomes. */
export function createEndpoint<Result>(
  definition: Definition,
  { answered, leftToHost, failed }: Outcomes<Result>,
): (req: VarsRequest, res: VarsResponse) => MaybePromise<Result> {
  const { bodyLimit, errors, invalidStatus } = definition.options
  const bodyRules = { limit: bodyLimit, invalidStatus: statusesOf(invalidStatus).body }
  const format = typeof errors === 'object' ? errors : undefined
  const run = createRun(definition)

  function settle(req: VarsRequest, res: VarsResponse): Result {
    const { answerer } = res.ending
    if (answerer === 'res') {
      if (meetConditions(res.draft)) return answered(req, res)
      return recover(req, res, new HttpError(412, 'The resource has changed'))
    }
    if (answerer === 'host' || answerer === 'returned') return leftToHost(req, res)
    // A handler may give up without answering once its client has left.
    if (answerer === 'nobody' && req.signal.aborted) return answered(req, res)
    return failed(req, res, wrongAnswerer(req, answerer))
  }

  function recover(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    try {
      res.ending.discard()
      const canAnswer = errors !== 'throw' && !res.ending.isAnsweredElsewhere
      const error = canAnswer ? asHttpError(thrown) : undefined
      if (!error) throw thrown
      for (const [name, value] of Object.entries(error.headers)) res.header(name, value)
      // Not `res.json`, whose filters could take the error apart.
      res.status(error.status).header('content-type', format ? JSON_TYPE : PROBLEM_TYPE)
      res.send(format ? format.write(error, req) : toJson(error))
    } catch (unanswered) {
      return failed(
        req,
        res,
        Object.is(unanswered, thrown) ? thrown : bothErrors(thrown, unanswered),
      )
    }
    return answered(req, res, true)
  }

  return (req, res) => {
    res.draft.request = req
    res.draft.headers.keep()
    req.bodyRules = bodyRules
    let pending: unknown
    try {
      // The stricter routers refuse these paths before any middleware runs, so all hosts do.
      checkPath(req.url)
      void req.params
      pending = run(req, res)
    } catch (thrown) {
      return recover(req, res, thrown)
    }
    if (!isThenable(pending)) return settle(req, res)
    return Promise.resolve(pending).then(
      () => settle(req, res),
      (thrown) => recover(req, res, thrown),
    )
  }
}
