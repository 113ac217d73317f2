// Fastify has no public way to ask which hooks and serializers a route has. Its private fields are
// read here and nowhere else, and a version that lacks one gets an error, never an open route.
import type { Readable } from 'node:stream'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

type Serializer = (payload: unknown) => string
type Hooks = unknown[] | null

interface RouteContext {
  preValidation: Hooks
  preHandler: Hooks
  preSerialization: Hooks
  config: Record<symbol, unknown>
  schema?: { body?: unknown; response?: unknown }
}

/** Reads the field whose symbol has this description. Each copy of Fastify has its own symbols. */
function field<Holder extends object, Value>(description: string): (holder: Holder) => Value {
  let key: symbol | undefined
  return (holder) => {
    if (!key || !(key in holder)) {
      key = Object.getOwnPropertySymbols(holder).find((each) => each.description === description)
      if (!key) throw new Error(`withvars does not know this Fastify, which has no ${description}`)
    }
    return (holder as Record<symbol, Value>)[key] as Value
  }
}

const contextOf = field<FastifyRequest, RouteContext>('fastify.context')
const appSerializerOf = field<RouteContext, Serializer | undefined>(
  'fastify.replySerializerDefault',
)

/** What a hook has passed to `reply.serializer()`. */
export const replySerializerOf: (reply: FastifyReply) => Serializer | null = field(
  'fastify.reply.serializer',
)

/** The request's stream, or the one that a `preParsing` hook put in its place. */
export const payloadOf: (request: FastifyRequest) => Readable = field(
  'fastify.RequestPayloadStream',
)

const hooksOf = field<FastifyInstance, { onRequest: unknown[] }>('fastify.hooks')

/** `addHook` would put it after the app's own. */
export function addFirstHook(scope: FastifyInstance, onRequest: unknown): void {
  hooksOf(scope).onRequest.unshift(onRequest)
}

/** What `request.routeOptions.config` gives, without making an object for each request. */
export function configOf(request: FastifyRequest): Record<symbol, unknown> {
  return contextOf(request).config
}

export function hasAppSerializer(request: FastifyRequest): boolean {
  return Boolean(appSerializerOf(contextOf(request)))
}

/** Whether anything stands between a value and its JSON. */
export function hasJsonFilter(request: FastifyRequest, reply: FastifyReply): boolean {
  const context = contextOf(request)
  if (context.preSerialization !== null || context.schema?.response) return true
  return Boolean(appSerializerOf(context) || replySerializerOf(reply))
}

/** Whether anything looks at `request.body` before the handler runs. */
export function inspectsBody(request: FastifyRequest): boolean {
  const { preValidation, preHandler, schema } = contextOf(request)
  return preValidation !== null || preHandler !== null || schema?.body !== undefined
}
