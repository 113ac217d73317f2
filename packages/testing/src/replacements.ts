// How `client.with` reaches a var. Each request carries a random ticket, which is good once and only
// for that request. A var looks for one only after `with` has been called for it.
import { randomUUID } from 'node:crypto'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import type { Source, VarsRequest } from '@withvars/core'
import { originOf } from '@withvars/core/adapter'

export const TICKET_HEADER = 'x-withvars-test'

/** The value for each var, by its origin. */
export type Replacements = ReadonlyMap<object, unknown>

/** A request that has reached a server of the kit's. */
interface Admitted {
  replacements: Replacements
  /** Its `Host` header. */
  host: string | undefined
}

const issued = new Map<string, Replacements>()
const byMessage = new WeakMap<object, Replacements>()
/** For a fetch handler, which may be given a copy of the request and nothing of Node's. */
const byTicket = new Map<string, Admitted>()
/** Node tells of each request here, whichever server in the process it has reached. */
const ANY_REQUEST = 'http.server.request.start'
const replaceable = new WeakSet<object>()

/** `earlier`, with one more. */
export function replace(
  earlier: Replacements,
  target: Source<'request'>,
  value: unknown,
): Replacements {
  const origin = originOf(Object(target))
  if (origin?.in !== 'request' || !('read' in target)) {
    throw new TypeError(
      'client.with() takes a var made by from.request(). Send any other in the request',
    )
  }
  if (!replaceable.has(origin)) {
    replaceable.add(origin)
    // The kit's other build, ESM or CommonJS, may have set one.
    const other = origin.replacement
    origin.replacement = (req: VarsRequest) => {
      const found = replacementsFor(req)
      return found?.has(origin) ? { value: found.get(origin) } : other?.(req)
    }
  }
  return new Map(earlier).set(origin, value)
}

/** The ticket alone proves nothing, since a handler may forward its headers to another app. */
function replacementsFor(req: VarsRequest): Replacements | undefined {
  const native = Object(Reflect.get(req, 'hostObjects'))
  // Where Express and Koa, Fastify, Hono and a fetch handler have Node's request.
  const held = [native.req, native.request?.raw, native.env?.incoming, native.context?.incoming]
  const message = held.find((each) => each?.rawHeaders)
  if (message) return byMessage.get(message)

  const admitted = byTicket.get(req.header(TICKET_HEADER) ?? '')
  const url = URL.parse((native.request ?? native.req)?.url ?? '')
  const isElsewhere = url && url.host !== URL.parse(`${url.protocol}//${admitted?.host}`)?.host
  return isElsewhere ? undefined : admitted?.replacements
}

/** Puts a ticket in the headers, and gives the function that voids it. */
export function issueTicket(headers: Headers, replacements: Replacements): () => void {
  const ticket = randomUUID()
  issued.set(ticket, replacements)
  headers.set(TICKET_HEADER, ticket)
  return () => {
    issued.delete(ticket)
    if (byTicket.delete(ticket) && byTicket.size === 0) unsubscribe(ANY_REQUEST, onAnyRequest)
  }
}

/** Admits a request's ticket, the first time that it is shown. */
export function admit(message: IncomingMessage): void {
  const ticket = `${message.headers[TICKET_HEADER]}`
  const replacements = issued.get(ticket)
  if (!replacements) return
  issued.delete(ticket)
  byMessage.set(message, replacements)
  if (byTicket.size === 0) subscribe(ANY_REQUEST, onAnyRequest)
  byTicket.set(ticket, { replacements, host: message.headers.host })
}

/** Takes a ticket that is shown a second time off its request. */
function onAnyRequest(event: unknown): void {
  const { headers, rawHeaders } = (event as { request: IncomingMessage }).request
  const ticket = `${headers[TICKET_HEADER]}`
  if (!byTicket.has(ticket)) return
  headers[TICKET_HEADER] = ''
  rawHeaders.splice(0, Infinity, ...rawHeaders.map((each) => (each === ticket ? '' : each)))
}
