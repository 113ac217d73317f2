// Reads a body from Node's own request, where that is safe.
import type { IncomingMessage } from 'node:http'
import { cutOff, type HostBody } from '@withvars/core/adapter'
import type { Context } from 'hono'

/** Where @hono/node-server 2's stand-in for a `Request` keeps Node's request, and a real `Request`. */
let keys: (symbol | undefined)[] = []
/** The kind of `Request` that they were looked for on. */
let searched: unknown

function findKeys(raw: Request): typeof keys {
  searched = Object.getPrototypeOf(raw)
  const symbols: PropertyKey[] = Object.getOwnPropertySymbols(raw)
  try {
    // The second key is not on the object until it is needed, but this getter asks for it.
    Reflect.get(raw, 'bodyUsed', new Proxy({}, { get: (_target, key) => void symbols.push(key) }))
  } catch {
    return []
  }
  return ['incomingKey', 'requestCache'].map((name) =>
    symbols.find((key): key is symbol => Object(key).description === name),
  )
}

/**
 * Whether the `Request` still stands in for Node's own, which nothing has begun to read. The app may
 * have replaced it, or made it open a web stream.
 */
export function isUntouched({ req: { raw }, env: { incoming } }: Context): boolean {
  const { httpVersionMajor, readableFlowing, readableEncoding, destroyed, rawBody } = incoming
  if (
    httpVersionMajor !== 1 ||
    readableFlowing !== null ||
    readableEncoding ||
    destroyed ||
    rawBody
  )
    return false
  const fields = raw as unknown as Record<symbol, unknown>
  if (searched !== Object.getPrototypeOf(raw)) keys = findKeys(raw)
  const [ofIncoming, ofReal] = keys
  return (
    ofIncoming !== undefined &&
    ofReal !== undefined &&
    fields[ofIncoming] === incoming &&
    !fields[ofReal]
  )
}

/** It spares the copy that `arrayBuffer()` makes. */
export function fromNode(incoming: IncomingMessage): Promise<HostBody> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    const onData = (chunk: Buffer) => chunks.push(chunk)
    incoming
      .on('data', onData)
      .on('end', () => {
        // Node would remove it later, in a far slower way.
        incoming.off('data', onData)
        const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)
        // The server gives this to any middleware that reads the body later.
        ;(incoming as { rawBody?: unknown }).rawBody = bytes
        resolve({ bytes })
      })
      .on('close', () => incoming.readableEnded || reject(cutOff(incoming.errored)))
  })
}
