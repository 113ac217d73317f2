// Fastify has no public way to ask which hooks and serializers a route has. Its private fields are
// read here and nowhere else, and a version that lacks one gets an error, never an open route.
import type { Readable } from 'node:stream'
import type { FastifyInstance, FastifyRequest } from 'fastify'

type Serializer = (payload: unknown) => string
type Hooks = unknown[] | null

interface RouteContext {
  preValidation?: Hooks
  preHandler?: Hooks
  preSerialization?: Hooks
}

/** Reads the field whose symbol has this description. Each copy of Fastify has its own symbols. */
function field<Value>(description: string): (holder: object) => Value {
  let key = Symbol()
  return (holder) => {
    if (!(key in holder)) {
      const found = Object.getOwnPropertySymbols(holder).find(
        (each) => each.description === description,
      )
      if (!found)
        throw new Error(`withvars does not know this Fastify, which has no ${description}`)
      key = found
    }
    return (holder as Record<symbol, Value>)[key] as Value
  }
}

const contextOf = field<RouteContext>('fastify.context')
const appSerializerOf = field<Serializer | null>('fastify.replySerializerDefault')
const hooksOf = field<{ onRequest: unknown[] }>('fastify.hooks')

/** What a hook has passed to `reply.serializer()`. */
export const replySerializerOf: (reply: object) => Serializer | null = /* @__PURE__ */ field(
  'fastify.reply.serializer',
)

/** The request's stream, or the one that a `preParsing` hook put in its place. */
export const payloadOf: (request: object) => Readable = /* @__PURE__ */ field(
  'fastify.RequestPayloadStream',
)

/** `addHook` would put it after the app's own. */
export function addFirstHook(scope: FastifyInstance, onRequest: unknown): void {
  hooksOf(scope).onRequest.unshift(onRequest)
}

/** What does not change from one of a route's requests to the next. */
export interface RouteFacts {
  bodyLimit: number
  config: Record<symbol, unknown>
  hasAppSerializer: boolean
  /** Whether a hook, schema or serializer stands between a value and its JSON. */
  filtersJson: boolean
  /** Whether anything looks at `request.body` before the handler runs. */
  inspectsBody: boolean
}

const known = new WeakMap<RouteContext, RouteFacts>()

export function factsOf(request: FastifyRequest): RouteFacts {
  const context = contextOf(request)
  let facts = known.get(context)
  if (!facts) {
    const { schema, bodyLimit, config } = request.routeOptions
    const hasAppSerializer = Boolean(appSerializerOf(context))
    // Only `null` says that there is no hook, so a field that has moved counts as one.
    const { preValidation, preHandler, preSerialization } = context
    facts = {
      bodyLimit,
      config: Object(config),
      hasAppSerializer,
      filtersJson: preSerialization !== null || Boolean(schema?.response) || hasAppSerializer,
      inspectsBody: preValidation !== null || preHandler !== null || schema?.body !== undefined,
    }
    known.set(context, facts)
  }
  return facts
}
