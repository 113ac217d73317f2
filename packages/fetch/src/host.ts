import {
  type Host,
  toResponse,
  webConnection,
  webReader,
  withRecorded,
} from '@withvars/core/adapter'
import { isCancelled } from './cancelled.ts'

/** What `req.native` holds. */
export interface Native {
  request: Request
  /** The host's second argument, whatever that is, or its one `{ request, params }` object. */
  context: unknown
  params: Readonly<Record<string, unknown>>
  /** The host's third argument, which on Workers has `waitUntil`. */
  executionContext?: unknown
}

export type FetchHandler = (
  request: Request,
  context?: unknown,
  executionContext?: unknown,
) => Response | Promise<Response>

/** The one argument that SvelteKit and React Router give a handler. */
export type RequestEvent = {
  request: Request
  params?: object | undefined
}

export const host: Host<Native, Response> = {
  ...webReader(
    ({ request }: Native) => request,
    ({ request, context }) => request.signal.aborted || isCancelled(request, context),
  ),
  ...webConnection(
    ({ request }: Native) => request,
    ({ context }) => context,
    contextsOf,
  ),
  params: ({ params }) => params,
  isCatchAll: (native, name) =>
    Array.isArray(native.params[name]) || (native.params[name] === '' && cameAsEvent(native)),
  // Only a host that passes on Node's own request says which version it speaks.
  mayBeHttp2: ({ context }) => Object(context).incoming?.httpVersionMajor !== 1,
  fail(native, error, thrown) {
    // Those hosts redirect and refuse by throwing objects that are not errors.
    throw cameAsEvent(native) && typeof thrown === 'object' && thrown !== null ? thrown : error
  },
  send: (_native, answer) => toResponse(answer),
  sendResponse: (_native, response, recorded) => withRecorded(response, recorded),
}

/** As Workers, Netlify, SvelteKit and React Router pass them. */
function contextsOf({ executionContext, context }: Native): unknown[] {
  const { platform, context: loadContext } = Object(context)
  return [executionContext, context, platform?.ctx, platform?.context, loadContext?.cloudflare?.ctx]
}

export const AS_EVENT: unique symbol = Symbol('as event')

function cameAsEvent(native: Native): boolean {
  return AS_EVENT in native
}
