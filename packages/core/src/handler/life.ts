// The life of one request, in order: the path is checked, then middleware, vars, the handler and the
// response's schema run, then the response is sent or the request fails, and at last it finishes.
import { toJson } from '../base/encode.ts'
import { asError, bothErrors, redirectOf } from '../base/errors.ts'
import { asHttpError, HttpError, PROBLEM_TYPE } from '../base/http-error.ts'
import { ignore, isThenable, type MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { checkPath } from '../request/target.ts'
import { meetConditions } from '../response/conditions.ts'
import type { Aftermath } from '../response/draft.ts'
import { JSON_TYPE } from '../response/json.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Sender } from '../response/sender.ts'
import { createParser } from '../vars/read/parse.ts'
import { statusesOf } from '../vars/read/statuses.ts'
import { endOnClosing } from './closing.ts'
import type { Definition } from './define.ts'
import { around } from './middleware.ts'
import { filterOf, loadFilter } from './responses.ts'

/**
 * Prepares the function that runs a route's requests. It makes a promise only for middleware, a body,
 * a resource, a filter that is still loading, or one that the app's code gives.
 * With no `sender`, as in a direct call, the response stays on `res`, and an error that would go to
 * the framework is thrown.
 */
export function createLife<Result>(
  { schema, handler, options }: Definition,
  sender?: Sender<unknown, Result>,
): (req: VarsRequest, res: VarsResponse) => MaybePromise<Result> {
  const { use = [], guards = [], bodyLimit, errors, responses, closing } = options
  let filter = filterOf(responses, options.strictResponses)
  const statuses = statusesOf(options.invalidStatus)
  const bodyRules = { limit: bodyLimit, invalidStatus: statuses.body }
  const format = typeof errors === 'object' ? errors : undefined
  const readVars = createParser(schema, guards, statuses, {
    withVars: runHandler,
    responded: checkResponse,
  })
  const runMiddleware = use.reduceRight(around, readVars)

  function begin(req: VarsRequest, res: VarsResponse): MaybePromise<Result> {
    res.draft.request = req
    res.draft.headers.keep()
    if (filter) res.filter = filter
    // A handler may call one that core's `withVars` made. The outer route finishes the request.
    res.finish ??= finish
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
    // If middleware responded, the response's schema has not been applied yet.
    if (filter && use.length > 0) pending = pending.then(() => filter?.apply(req, res))
    return Promise.resolve(pending).then(
      () => settle(req, res),
      (thrown) => recover(req, res, thrown),
    )
  }

  function runHandler(req: VarsRequest, res: VarsResponse, vars: unknown): unknown {
    // Headers that middleware and vars have set are kept even if the handler throws.
    res.draft.headers.keep()
    const returned = handler(req, res, vars as never)
    if (!isThenable(returned)) return checkResponse(req, res, returned)
    return Promise.resolve(returned).then((value) => checkResponse(req, res, value))
  }

  /** The schema is applied here, before middleware can change the handler's status. */
  function checkResponse(req: VarsRequest, res: VarsResponse, returned?: unknown): unknown {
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
    return recover(req, res, res.ending.mistake(answerer === 'both'))
  }

  /** Something threw. An `HttpError` or a redirect becomes the response, and anything else fails the request. */
  function recover(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    // Work that the handler left running may yet call `res.after()`, and that task is discarded too.
    if (sender) res.finish = ignore
    try {
      res.ending.discard(thrown)
      if (res.ending.isAnsweredElsewhere) throw thrown
      const target = redirectOf(thrown)
      if (target) res.redirect(target.location, target.status)
      else recordError(req, res, thrown)
    } catch (second) {
      return fail(req, res, Object.is(second, thrown) ? thrown : bothErrors(thrown, second))
    }
    return send(req, res, !redirectOf(thrown))
  }

  function recordError(req: VarsRequest, res: VarsResponse, thrown: unknown): void {
    const error = errors === 'throw' ? undefined : asHttpError(thrown)
    if (!error) throw thrown
    for (const [name, value] of Object.entries(error.headers)) res.header(name, value)
    // Not `res.json`, whose filters could take the error apart.
    res.status(error.status).header('content-type', format ? JSON_TYPE : PROBLEM_TYPE)
    res.send(format ? format.write(error, req) : toJson(error))
  }

  /** Sends what was recorded on `res`. */
  function send(req: VarsRequest, res: VarsResponse, isError?: boolean): Result {
    if (!sender) return finishDirectCall(res) as Result
    try {
      const answer = res.ending.endWithDraft().toAnswer()
      const result = sender.send(req.hostObjects, isError ? { ...answer, isError } : answer)
      finish(res)
      return result
    } catch (error) {
      return fail(req, res, error)
    }
  }

  /** Lets a response stand that was given through `req.native`, or returned as a `Response`. */
  function leaveToHost(req: VarsRequest, res: VarsResponse): Result {
    const { ending } = res
    if (!sender) return undefined as Result
    try {
      const result =
        ending.answerer === 'returned'
          ? sender.sendResponse?.(req.hostObjects, ...ending.endWithReturned())
          : ending.endWithHost()
      finish(res)
      return result as Result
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
      finish(res)
      if (answeredLoan) return (isQuiet ? answeredLoan.leave() : answeredLoan.fail(error)) as Result
      if (isQuiet) return sender.send(req.hostObjects, res.status(499).draft.toAnswer())
    } catch (second) {
      error = bothErrors(error, second)
    }
    if (sender.fail) return sender.fail(req.hostObjects, error, thrown)
    throw error
  }

  /** A direct call waits for `res.after()` tasks itself, unless the test has a stream to read first. */
  function finishDirectCall(res: VarsResponse): Promise<void> | undefined {
    if (res.finish !== finish) return undefined
    finish(res)
    const { aftermath } = res.draft
    return aftermath?.streams.length ? undefined : aftermath?.finished?.then(ignore)
  }

  /** The host has the response or the error. What follows is `res.after()`, in the order given. */
  function finish(res: VarsResponse): void {
    const { aftermath, request } = res.draft
    if (!aftermath) return
    const native = (request as VarsRequest).hostObjects
    aftermath.finished ??= untilFinished(native, res, aftermath)
    const tasks = aftermath.tasks.splice(0)
    if (tasks.length === 0 && !aftermath.closed) return
    aftermath.finished = aftermath.finished.then(async (hasSucceeded) => {
      if (hasSucceeded)
        for (const task of tasks) await task().catch((error) => report(native, error))
      return hasSucceeded
    })
    sender?.waitUntil?.(native, aftermath.finished)
  }

  /** The one place that knows when a response has finished: it has gone, and resources have closed. */
  async function untilFinished(
    native: unknown,
    { draft, ending }: VarsResponse,
    { streams, closed }: Aftermath,
  ): Promise<boolean> {
    const stream = streams.find(({ released }) => !released)
    const sent = sender?.untilSent?.(native, stream !== undefined)
    let hasSucceeded = true
    if (stream) {
      // The framework's middleware may have sent something else in its place.
      sent?.then(() => stream.cancel())
      // A returned `Response` is among the streams only if it holds events.
      if (closing && (ending.returned || draft.headers.type?.startsWith('text/event-stream'))) {
        endOnClosing(closing, stream, () => sender?.hangUp?.(native))
      }
      await stream.finished.catch(() => {
        hasSucceeded = false
      })
    }
    // A cancelled stream's source may hold a subscription that only `req.signal` ends.
    if (streams.some(({ released }) => released)) draft.request?.abort?.()
    await closed?.catch((error) => {
      if (!stream?.isAwaited) report(native, error)
      hasSucceeded = false
    })
    await sent
    return hasSucceeded
  }

  function report(native: unknown, thrown: unknown): void {
    try {
      if (!sender?.report) throw thrown
      sender.report(native, asError(thrown))
    } catch (error) {
      console.error(error)
    }
  }

  if (filter || !responses) return begin
  const loading = loadFilter(responses, options.strictResponses).then((loaded) => {
    filter = loaded
  })
  return (req, res) => (filter ? begin(req, res) : loading.then(() => begin(req, res)))
}

/** Whether `error` only says that work was abandoned because `req.signal` aborted. */
function clientLeft({ signal }: VarsRequest, error: Error): boolean {
  // Of two errors in one, the first is the `cause`, and the second must still be heard.
  if (!signal.aborted || 'errors' in error) return false
  return error.name === 'AbortError' || [error, error.cause].includes(signal.reason)
}
