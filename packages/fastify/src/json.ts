import { toJson } from '@withvars/core/adapter'
import type { FastifyReply } from 'fastify'
import { factsOf, replySerializerOf } from './internals.ts'

type Serializer = (payload: unknown) => string

/** Sends a value through the route's `preSerialization` hooks, serializer and response schema. */
export function sendFiltered(reply: FastifyReply, given: unknown): void {
  const value = isSentRaw(given) ? asData(given) : given
  const own = replySerializerOf(reply)
  if (typeof value === 'string') {
    // Fastify filters no string, and would take this one for JSON that is already written.
    reply.send(Buffer.from(toJson(value)))
    return
  }
  reply.serializer((payload: unknown) => {
    reply.serializer(own as Serializer)
    // An error handler's text, after a hook has failed.
    if (typeof payload === 'string' && !own) return payload
    const serialize = (!own && byContentType(reply)) || ((each: unknown) => reply.serialize(each))
    try {
      return serialize(payload) as string
    } catch (error) {
      // A schema can write a bigint as an exact number, so they become strings only when it must be.
      if (!/bigint/i.test(`${error}`)) throw error
      return serialize(asData(payload)) as string
    }
  })
  reply.send(value)
}

/** Fastify takes these for bytes, a stream or a failure, whatever the content type. */
function isSentRaw(value: unknown): boolean {
  const { pipe, getReader, buffer } = Object(value)
  const isStream = typeof pipe === 'function' || typeof getReader === 'function'
  return isStream || buffer instanceof ArrayBuffer || value instanceof Error
}

function asData(value: unknown): unknown {
  return JSON.parse(toJson(value))
}

/** The serializer of a response schema that has a `content` map, which `reply.serialize` misses. */
function byContentType(reply: FastifyReply): Serializer | undefined {
  if (factsOf(reply.request).hasAppSerializer) return undefined
  const status = `${reply.statusCode}`
  const found: unknown = [status, `${status[0]}xx`, 'default']
    .map((key) => reply.getSerializationFunction(key))
    .find(Boolean)
  if (typeof found !== 'object') return undefined
  const serializers = found as Record<string, Serializer>
  const media = `${reply.getHeader('content-type')}`.replace(/;.*/s, '').trim().toLowerCase()
  return serializers[media] ?? serializers['*/*'] ?? toJson
}
