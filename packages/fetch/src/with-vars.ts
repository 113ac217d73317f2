import { createWithVars, type HostOptions, type WithVars } from '@withvars/core/adapter'
import { type FetchHandler, host, type Native } from './host.ts'

/**
 * Turns a `(req, res, vars)` handler into a `Request` → `Response` function. It takes decoded params
 * from `context.params`, which may be a promise, or else from `request.params`.
 */
export const withVars: WithVars<FetchHandler, HostOptions<Native>> = createWithVars(
  host,
  (serve): FetchHandler =>
    (request, context) => {
      const found = Object(context).params ?? Object(request).params
      const run = (params: Native['params'] | undefined) =>
        serve({ request, context, params: params ?? {} })
      return typeof found?.then === 'function' ? Promise.resolve(found).then(run) : run(found)
    },
)
