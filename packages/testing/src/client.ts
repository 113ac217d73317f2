import { GRACE_PERIOD, withinGrace } from './grace.ts'
import { memoryTransport } from './memory-transport.ts'
import { type PayloadOptions, toPayload } from './payload.ts'
import { Session } from './session.ts'
import type { Target } from './target.ts'

/** `RequestInit`, plus `json` and `form`. Redirects are followed only with `redirect: 'follow'`. */
export type ClientInit = RequestInit & PayloadOptions

type Call = (url: string | URL, init?: ClientInit) => Promise<Response>

/** Sends requests to one app, and keeps its cookies as a browser does. */
export interface Client extends AsyncDisposable {
  get: Call
  post: Call
  put: Call
  patch: Call
  delete: Call
  head: Call
  fetch(input: string | URL | Request, init?: ClientInit): Promise<Response>
  /** Refuses new calls, gives running ones 2 seconds, then ends them. */
  close(): Promise<void>
}

/**
 * A client that speaks real HTTP to `target` in memory, with no port. An error that the target has
 * no handler for, such as one from an array of routes, rejects the call.
 */
export function createClient(target: Target): Client {
  return clientFor(new Session(memoryTransport(target)))
}

export function clientFor(session: Session): Client {
  const fetch: Client['fetch'] = (input, init) => session.run(() => send(session, input, init))
  const call = (method: string): Call => {
    return (url, init) => fetch(url, { ...init, method })
  }
  async function close(): Promise<void> {
    await withinGrace(GRACE_PERIOD, session.finish())
    session.transport.destroy()
  }
  return {
    get: call('GET'),
    post: call('POST'),
    put: call('PUT'),
    patch: call('PATCH'),
    delete: call('DELETE'),
    head: call('HEAD'),
    fetch,
    close,
    [Symbol.asyncDispose]: close,
  }
}

async function send(
  session: Session,
  input: string | URL | Request,
  given: ClientInit = {},
): Promise<Response> {
  const isRequest = typeof input === 'object' && 'url' in input
  const init = isRequest ? { ...initOf(input), ...given } : given
  const text = isRequest ? input.url : `${input}`
  const { origin } = session.transport
  // Joined as text, since resolving would read "//a" as a host.
  const url = new URL(text[0] === '/' ? origin + text : text, origin)

  const method = init.method?.toUpperCase() ?? 'GET'
  const payload = toPayload(method, init)
  const headers = new Headers(init.headers)
  if (payload?.type && !headers.has('content-type')) headers.set('content-type', payload.type)
  let body = payload?.body
  // Only the caller's own stream goes chunked. Bytes have a length, and survive a 307.
  if (body instanceof ReadableStream && !(Symbol.asyncIterator in Object(init.body))) {
    body = new Uint8Array(await new Response(body).arrayBuffer())
  }
  const signal = init.signal ?? undefined
  return session.send({ url, method, headers, body, signal }, init.redirect)
}

/** Not its `redirect`, which is `'follow'` even where nobody asked for that. */
function initOf({ method, headers, body, signal }: Request): ClientInit {
  return { method, headers, body, signal }
}
