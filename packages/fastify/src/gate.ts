// A route constraint that is a function of the request. Unlike a check in the handler, it lets the
// router go on to another route, and lets two routes share one URL.
import type { IncomingMessage } from 'node:http'
import type { FastifyInstance } from 'fastify'

export type Gate = (request: IncomingMessage) => boolean

const NAME = 'withvars'

/** The `constraints` of a route that serves only the requests that `gate` lets in. */
export function constraintFor(app: FastifyInstance, gate: Gate): Record<string, unknown> {
  if (!app.hasConstraintStrategy(NAME)) {
    app.addConstraintStrategy({
      name: NAME,
      storage,
      deriveConstraint: (request: IncomingMessage) => request,
      validate() {},
    } as never)
  }
  return { [NAME]: gate }
}

/** The router keeps a bit for each route of one URL, and asks for the bits that fit a request. */
function storage() {
  const gates = new Map<Gate, number>()
  return {
    set: (gate: Gate, bits: number) => gates.set(gate, bits),
    get(key: Gate | IncomingMessage): number {
      if (typeof key === 'function') return gates.get(key) ?? 0
      let open = 0
      for (const [gate, bits] of gates) if (gate(key)) open |= bits
      return open
    },
  }
}
