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

/** The field whose symbol has this description. Each copy of Fastify has its own symbols. */
class Field<Value> {
  /** The symbol that was last found. An engine reads it faster at a site of its own than in `of`. */
  key: symbol = Symbol()
  readonly #description: string

  constructor(description: string) {
    this.#description = description
  }

  of(holder: object): Value {
    if (!(this.key in holder)) {
      const symbols = Object.getOwnPropertySymbols(holder)
      const key = symbols.find(({ description }) => description === this.#description)
      if (!key) {
        throw new Error(`withvars does not know this Fastify, which has no ${this.#description}`)
      }
      this.key = key
    }
    return (holder as Fields)[this.key] as Value
  }
}

type Fields = Record<symbol, unknown>

const routeContext = new Field<RouteContext>('fastify.context')
const appSerializer = new Field<Serializer | null>('fastify.replySerializerDefault')
const replySerializer = new Field<Serializer | null>('fastify.reply.serializer')
const payloadStream = new Field<Readable>('fastify.RequestPayloadStream')
const hooks = new Field<{ onRequest: unknown[] }>('fastify.hooks')

function contextOf(request: object): RouteContext {
  return ((request as Fields)[routeContext.key] as RouteContext) ?? routeContext.of(request)
}

/** What a hook has passed to `reply.serializer()`. */
export function replySerializerOf(reply: object): Serializer | null {
  return (reply as Fields)[replySerializer.key] === null ? null : replySerializer.of(reply)
}

/** The request's stream, or the one that a `preParsing` hook put in its place. */
export function payloadOf(request: FastifyRequest): Readable {
  return payloadStream.of(request)
}

/** `addHook` would put it after the app's own. */
export function addFirstHook(scope: FastifyInstance, onRequest: unknown): void {
  hooks.of(scope).onRequest.unshift(onRequest)
}

/** What `request.routeOptions.config` gives, without making an object for each request. */
export function configOf(request: FastifyRequest): Record<symbol, unknown> {
  return contextOf(request).config
}

export function hasAppSerializer(request: FastifyRequest): boolean {
  const context: object = contextOf(request)
  return (context as Fields)[appSerializer.key] !== null && Boolean(appSerializer.of(context))
}

/** Whether anything stands between a value and its JSON. */
export function hasJsonFilter(request: FastifyRequest, reply: FastifyReply): boolean {
  const context = contextOf(request)
  if (context.preSerialization !== null || context.schema?.response) return true
  return hasAppSerializer(request) || Boolean(replySerializerOf(reply))
}

/** Whether anything looks at `request.body` before the handler runs. */
export function inspectsBody(request: FastifyRequest): boolean {
  const { preValidation, preHandler, schema } = contextOf(request)
  return preValidation !== null || preHandler !== null || schema?.body !== undefined
}
