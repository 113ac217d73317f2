// How `client.with` reaches a var. Each request carries a random ticket, which is good once and only
// while that request runs. A var looks for one only after `with` has been called for it.
import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { Source, VarsRequest } from '@withvars/core'
import { originOf } from '@withvars/core/adapter'

export const TICKET_HEADER = 'x-withvars-test'

/** The value for each var, by its origin. */
export type Replacements = ReadonlyMap<object, unknown>

const issued = new Map<string, Replacements>()
/** The tickets whose requests have reached a server of the kit's. */
const admitted = new Map<string, Replacements>()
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
      const found = admitted.get(req.header(TICKET_HEADER) ?? '')
      return found?.has(origin) ? { value: found.get(origin) } : other?.(req)
    }
  }
  return new Map(earlier).set(origin, value)
}

/** Puts a ticket in the headers, and gives the function that voids it. */
export function issueTicket(headers: Headers, replacements: Replacements): () => void {
  const ticket = randomUUID()
  issued.set(ticket, replacements)
  headers.set(TICKET_HEADER, ticket)
  return () => {
    issued.delete(ticket)
    admitted.delete(ticket)
  }
}

/** Admits a request's ticket. One that is shown a second time is taken off the request. */
export function admit({ headers, rawHeaders }: IncomingMessage): void {
  const ticket = headers[TICKET_HEADER]
  if (typeof ticket !== 'string') return
  const replacements = issued.get(ticket)
  issued.delete(ticket)
  if (replacements) admitted.set(ticket, replacements)
  else {
    headers[TICKET_HEADER] = ''
    rawHeaders.splice(0, Infinity, ...rawHeaders.map((each) => (each === ticket ? '' : each)))
  }
}
