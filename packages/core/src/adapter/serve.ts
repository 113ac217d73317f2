import { createEndpoint, type Definition, define } from '../endpoint.ts'
import type { Host } from '../host.ts'
import { asError } from '../http-error.ts'
import type { MaybePromise } from '../maybe-async.ts'
import { check, type Options } from '../options.ts'
import { VarsRequest } from '../request.ts'
import { VarsResponse } from '../response/response.ts'
import type { State } from '../types.ts'
import type { WithVars } from '../with-vars.ts'

/** The options of an adapter's `withVars`. */
export interface HostOptions<Native> extends Options {
  /** Builds `req.state` from the host's own objects, in place of the host's default. */
  state?: ((native: Native) => Partial<State>) | undefined
}

/** Runs one request, from the host's objects to what the host's handler returns. */
export type Serve<Native, Result> = (native: Native) => MaybePromise<Result>

/** Makes an adapter's `withVars`. `wrap` gives `serve` the signature of the host's handlers. */
export function createWithVars<Native, Result, HostHandler>(
  host: Host<Native, Result>,
  wrap: (serve: Serve<Native, Result>) => HostHandler,
): WithVars<HostHandler, HostOptions<Native>> {
  return (...args: unknown[]) => wrap(createServe(host, define(args)))
}

export function createServe<Native, Result>(
  host: Host<Native, Result>,
  definition: Definition,
): Serve<Native, Result> {
  const endpoint = createEndpoint(definition)
  const { state } = definition.options as HostOptions<Native>
  check(!state || typeof state === 'function', 'The option "state" must be a function')
  // A copy, so that a shared object does not carry one request's values into the next.
  const reader = state ? { ...host, state: (native: Native) => ({ ...state(native) }) } : host

  function send(req: VarsRequest, res: VarsResponse): Result {
    res.draft.closed = true
    try {
      return host.send(req.native as Native, res.draft.toAnswer())
    } catch (error) {
      return fail(req, res, error)
    }
  }

  function fail(req: VarsRequest, res: VarsResponse, thrown: unknown): Result {
    const native = req.native as Native
    const error = asError(thrown)
    res.draft.closed = true
    res.draft.discard()
    if (clientLeft(req, thrown)) return host.send(native, res.status(499).draft.toAnswer())
    if (host.fail) return host.fail(native, error)
    throw error
  }

  return (native) => {
    const req = new VarsRequest(reader, native)
    const res = new VarsResponse()
    let pending: void | Promise<void>
    try {
      pending = endpoint(req, res)
    } catch (error) {
      return fail(req, res, error)
    }
    if (!pending) return send(req, res)
    return pending.then(
      () => send(req, res),
      (error) => fail(req, res, error),
    )
  }
}

/** Whether `error` only says that work was abandoned because `req.signal` aborted. */
function clientLeft({ signal }: VarsRequest, error: unknown): boolean {
  const { name, cause } = Object(error)
  return signal.aborted && (name === 'AbortError' || [error, cause].includes(signal.reason))
}
