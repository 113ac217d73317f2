// The life of one request, in order: the path is checked, then middleware, vars, the handler and the
// response's schema run, and then the response is sent or the request fails.
import { toJson } from '../base/encode.ts'
import { asError, bothErrors } from '../base/errors.ts'
import { asHttpError, HttpError, PROBLEM_TYPE } from '../base/http-error.ts'
import { isThenable, type MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { checkPath } from '../request/target.ts'
import { meetConditions } from '../response/conditions.ts'
import type { Answerer } from '../response/ending.ts'
import { JSON_TYPE } from '../response/json.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Sender } from '../response/sender.ts'
import { createParser } from '../vars/read/parse.ts'
import { statusesOf } from '../vars/read/statuses.ts'
import type { Definition } from './define.ts'
import { around } from './middleware.ts'
import { ResponseFilter } from './response-filter.ts'

/**
 * Prepares the function that runs a route's requests. It makes no promise unless the app's code does.
 * With no `sender`, as in a direct call, the response stays on `res` and an error is thrown.
 */
export function createLife<Result>(
  { schema, handler, options }: Definition,
  sender?: Sender<unknown, Result>,
): (req: VarsRequest, res: VarsResponse) => MaybePromise<Result> {
  const { use = [], bodyLimit, errors, responses } = options
  const statuses = statusesOf(options.invalidStatus)
  const bodyRules = { limit: bodyLimit, invalidStatus: statuses.body }
  const format = typeof errors === 'object' ? errors : undefined
  const filter = responses && new ResponseFilter(responses, options.strictResponses)
  const parse = createParser(schema, statuses)
  const runMiddleware = use.reduceRight(around, readVars)

  function begin(req: VarsRequest, res: VarsResponse): MaybePromise<Result> {
    res.draft.request = req
    res.draft.headers.keep()
    if (filter) res.filter = filter
    req.bodyRules = bodyRules
    let pending: unknown
    try {
      // The stricter routers refuse these paths before any middleware runs, so all hosts do.
      checkPath(req.url)
      void req.params
      pending = runMiddleware(req, res)
    } catch (thrown) {
      return recover(req, res, thrown)
    }
    if (!isThenable(pending)) return settle(req, res)
    // A response that middleware gave has yet to meet its schema.
    if (filter && use.length > 0) pending = pending.then(() => filter.apply(req, res))
    return Promise.resolve(pending).then(
      () => settle(req, res),
      (thrown) => recover(req, res, thrown),
    )
  }

  function readVars(req: VarsRequest, res: VarsResponse): unknown {
    return parse(req, (vars) => runHandler(req, res, vars))
  }

  function runHandler(req: VarsRequest, res: VarsResponse, vars: unknown): unknown {
    const returned = handler(req, res, vars as never)
    if (!isThenable(returned)) return checkResponse(req, res, returned)
    return Promise.resolve(returned).then((value) => checkResponse(req, res, value))
  }

  /** The schema is applied here, before middleware can change the handler's status. */
  function checkResponse(req: VarsRequest, res: VarsResponse, returned: unknown): unknown {
    res.ending.handlerReturned(returned)
    return filter?.apply(req, res)
  }

  /** All the app's code has settled, and none of it threw. */
  function settle(req: VarsRequest, res: VarsResponse): Result {
    const { answerer } = res.ending
    if (answerer === 'res') {
      if (meetConditions(res.draft)) return send(req, res)
      return recover(req, res, new HttpError(412, 'The resource has changed'))
    }
    if (answerer === 'host' || answerer === 'returned') return leaveToHost(req, res)
    // A handler may give up without answering once its client has left.
    if (answerer === 'nobody' && req.signal.aborted) return send(req, res)
    return fail(req, res, wrongAnswerer(req, answerer))
  }

  /** Something threw. An `HttpError` becomes the response, and anything else fails the request. */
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
    } catch (second) {
      return fail(req, res, Object.is(second, thrown) ? thrown : bothErrors(thrown, second))
    }
    return send(req, res, true)
  }

  /** Sends what was recorded on `res`. */
  function send(req: VarsRequest, res: VarsResponse, isError?: boolean): Result {
    if (!sender) return undefined as Result
    try {
      const answer = res.ending.endWithDraft().toAnswer()
      return sender.send(req.hostObjects, isError ? { ...answer, isError } : answer)
    } catch (error) {
      return fail(req, res, error)
    }
  }

  /** Lets a response stand that was given through `req.native`, or returned as a `Response`. */
  function leaveToHost(req: VarsRequest, res: VarsResponse): Result {
    const { ending } = res
    if (!sender) return undefined as Result
    try {
      if (ending.answerer === 'returned') {
        return sender.sendResponse?.(req.hostObjects, ...ending.endWithReturned()) as Result
      }
      return ending.endWithHost((answerer) => wrongAnswerer(req, answerer)) as Result
    } catch (error) {
      return fail(req, res, error)
    }
  }

  /** Hands an error to the framework's error handler. */
  function fail(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    let error = asError(thrown)
    if (!sender) throw error
    try {
      const answeredLoan = res.ending.endWithError()
      const isQuiet = clientLeft(req, error)
      if (answeredLoan) return (isQuiet ? answeredLoan.leave() : answeredLoan.fail(error)) as Result
      if (isQuiet) return sender.send(req.hostObjects, res.status(499).draft.toAnswer())
    } catch (second) {
      error = bothErrors(error, second)
    }
    if (sender.fail) return sender.fail(req.hostObjects, error, thrown)
    throw error
  }

  return begin
}

/** Whether `error` only says that work was abandoned because `req.signal` aborted. */
function clientLeft({ signal }: VarsRequest, error: Error): boolean {
  return (
    signal.aborted && (error.name === 'AbortError' || [error, error.cause].includes(signal.reason))
  )
}

/** The app's error for a request that was answered twice, or not at all. */
function wrongAnswerer({ method, path }: VarsRequest, answerer: Answerer): Error {
  const mistake =
    answerer === 'both'
      ? 'responded both on res and through req.native or a returned Response. Keep one'
      : 'ended with no answer. Is an await missing? ' +
        'Respond with res.json(), res.end() or the like; a returned value is not sent'
  return new Error(`${method} ${path} ${mistake}`)
}
