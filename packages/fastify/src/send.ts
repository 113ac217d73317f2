import { Readable } from 'node:stream'
import type { Answer } from '@withvars/core/adapter'
import { mergeHeader, toReadable } from '@withvars/core/node'
import type { FastifyReply } from 'fastify'
import { sendFiltered } from './json.ts'

export function send(reply: FastifyReply, answer: Answer): void {
  reply.code(answer.status)
  if (answer.type) reply.type(answer.type)
  addHeaders(reply, answer.headers)
  if (answer.json) sendFiltered(reply, answer.json.value)
  else reply.send(toPayload(reply, answer))
}

export function addHeaders(reply: FastifyReply, headers: Answer['headers']): void {
  for (const line of headers) {
    if (line.append) {
      const value = mergeHeader(line, reply.getHeader(line.name), reply.raw)
      // Fastify would add the cookies in `value` to the same ones again.
      reply.removeHeader(line.name).header(line.name, value)
    } else reply.header(line.name, line.value)
  }
}

/** While a hook or a stream is still at work, Fastify sends again unless it gets `reply` back. */
export function untilSent(reply: FastifyReply): unknown {
  return reply.sent ? undefined : reply
}

function toPayload(reply: FastifyReply, { type, body }: Answer): unknown {
  if (typeof body === 'string') {
    // Given a string, Fastify adds a charset to a JSON type that has none.
    return type === 'application/json; charset=utf-8' || type?.includes('charset')
      ? body
      : Buffer.from(body)
  }
  // Given nothing, Fastify's HEAD routes declare a length of 0.
  if (body === null) return reply.request.method === 'HEAD' ? Readable.from([]) : undefined
  if (body instanceof ReadableStream) {
    return toReadable(body, reply.raw, (err) => reply.log.error({ err }, 'The stream failed'))
  }
  return Buffer.from(body.buffer, body.byteOffset, body.byteLength)
}
