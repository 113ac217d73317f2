import type { State } from '@withvars/state'
import { check } from '../base/check.ts'
import type { MaybePromise } from '../base/maybe-async.ts'
import { type Definition, define } from '../handler/define.ts'
import { createLife } from '../handler/life.ts'
import type { Options } from '../handler/options.ts'
import type { WithVars } from '../handler/with-vars.ts'
import { VarsResponse } from '../response/response.ts'
import type { Host } from './host.ts'
import { HostedRequest } from './hosted-request.ts'
import { keepName } from './keep-name.ts'

/** The options of an adapter's `withVars`. */
export interface HostOptions<Native> extends Options {
  /** Builds `req.state` from the framework's own objects, in place of the adapter's default. */
  state?: ((native: Native) => Partial<State>) | undefined
  /** Abort it to shut down: open event streams end, and their connections close. */
  closing?: AbortSignal | undefined
}

/** Runs one request, from the host's objects to what the host's handler returns. */
export type Serve<Native, Result> = (native: Native) => MaybePromise<Result>

/** Makes an adapter's `withVars`. `wrap` gives `serve` the signature of the host's handlers. */
export function createWithVars<Native, Result, HostHandler>(
  host: Host<Native, Result>,
  wrap: (serve: Serve<Native, Result>) => HostHandler,
): WithVars<HostHandler, HostOptions<Native>> {
  return (...args: unknown[]) => {
    const definition = define(args)
    return keepName(wrap(createServe(host, definition)), definition.handler)
  }
}

export function createServe<Native, Result>(
  host: Host<Native, Result>,
  definition: Definition,
  route?: string,
  Request: typeof HostedRequest = HostedRequest,
): Serve<Native, Result> {
  const { state, inherit } = definition.options as HostOptions<Native>
  if (inherit && host.inherit) return host.inherit(host, definition, route)
  check(!state || typeof state === 'function', 'The option "state" must be a function')
  // A copy, so that a shared object does not carry one request's values into the next.
  const reader = state ? { ...host, state: (native: Native) => ({ ...state(native) }) } : host

  const run = createLife<Result>(definition, host)
  return (native) => {
    const res = new VarsResponse()
    return run(new Request(reader, native, res.ending, route), res)
  }
}
