import type { Host } from '@withvars/core/adapter'
import { nodeReader, readBody } from '@withvars/core/node'
import type { ParameterizedContext } from 'koa'
import { lend } from './lend.ts'
import { isCatchAll, params } from './params.ts'
import { send } from './send.ts'

/** What `req.native` holds. */
export type Native = ParameterizedContext

export const host: Host<Native, void> = {
  ...nodeReader(
    (ctx: Native) => ctx.req,
    (ctx) => ctx.res,
  ),
  url: (ctx) => ctx.originalUrl,
  params,
  isCatchAll,
  body: (ctx, limit) => readBody(ctx.req, limit, ctx.request),
  ip: (ctx) => ctx.ip,
  state: (ctx) => ctx.state,
  keepBytesHint:
    'Register this route before the body parser, or set ctx.disableBodyParser = true for its path.',
  send,
  lend,
  fail(_ctx, error) {
    throw withWritableStatus(error)
  },
}

/** Koa's default error handler assigns `status`, and the request hangs if that throws. */
function withWritableStatus(error: Error & { status?: unknown }): Error {
  const { status } = error
  if ('status' in error ? Reflect.set(error, 'status', status) : Object.isExtensible(error)) {
    return error
  }
  if (Reflect.defineProperty(error, 'status', { value: status, writable: true })) return error
  return Object.assign(new Error(error.message, { cause: error }), error, { status })
}
