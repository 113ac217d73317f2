import { type Host, inheritFrom } from '@withvars/core/adapter'
import { closeIfUnread, nodeReader, readBody } from '@withvars/core/node'
import type { ParameterizedContext } from 'koa'
import { fail } from './fail.ts'
import { appView } from './inherit.ts'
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
  appValue: (ctx, name) =>
    name === 'body'
      ? Reflect.get(ctx.request, name)
      : (ctx[name] ?? ctx.state[name] ?? Reflect.get(ctx.req, name)),
  keepBytesHint:
    'Register this route before the body parser, or set ctx.disableBodyParser = true for its path.',
  inherit: inheritFrom(appView),
  send,
  lend(ctx, recorded) {
    closeIfUnread(ctx.req, ctx.res)
    return lend(ctx, recorded)
  },
  report: (ctx, error) => void ctx.app.emit('error', error, ctx),
  fail,
}
