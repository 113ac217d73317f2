import { asError, asHttpError, PROBLEM_TYPE } from '../base/http-error.ts'
import { isThenable, type MaybePromise } from '../base/maybe-async.ts'
import { checkPath } from '../path/target.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import { createParser } from '../vars/parse.ts'
import type { Definition } from './define.ts'
import { around } from './middleware.ts'

/** What follows a request's run: one of the two is called, once. */
interface Outcomes<Result> {
  answered(req: VarsRequest, res: VarsResponse): Result
  failed(req: VarsRequest, res: VarsResponse, error: Error): Result
}

/** Joins middleware, vars and handler. It makes no promise unless one of them does. */
export function createEndpoint<Result>(
  { schema, handler, options }: Definition,
  { answered, failed }: Outcomes<Result>,
): (req: VarsRequest, res: VarsResponse) => MaybePromise<Result> {
  const { use = [], invalidStatus = 400, bodyLimit, errors } = options
  const parse = createParser(schema, invalidStatus)

  const run = use.reduceRight(around, (req: VarsRequest, res: VarsResponse): unknown => {
    const vars = parse(req)
    if (!isThenable(vars)) return handler(req, res, vars as never)
    return vars.then((parsed) => handler(req, res, parsed as never))
  })

  function settle(req: VarsRequest, res: VarsResponse): Result {
    // A handler may give up without answering once its client has left.
    if (!res.draft.isBlank || req.signal.aborted) return answered(req, res)
    const message =
      `${req.method} ${req.path} ended with no answer. Is an await missing? ` +
      'Answer with res.json(), res.end() or the like; a returned value is not sent'
    return failed(req, res, new Error(message))
  }

  function recover(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    try {
      res.draft.discard()
      const error = errors === 'throw' ? undefined : asHttpError(thrown)
      if (!error) throw thrown
      for (const [name, value] of Object.entries(error.headers)) res.header(name, value)
      res.status(error.status).header('content-type', PROBLEM_TYPE).json(error)
    } catch (unanswered) {
      return failed(req, res, asError(unanswered))
    }
    return answered(req, res)
  }

  return (req, res) => {
    res.draft.respondTo(req)
    if (bodyLimit !== undefined) req.limitBodyTo(bodyLimit)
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
