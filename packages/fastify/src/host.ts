import { type Host, inheritFrom, keepName } from '@withvars/core/adapter'
import { closeIfUnread, nodeReader } from '@withvars/core/node'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { body, drain, stream } from './body.ts'
import { appView } from './inherit.ts'
import { factsOf, replySerializerOf } from './internals.ts'
import { lend } from './lend.ts'
import { send, untilSent } from './send.ts'

/** What `req.native` holds. */
export interface Native {
  request: FastifyRequest
  reply: FastifyReply
}

export const host: Host<Native, unknown> = {
  ...nodeReader(
    ({ request }: Native) => request.raw,
    ({ reply }) => reply.raw,
  ),
  // What `request.originalUrl` gives, without the cost of its cache.
  url: ({ request: { raw } }) =>
    (raw as { originalUrl?: string }).originalUrl ?? (raw.url as string),
  params: ({ request }) => withoutEmptyOptional(request),
  isCatchAll: ({ request }, name) => name === '*' && '*' in (request.params as object),
  body: ({ request }, limit) => body(request, limit),
  stream: ({ request, reply }) => stream(request, reply),
  bodyLimit: ({ request }) => factsOf(request).bodyLimit,
  shareBody({ request }, value) {
    request.body ??= value
  },
  filtersJson: ({ request, reply }) =>
    factsOf(request).filtersJson || Boolean(replySerializerOf(reply)),
  lend({ request, reply }, recorded) {
    closeIfUnread(request.raw, reply.raw)
    return lend(request, reply, recorded)
  },
  ip: ({ request }) => request.ip,
  appValue: ({ request }, name) => Reflect.get(request, name) ?? Reflect.get(request.raw, name),
  report: ({ reply }, err) => reply.log.error({ err }, err.message),
  keepBytesHint: 'Register this route with mount(), which keeps them.',
  inherit: inheritFrom<Native, unknown>(appView),
  send({ request, reply }, answer) {
    closeIfUnread(request.raw, reply.raw)
    drain(request)
    send(reply, answer)
    return untilSent(reply)
  },
  fail({ request, reply }, error) {
    closeIfUnread(request.raw, reply.raw)
    drain(request)
    throw error
  },
}

export function toHandler(
  serve: (native: Native) => unknown,
): (request: FastifyRequest, reply: FastifyReply) => unknown {
  const handler = (request: FastifyRequest, reply: FastifyReply) => serve({ request, reply })
  return keepName(handler, serve)
}

/** After a trailing slash Fastify gives `''` for an optional param, just as for a required one. */
function withoutEmptyOptional(request: FastifyRequest): Record<string, unknown> {
  const params = request.params as Record<string, unknown>
  for (const name in params) {
    if (params[name] === '' && request.routeOptions.url?.includes(`:${name}?`)) {
      return { ...params, [name]: undefined }
    }
  }
  return params
}
