import type { Agent } from 'node:http'
import { Cookies } from './cookies.ts'
import { exchange, type Outgoing } from './exchange.ts'
import { issueTicket, type Replacements } from './replacements.ts'

const MAX_REDIRECTS = 20
const REDIRECTS = [301, 302, 303, 307, 308]

/** Where a session's requests go. */
export interface Transport {
  /** The origin of a request that gives only a path. */
  origin: string
  /** Throws for a URL that this transport does not serve. */
  agentFor(url: URL): Agent
  destroy(): void
}

/** What a browser does around single requests: it keeps cookies and follows redirects. */
export class Session {
  readonly transport: Transport
  readonly #running = new Set<Promise<unknown>>()
  readonly #cookies = new Cookies()
  #closed = false

  constructor(transport: Transport) {
    this.transport = transport
  }

  /** Runs a call, unless the session is closed, and makes `finish` wait for it. */
  run(call: () => Promise<Response>): Promise<Response> {
    if (this.#closed) {
      return Promise.reject(new Error('The client is closed. Make a new one, or close it later'))
    }
    const response = call()
    this.#track(response)
    // A promise of its own, so that a rejection that the test ignores is still reported.
    return response.then()
  }

  async send(
    first: Outgoing,
    redirect: RequestInit['redirect'],
    replacements: Replacements,
  ): Promise<Response> {
    let outgoing = first
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const response = await this.#sendOnce(outgoing, replacements)
      const location = REDIRECTS.includes(response.status) && response.headers.get('location')
      if (!location || (redirect ?? 'manual') === 'manual') {
        return Object.defineProperties(response, {
          url: { value: outgoing.url.href.replace(/#.*/s, '') },
          redirected: { value: hops > 0 },
        })
      }
      await response.body?.cancel()
      if (redirect === 'error') throw new TypeError(`Unexpected redirect to ${location}`)
      outgoing = redirected(outgoing, response.status, new URL(location, outgoing.url))
    }
    throw new TypeError(`More than ${MAX_REDIRECTS} redirects, starting from ${first.url}`)
  }

  /** Refuses new calls, and settles when the running ones have ended. */
  async finish(): Promise<void> {
    this.#closed = true
    while (this.#running.size > 0) await Promise.allSettled(this.#running)
  }

  async #sendOnce(outgoing: Outgoing, replacements: Replacements): Promise<Response> {
    const { url } = outgoing
    const headers = new Headers(outgoing.headers)
    // The test's own cookies come first, so they win over the jar's.
    const cookies = [headers.get('cookie'), this.#cookies.headerFor(url)]
    if (cookies.some(Boolean)) headers.set('cookie', cookies.filter(Boolean).join('; '))

    const agent = this.transport.agentFor(url)
    outgoing.signal?.throwIfAborted()
    const voidTicket = replacements.size > 0 ? issueTicket(headers, replacements) : undefined
    const { response, closed } = exchange(agent, { ...outgoing, headers })
    this.#track(closed)
    const answer = await response
    // Not without a response: the app may still be on its way to a var when the client gives up.
    closed.then(voidTicket)
    for (const line of answer.headers.getSetCookie()) await this.#cookies.receive(line, url)
    return answer
  }

  #track(work: Promise<unknown>): void {
    const forget = () => this.#running.delete(work)
    this.#running.add(work)
    work.then(forget, forget)
  }
}

/** The request that a browser sends next. */
function redirected(previous: Outgoing, status: number, url: URL): Outgoing {
  if (url.hostname !== previous.url.hostname) {
    throw new TypeError(`The redirect to ${url} leaves the app. Leave out redirect: 'follow'`)
  }
  const { method, body } = previous
  const headers = new Headers(previous.headers)
  if (url.origin !== previous.url.origin) headers.delete('authorization')
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST'
  if (becomesGet) {
    for (const name of [...headers.keys()]) if (/^content-/i.test(name)) headers.delete(name)
    return { ...previous, url, headers, method: 'GET', body: undefined }
  }
  if (body && !ArrayBuffer.isView(body)) {
    throw new TypeError(`A streamed body cannot be sent again after a ${status}. Send bytes`)
  }
  return { ...previous, url, headers }
}
