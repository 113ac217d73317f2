// Takes a body that has already arrived from Node's own request, which spares the copy that the
// server's `arrayBuffer()` makes. It is taken in one step, so no other reader finds it half read.
import type { IncomingMessage } from 'node:http'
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

/** Puts the body in Hono's cache, as `c.req.arrayBuffer()` would. */
export function prefetch({ req, env: { incoming } }: Context): void {
  const { raw } = req
  if (!isStandIn(raw, incoming) || hasOwnReader(raw) || hasOwnReader(req)) return
  // Node runs the app on the headers, before it passes on what came with them.
  const arrayBuffer = Promise.resolve().then(() => takeWhole(raw, incoming) ?? raw.arrayBuffer())
  Object.assign(req.bodyCache, { arrayBuffer })
}

/** Whether the `Request` still stands in for Node's. The app may have replaced it, or made it open a web stream. */
function isStandIn(raw: Request, incoming: IncomingMessage): boolean {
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

/** Whether middleware has wrapped it to give another body. */
function hasOwnReader(request: Pick<Request, 'arrayBuffer'>): boolean {
  return request.arrayBuffer !== Object.getPrototypeOf(request).arrayBuffer
}

function takeWhole(
  raw: Request,
  incoming: IncomingMessage & { rawBody?: unknown },
): ArrayBuffer | undefined {
  // A `Request` has no body with these methods, whatever was sent.
  if (raw.method === 'GET' || raw.method === 'HEAD') return undefined
  if (incoming.rawBody || !isWaiting(incoming) || !isStandIn(raw, incoming)) return undefined
  const bytes: Buffer<ArrayBuffer> = incoming.read()
  // Without this, the stream would never end.
  incoming.resume()
  // The `Request` still counts as unread, and the server gives this to whatever clones it.
  ;(incoming as { rawBody?: unknown }).rawBody = bytes
  return bytes.length === bytes.buffer.byteLength ? bytes.buffer : new Uint8Array(bytes).buffer
}

/** Whether all the bytes are in the stream's buffer, and nothing else is reading them. */
function isWaiting(incoming: IncomingMessage): boolean {
  return (
    incoming.httpVersionMajor === 1 &&
    incoming.readableLength === Number(incoming.headers['content-length']) &&
    incoming.readableFlowing === null &&
    !incoming.readableEncoding &&
    !incoming.destroyed
  )
}
