import { createWithVars, type HostOptions, type WithVars } from '@withvars/core/adapter'
import { AS_EVENT, type FetchHandler, host, type Native, type RequestEvent } from './host.ts'

/** The `Request` form is last, since that is the one that Next.js's route check sees. */
type Handler = ((event: RequestEvent) => Response | Promise<Response>) & FetchHandler

/**
 * Turns a `(req, res, vars)` handler into a function that gives a `Response`. It takes
 * `(request, context)` or one `{ request, params }` object. Decoded params come from
 * `context.params`, which may be a promise, or else from the first argument's `params`.
 */
export const withVars: WithVars<Handler, HostOptions<Native>> = createWithVars(
  host,
  (serve): Handler =>
    (first: Request | RequestEvent, second?: unknown, third?: unknown) => {
      const found = Object(second).params ?? Object(first).params
      const run = (params: Native['params'] | undefined) =>
        serve(toNative(first, second, third, params ?? {}))
      return typeof found?.then === 'function' ? Promise.resolve(found).then(run) : run(found)
    },
)

function toNative(
  first: Request | RequestEvent,
  second: unknown,
  executionContext: unknown,
  params: Native['params'],
): Native {
  if ('method' in first) return { request: first, context: second, params, executionContext }
  const native = { request: first.request, context: first, params, [AS_EVENT]: true }
  return native
}
