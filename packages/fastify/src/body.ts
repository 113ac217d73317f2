import type { Readable } from 'node:stream'
import type { HostBody } from '@withvars/core/adapter'
import { readBody } from '@withvars/core/node'
import type { FastifyRequest } from 'fastify'

/** The stream that a `preParsing` hook, such as @fastify/compress's, put in a request's place. */
const payloads = new WeakMap<FastifyRequest, Readable>()

/** A content-type parser that leaves the body unread, for the handler's own readers and limit. */
export function leaveUnread(
  request: FastifyRequest,
  payload: Readable,
  done: (error: null) => void,
): void {
  // Unheard, an error would end the process. A later read still reports it.
  if (payload !== request.raw)
    payloads.set(
      request,
      payload.on('error', () => {}),
    )
  done(null)
}

/** Throws away what is left of a hook's input, which would stall the connection or go on inflating. */
export function drain(request: FastifyRequest): void {
  if (payloads.has(request)) request.raw.unpipe().resume()
}

export function body(request: FastifyRequest, limit: number): HostBody | Promise<HostBody> {
  const read = readBody(payloads.get(request) ?? request.raw, limit, request)
  return read instanceof Promise && !payloads.has(request) ? read : afterHooks(read)
}

/** Fastify itself inflates nothing, but a hook may have. Only the bytes can tell. */
async function afterHooks(read: HostBody | Promise<HostBody>): Promise<HostBody> {
  const found = await read
  const [first, second = 0] = found.bytes ?? []
  const compressed =
    first === 0x1f ? second === 0x8b : first === 0x78 && (0x7800 + second) % 31 === 0
  return { ...found, inflated: !compressed }
}
