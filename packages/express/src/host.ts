import { type Host, inheritFrom, keepName } from '@withvars/core/adapter'
import { closeIfUnread, nodeReader } from '@withvars/core/node'
import type { RequestHandler } from 'express'
import { type Call, fail, type Native, NEXT, report } from './call.ts'
import { lend } from './lend.ts'
import { filtersJson, send, sendAsByHand } from './send.ts'

export const host: Host<Native, void> = {
  ...nodeReader(
    ({ req }: Native) => req,
    ({ res }) => res,
  ),
  url: ({ req }) => req.originalUrl,
  params: ({ req }) => req.params,
  // Express 4 gives an empty tail as '', and Express 5 leaves out the name in `{*name}`.
  isCatchAll: ({ req }, name) =>
    req.params[name] === '' || `${req.route?.path}`.split(/[^\w$*]|(?=\*)/).includes(`*${name}`),
  ip: ({ req }) => req.ip,
  state: ({ res }) => res.locals,
  appValue: ({ req }, name) => Reflect.get(req, name),
  missingVarHint: "For a parent router's params, use express.Router({ mergeParams: true }).",
  keepBytesHint:
    'Register this route before the body parser, or give the parser ' +
    '{ verify: (req, res, bytes) => { req.rawBody = bytes } }.',
  inherit: inheritFrom({
    query: ({ req }) => req.query,
    body: ({ req }) => ({
      value: req.body,
      wasRead: req.readableEnded || req.readableDidRead,
      files: Reflect.get(req, 'files') ?? Reflect.get(req, 'file'),
    }),
    send: sendAsByHand,
  }),
  send,
  fail,
  report,
  filtersJson,
  lend(call, recorded) {
    closeIfUnread(call.req, call.res)
    return lend(call, recorded)
  },
}

export function toHandler(serve: (call: Call) => unknown): RequestHandler {
  const handler: RequestHandler = (req, res, next) => {
    serve({ req, res, [NEXT]: next })
  }
  return keepName(handler, serve)
}
