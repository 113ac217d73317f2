import type { State } from '@withvars/state'
import { check } from '../base/check.ts'
import { asError } from '../base/http-error.ts'
import type { MaybePromise } from '../base/maybe-async.ts'
import { type Definition, define } from '../endpoint/define.ts'
import { createEndpoint } from '../endpoint/endpoint.ts'
import type { Options } from '../endpoint/options.ts'
import type { WithVars } from '../endpoint/with-vars.ts'
import { VarsRequest } from '../request/request.ts'
import { VarsResponse } from '../response/response.ts'
import type { Host } from './host.ts'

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
  const { state } = definition.options as HostOptions<Native>
  check(!state || typeof state === 'function', 'The option "state" must be a function')
  // A copy, so that a shared object does not carry one request's values into the next.
  const reader = state ? { ...host, state: (native: Native) => ({ ...state(native) }) } : host

  function answered(req: VarsRequest, res: VarsResponse): Result {
    res.draft.close()
    try {
      return host.send(req.native as Native, res.draft.toAnswer())
    } catch (error) {
      return failed(req, res, asError(error))
    }
  }

  function failed(req: VarsRequest, res: VarsResponse, error: Error): Result {
    const native = req.native as Native
    res.draft.close()
    res.draft.discard()
    if (clientLeft(req, error)) return host.send(native, res.status(499).draft.toAnswer())
    if (host.fail) return host.fail(native, error)
    throw error
  }

  const endpoint = createEndpoint(definition, { answered, failed })
  return (native) => endpoint(new VarsRequest(reader, native), new VarsResponse())
}

/** Whether `error` only says that work was abandoned because `req.signal` aborted. */
function clientLeft({ signal }: VarsRequest, error: Error): boolean {
  return (
    signal.aborted && (error.name === 'AbortError' || [error, error.cause].includes(signal.reason))
  )
}
