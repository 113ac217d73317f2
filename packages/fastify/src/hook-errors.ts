// An `HttpError` from a hook in `routeOptions` gets the route's error format, and so does Fastify's
// refusal of a Content-Type. A route's error handler also hears the app's own hooks, so the route's
// hooks are put between two that note when they are running.
import { HttpError } from '@withvars/core'
import { BODY_HEADERS, type PlannedRoute } from '@withvars/core/adapter'
import { closeIfUnread } from '@withvars/core/node'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { host, Native } from './host.ts'
import type { RouteOptions } from './route-options.ts'

/** The hooks whose errors Fastify responds to. */
const HOOKS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
] as const

const inOwnHooks = new WeakSet<FastifyRequest>()

export function withErrorFormat(
  own: RouteOptions,
  { bindError, method }: Required<PlannedRoute<Native>>,
  routeHost: typeof host,
): RouteOptions {
  const given = HOOKS.filter((name) => [own[name] ?? []].flat().length > 0)
  if (given.length === 0 && (method === 'GET' || method === 'HEAD')) return own

  const errorHandler: RouteOptions['errorHandler'] = function (error, request, reply) {
    closeIfUnread(request.raw, reply.raw)
    const serve = !reply.raw.headersSent && bindError(routeHost, ownError(error, request))
    if (serve) {
      for (const name of BODY_HEADERS) reply.removeHeader(name)
      return serve({ request, reply })
    }
    if (own.errorHandler) return own.errorHandler.call(this, error, request, reply)
    // This passes it to the app's handler. Thrown, a value that is no Error would be sent as a 200.
    return Promise.reject(error)
  }
  const hooks = given.map((name) => [name, [enter, own[name], leave].flat()])
  return { ...own, ...Object.fromEntries(hooks), errorHandler }
}

/** The error, if it is the route's to format. */
function ownError(error: unknown, request: FastifyRequest): unknown {
  if (inOwnHooks.delete(request)) return error
  if (Object(error).code !== 'FST_ERR_CTP_INVALID_MEDIA_TYPE') return undefined
  return new HttpError(415, whyRefused(request.headers['content-type']), { cause: error })
}

const TOKEN = /[\w!#$%&'*+.^`|~-]+/.source
const QUOTED = /"(?:[^"\\]|\\.)*"/.source
const WELL_FORMED = new RegExp(
  `^(${TOKEN}/${TOKEN})(?:[ \\t]*;(?:[ \\t]*${TOKEN}=(?:${TOKEN}|${QUOTED}))?)*$`,
)

/** Fastify has one error for a type that it cannot read, and for one that has no parser. */
function whyRefused(type: string | undefined): string {
  if (type === undefined) return 'No parser of the app takes a body with no Content-Type'
  const media = WELL_FORMED.exec(type)?.[1]?.toLowerCase()
  return media
    ? `No parser of the app takes Content-Type "${media}"`
    : 'The Content-Type is malformed'
}

/** Some hooks are given a payload before `done`. To pass none on leaves it as it is. */
type Rest = [...payload: unknown[], done: () => void]

function enter(request: FastifyRequest, reply: FastifyReply, ...rest: Rest): void {
  // A hook may respond by itself, with the body unread.
  closeIfUnread(request.raw, reply.raw)
  inOwnHooks.add(request)
  ;(rest.at(-1) as () => void)()
}

function leave(request: FastifyRequest, _reply: FastifyReply, ...rest: Rest): void {
  inOwnHooks.delete(request)
  ;(rest.at(-1) as () => void)()
}
