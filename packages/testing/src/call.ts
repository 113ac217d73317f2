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

/** A request, with the work that follows its response and the errors of that work. */
interface Call extends Native {
  work: Promise<unknown>[]
  errors: Error[]
  isStreaming?: boolean
  /** Once `call` has settled, it can no longer reject with an error. */
  isOver?: boolean
}

const host: Host<Call, Response> = {
  ...reader,
  send(native, answer) {
    native.isStreaming = answer.body instanceof ReadableStream
    return toResponse(answer)
  },
  sendResponse: (_native, response, recorded) => withRecorded(response, recorded),
  waitUntil: ({ work }, promise) => void work.push(promise),
  report: ({ errors, isOver }, error) => (isOver ? console.error(error) : void errors.push(error)),
}

const withVars = createWithVars(host, (serve) => serve)

/**
 * Calls a route's handler, or a bare one, with these vars. It runs no middleware and parses no var,
 * but applies `responses` and the error format. An `HttpError` is a response; any other rejects.
 * It waits for `res.after()`, unless the response is a stream, which the test has yet to read.
 *
 * @example
 * const show = route('GET /:id', { id: param.int() }, (req, res, { id }) => res.json({ id }))
 * const response = await call(show, { id: 7 })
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
  if (typeof target === 'function') {
    return (await run(withVars(withGiven), toNative('/', options))) as ResponseOf<Target>
  }
  const route: Route = target
  const bare = {
    ...route,
    schema: undefined,
    handler: withGiven,
    options: {
      ...route.options,
      use: [],
      guards: [],
      before: [],
      routeOptions: undefined,
      state: undefined,
    },
  }
  const { url, params } = placeOf(route as TypedRoute<Record<string, string>>, vars)
  const serve = planRoutes<Call>({}, [bare])[0]?.bind(host) as Serve
  return (await run(
    serve,
    toNative(url, { params, ...options }, route.method),
  )) as ResponseOf<Target>
}

type Serve = (native: Call) => Response | Promise<Response>

async function run(serve: Serve, native: Native): Promise<Response> {
  const call: Call = { ...native, work: [], errors: [] }
  const response = await serve(call)
  // The loop also visits what a task adds.
  if (!call.isStreaming) for (const each of call.work) await each
  call.isOver = true
  if (call.errors.length > 1) throw new AggregateError(call.errors, call.errors.join('. '))
  if (call.errors.length > 0) throw call.errors[0]
  return response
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
