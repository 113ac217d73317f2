import { type BodySource, cutOff, type HostBody, webReader } from '@withvars/core/adapter'
import type { Context, HonoRequest } from 'hono'

/** Reads a context as any web `Request` is read. */
export const web: ReturnType<typeof webReader<Context>> = webReader((c) => c.req.raw)

/** It is only faster, so no request waits for it to load, and other runtimes never load it. */
let onNode: typeof import('./node-body.ts') | undefined

async function loadOnNode(): Promise<void> {
  onNode = await import('./node-body.ts').catch(() => undefined)
}

/** Reads the body, or takes it from Hono's cache if a validator or middleware got there first. */
export function body(c: Context, limit: number, declared = 0): Promise<HostBody> {
  const { req } = c
  // Only the first entry was read from the request. Hono derives later ones from it, with losses.
  const [first] = Object.keys(req.bodyCache)
  if (first) return fromCache(req, first)
  if (isHttp2(c) && c.env.incoming.aborted) return Promise.reject(cutOff())

  // Node holds a client to the length that it declared, which the core has checked. That allows
  // Hono's own read, which is several times faster than its stream.
  const isBounded = c.env?.incoming && declared > 0 && !req.raw.bodyUsed
  if (isBounded && onNode) onNode.prefetch(c)
  else if (isBounded) loadOnNode()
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
