import type { IncomingMessage } from 'node:http'
import { type BodySource, cutOff, type HostBody, webReader } from '@withvars/core/adapter'
import type { Context, HonoRequest } from 'hono'

const web = webReader((c: Context) => c.req.raw)

/** Reads the body, or takes it from Hono's cache if a validator or middleware got there first. */
export function body(c: Context, limit: number): Promise<HostBody> {
  const { req } = c
  // Only the first entry was read from the request. Hono derives later ones from it, with losses.
  const [first] = Object.keys(req.bodyCache)
  if (first) return fromCache(req, first)
  if (isHttp2(c) && c.env.incoming.aborted) return Promise.reject(cutOff())

  // Node holds a client to the length that it declared, which the core has checked. That allows a
  // read of Node's request, or else Hono's own, which are several times faster than its stream.
  const isBounded = c.env?.incoming && req.header('content-length') && !req.raw.bodyUsed
  if (isBounded && isUntouched(c)) return fromNode(c.env.incoming)
  const read = isBounded ? req.arrayBuffer().then(toBody, fail) : fromStream(c, limit)
  return isHttp2(c) ? read.then((whole) => (c.env.incoming.aborted ? fail() : whole)) : read
}

export function stream(c: Context): BodySource | undefined {
  const source = Object.keys(c.req.bodyCache).length === 0 ? web.stream?.(c) : undefined
  if (!source) return undefined
  if (!isHttp2(c)) {
    // The web stream keeps Node's request paused, so a client that is still sending would be reset.
    c.env?.outgoing?.once?.('finish', () => {
      source.stop()
      c.env.incoming.removeAllListeners('data').resume()
    })
    return source
  }
  const read = async () => (await source.read()) ?? (c.env.incoming.aborted ? fail() : undefined)
  return { ...source, read }
}

/** There, an upload that the client cancels ends like a whole one. */
export function isHttp2(c: Context): boolean {
  return c.env?.incoming?.httpVersionMajor === 2
}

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
function isUntouched({ req: { raw }, env: { incoming } }: Context): boolean {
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
function fromNode(incoming: IncomingMessage): Promise<HostBody> {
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

async function fromCache(req: HonoRequest, key: string): Promise<HostBody> {
  if (key === 'text') return { text: await req.text() }
  if (key === 'json') return { value: await req.json() }
  if (key === 'formData') return { value: await req.formData() }
  return toBody(await req.arrayBuffer())
}

async function fromStream(c: Context, limit: number): Promise<HostBody> {
  const read = await web.body(c, limit)
  // Later middleware can then still read the body through `c.req`.
  const arrayBuffer = read.bytes && new Response(read.bytes).arrayBuffer()
  if (arrayBuffer) Object.assign(c.req.bodyCache, { arrayBuffer })
  return read
}

function toBody(buffer: ArrayBuffer): HostBody {
  return { bytes: new Uint8Array(buffer) }
}

function fail(cause?: unknown): never {
  throw cutOff(cause)
}
