import type { Handler, Route, TypedRoute } from '@withvars/core'
import {
  createWithVars,
  type Host,
  planRoutes,
  toResponse,
  withRecorded,
} from '@withvars/core/adapter'
import type { ResponseOf } from './call-types.ts'
import { needGlobals } from './environment.ts'
import { type Native, type RequestOptions, reader, toNative } from './request.ts'

type VarsOf<Target> = Target extends { handler: Handler<infer Vars> }
  ? Vars
  : Target extends Handler<infer Vars>
    ? Vars
    : never

type Args<Vars> =
  Record<never, never> extends Vars
    ? [vars?: Vars, options?: RequestOptions]
    : [vars: Vars, options?: RequestOptions]

const host: Host<Native, Response> = {
  ...reader,
  send: (_native, answer) => toResponse(answer),
  sendResponse: (_native, response, recorded) => withRecorded(response, recorded),
}

const withVars = createWithVars(host, (serve) => serve)

/**
 * Calls a route's handler, or a bare one, with these vars. It runs no middleware and parses no var,
 * but applies `responses` and the error format. An `HttpError` is a response; any other rejects.
 */
export async function call<Target extends Route | Handler<never>>(
  target: Target,
  ...[vars, options = {}]: Args<VarsOf<Target>>
): Promise<ResponseOf<Target>> {
  needGlobals('Response')
  const handler: Handler<never> | undefined =
    typeof target === 'function' ? (target as Handler<never>) : target?.handler
  if (typeof handler !== 'function')
    throw new TypeError('call() takes a route or a handler, then its vars')
  const withGiven: Handler<unknown> = (req, res) => handler(req, res, (vars ?? {}) as never)
  const response =
    typeof target === 'function'
      ? withVars(withGiven)(toNative('/', options))
      : callRoute(target, withGiven, vars, options)
  return (await response) as ResponseOf<Target>
}

function callRoute(
  route: Route,
  handler: Handler<unknown>,
  vars: unknown,
  options: RequestOptions,
): Response | Promise<Response> {
  const bare = {
    ...route,
    schema: undefined,
    handler,
    options: { ...route.options, use: [], state: undefined },
  }
  const { url, params } = placeOf(route as TypedRoute<Record<string, string>>, vars)
  const serve = planRoutes<Native>({}, [bare])[0]?.bind(host) as (native: Native) => Response
  return serve(toNative(url, { params, ...options }, route.method))
}

/** The URL and params that would give these vars, as far as a URL can hold them. */
function placeOf(
  route: TypedRoute<Record<string, string>>,
  vars: unknown,
): { url: string; params?: RequestOptions['params'] } {
  try {
    const url = route.url(vars as never)
    return { url, params: route.match(url) }
  } catch {
    return { url: '/' }
  }
}
