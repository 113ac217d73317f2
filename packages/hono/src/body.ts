import { HttpError } from '@withvars/core'
import { type HostBody, webReader } from '@withvars/core/adapter'
import type { Context } from 'hono'

const web = webReader((c: Context) => c.req.raw)

/** Reads the body, or takes it from Hono's cache if a validator or middleware got there first. */
export async function body(c: Context, limit: number): Promise<HostBody> {
  const { req } = c
  // Only the first entry was read from the request. Hono derives later ones from it, with losses.
  const [first] = Object.keys(req.bodyCache)
  if (first === 'text') return { text: await req.text() }
  if (first === 'json') return { value: await req.json() }
  if (first === 'formData') return { value: await req.formData() }
  if (first) return { bytes: new Uint8Array(await req.arrayBuffer()) }

  // Node holds a client to the length that it declared, which the core has checked. That allows
  // Hono's own read, which is several times faster than its stream.
  if (c.env?.incoming && req.header('content-length') && !req.raw.bodyUsed) {
    return { bytes: new Uint8Array(await req.arrayBuffer().catch(cutOff)) }
  }
  const read = await web.body(c, limit)
  // Later middleware can then still read the body through `c.req`.
  if (read.bytes)
    Object.assign(req.bodyCache, { arrayBuffer: new Response(read.bytes).arrayBuffer() })
  return read
}

function cutOff(cause: unknown): never {
  throw new HttpError(400, 'The body was cut off or is corrupt', { cause })
}
