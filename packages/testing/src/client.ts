import type { Source } from '@withvars/core'
import { bytesOf } from './content.ts'
import { needGlobals } from './environment.ts'
import { memoryTransport } from './memory-transport.ts'
import { type PayloadOptions, toPayload } from './payload.ts'
import { GRACE_PERIOD, withinGrace } from './real-time.ts'
import { type Replacements, replace } from './replacements.ts'
import { Session } from './session.ts'
import type { Target } from './target.ts'

/** `RequestInit`, plus `json` and `form`. Redirects are followed only with `redirect: 'follow'`. */
export type ClientInit = RequestInit & PayloadOptions

type Call = (url: string | URL, init?: ClientInit) => Promise<Response>

/** Sends requests to one app, and keeps its cookies as a browser does. */
export interface Client extends AsyncDisposable {
  /**
   * Sends a `GET` request.
   *
   * @example
   * const response = await createClient(app).get('/users/7')
   */
  get: Call
  /**
   * Sends a `POST` request.
   *
   * @example
   * const response = await createClient(app).post('/users', { json: { name: 'Ada' } })
   */
  post: Call
  /**
   * Sends a `PUT` request.
   *
   * @example
   * const response = await createClient(app).put('/users/7', { json: { name: 'Ada' } })
   */
  put: Call
  /**
   * Sends a `PATCH` request.
   *
   * @example
   * const response = await createClient(app).patch('/users/7', { json: { name: 'Ada' } })
   */
  patch: Call
  /**
   * Sends a `DELETE` request.
   *
   * @example
   * const response = await createClient(app).delete('/users/7')
   */
  delete: Call
  /**
   * Sends a `HEAD` request.
   *
   * @example
   * const response = await createClient(app).head('/users/7')
   */
  head: Call
  /**
   * Sends any request, with the arguments of the global `fetch`.
   *
   * @example
   * const response = await createClient(app).fetch('/users', { method: 'OPTIONS' })
   */
  fetch(input: string | URL | Request, init?: ClientInit): Promise<Response>
  /**
   * A client for whose requests a `from.request` var is `value`: its function does not run, and its
   * own inputs are not checked. The two clients share cookies and connections.
   *
   * @example
   * const user = from.request((req) => req.cookie('user'))
   * const asAda = createClient(routes).with(user, 'ada')
   */
  with<Value>(target: Source<'request', unknown, Value>, value: NoInfer<Value>): Client
  /**
   * Refuses new calls, gives running ones and `res.after()` 2 seconds, then ends them.
   *
   * @example
   * const client = createClient(app)
   * await client.close()
   */
  close(): Promise<void>
}

/**
 * A client that speaks real HTTP to `target` in memory, with no port. An error that the target has
 * no handler for, such as one from an array of routes, rejects the call.
 *
 * @example
 * await using client = createClient(app)
 * const response = await client.get('/users/7')
 */
export function createClient(target: Target): Client {
  const { transport, untilIdle } = memoryTransport(target)
  return clientFor(new Session(transport), untilIdle)
}

/** `untilIdle` waits for the work that follows the app's responses. */
export function clientFor(
  session: Session,
  untilIdle: () => Promise<void>,
  replacements: Replacements = new Map(),
): Client {
  const fetch: Client['fetch'] = (input, init) =>
    session.run(() => send(session, replacements, input, init))
  const call = (method: string): Call => {
    return (url, init) => fetch(url, { ...init, method })
  }
  async function close(): Promise<void> {
    await withinGrace(GRACE_PERIOD, session.finish().then(untilIdle))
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
    with: (target, value) => clientFor(session, untilIdle, replace(replacements, target, value)),
    close,
    [Symbol.asyncDispose]: close,
  }
}

async function send(
  session: Session,
  replacements: Replacements,
  input: string | URL | Request,
  given: ClientInit = {},
): Promise<Response> {
  needGlobals('Headers', 'Request', 'Response', 'ReadableStream', 'TextDecoder')
  const isRequest = typeof input === 'object' && 'url' in input
  const init = isRequest ? { ...(await initOf(input, given)), ...given } : given
  const text = isRequest ? input.url : `${input}`
  const { origin } = session.transport
  // Joined as text, since resolving would read "//a" as a host.
  const url = new URL(text[0] === '/' ? origin + text : text, origin)

  const method = init.method?.toUpperCase() ?? 'GET'
  const payload = toPayload(method, init)
  const headers = new Headers(init.headers)
  if (payload?.type && !headers.has('content-type')) headers.set('content-type', payload.type)
  // Only the caller's own stream goes chunked. Bytes have a length, and survive a 307.
  const body = Array.isArray(payload?.content) ? await bytesOf(payload.content) : payload?.content
  const signal = init.signal ?? undefined
  return session.send({ url, method, headers, body, signal }, init.redirect, replacements)
}

/** Not its `redirect`, which is `'follow'` even where nobody asked for that. */
async function initOf(request: Request, given: ClientInit): Promise<ClientInit> {
  const { method, headers, signal } = request
  return { method, headers, signal, body: 'body' in given ? null : await bodyOf(request) }
}

async function bodyOf(request: Request): Promise<ClientInit['body']> {
  if (request.bodyUsed) throw new TypeError("The Request's body was already read. Send a clone")
  if (!request.body) return null
  let copy: Request
  try {
    // The one way to tell if it was made from a stream, which may never end: this mode refuses those.
    copy = new Request(request, { method: 'POST', mode: 'no-cors' })
  } catch {
    return request.body
  }
  return copy.arrayBuffer()
}
