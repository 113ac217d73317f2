import { Readable } from 'node:stream'
import type { Answer } from '@withvars/core/adapter'
import { mergeHeader, toReadable } from '@withvars/core/node'
import type { FastifyReply } from 'fastify'

export function send(reply: FastifyReply, answer: Answer): void {
  reply.code(answer.status)
  if (answer.type) reply.type(answer.type)
  for (const line of answer.headers) {
    if (line.append) {
      const value = mergeHeader(line, reply.getHeader(line.name))
      // Fastify would add the cookies in `value` to the same ones again.
      reply.removeHeader(line.name).header(line.name, value)
    } else reply.header(line.name, line.value)
  }
  reply.send(toPayload(reply, answer))
}

function toPayload(reply: FastifyReply, { type, body }: Answer): unknown {
  if (typeof body === 'string') {
    // Given a string, Fastify adds a charset to a JSON type that has none.
    return type?.includes('charset') ? body : Buffer.from(body)
  }
  // Given nothing, Fastify's HEAD routes declare a length of 0.
  if (body === null) return reply.request.method === 'HEAD' ? Readable.from([]) : undefined
  if (body instanceof ReadableStream) {
    return toReadable(body, reply.raw, (err) => reply.log.error({ err }, 'The stream failed'))
  }
  return Buffer.from(body.buffer, body.byteOffset, body.byteLength)
}
