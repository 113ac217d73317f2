// Fastify has no public way to ask which hooks and serializers a route has. Its private fields are
// read here and nowhere else, and a version that lacks one gets an error, never an open route.
import type { Readable } from 'node:stream'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

type Serializer = (payload: unknown) => string
type Hooks = unknown[] | null

/** A scope's content-type parsers. */
export interface Parsers {
  getParser(type: string): object | undefined
  run(
    type: string,
    next: (request: FastifyRequest, reply: FastifyReply) => void,
    request: FastifyRequest,
    reply: FastifyReply,
  ): void
}

interface RouteContext {
  contentTypeParser?: Partial<Parsers>
  preValidation?: Hooks
  preHandler?: Hooks
  preSerialization?: Hooks
}

type Fields = Record<symbol, unknown>

/** The symbol with this description. Each copy of Fastify has its own. */
function keyOf(holder: object, description: string): symbol {
  const key = Object.getOwnPropertySymbols(holder).find((each) => each.description === description)
  if (!key) throw new Error(`withvars does not know this Fastify, which has no ${description}`)
  return key
}

function field<Value>(description: string): (holder: object) => Value {
  return (holder) => (holder as Fields)[keyOf(holder, description)] as Value
}

const appSerializerOf = field<Serializer | null>('fastify.replySerializerDefault')
const hooksOf = field<{ onRequest: unknown[] }>('fastify.hooks')

// Every request reads these two, so each remembers its key, in a function that the engine can specialise.
let contextKey = Symbol()
let serializerKey = Symbol()

function contextOf(request: object): RouteContext {
  if (!(contextKey in request)) contextKey = keyOf(request, 'fastify.context')
  return (request as Fields)[contextKey] as RouteContext
}

/** What a hook has passed to `reply.serializer()`. */
export function replySerializerOf(reply: object): Serializer | null {
  if (!(serializerKey in reply)) serializerKey = keyOf(reply, 'fastify.reply.serializer')
  return (reply as Fields)[serializerKey] as Serializer | null
}

/** The request's stream, or the one that a `preParsing` hook put in its place. */
export const payloadOf: (request: object) => Readable = /* @__PURE__ */ field(
  'fastify.RequestPayloadStream',
)

export const parsersOf: (scope: FastifyInstance) => Parsers = /* @__PURE__ */ field(
  'fastify.contentTypeParser',
)

const replaced = new WeakSet<RouteContext>()

/** Gives the request's route, and no other in its scope, what `replace` makes of its parsers. */
export function replaceParsers(
  request: FastifyRequest,
  replace: (parsers: Parsers) => Pick<Parsers, 'run'>,
): void {
  const context = contextOf(request)
  if (replaced.has(context)) return
  const parsers = context.contentTypeParser
  if (!parsers?.getParser || !parsers.run) {
    throw new Error('withvars does not know this Fastify, so it cannot take an upload')
  }
  context.contentTypeParser = replace(parsers as Parsers)
  replaced.add(context)
}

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
