import type { Host } from '@withvars/core/adapter'
import { nodeReader, writeAnswer } from '@withvars/core/node'
import type { NextFunction, Request, RequestHandler, Response } from 'express'

export interface Native {
  req: Request
  res: Response
}

/** The route's own `next`; `req.next` would skip an error handler placed on the route. */
const NEXT: unique symbol = Symbol('next')

export interface Call extends Native {
  [NEXT]?: NextFunction
}

function fail(call: Call, error: Error): void {
  call[NEXT]?.(error)
}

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
  missingVarHint: "For a parent router's params, use express.Router({ mergeParams: true }).",
  keepBytesHint:
    'Register this route before the body parser, or give the parser ' +
    '{ verify: (req, res, bytes) => { req.rawBody = bytes } }.',
  send: (call, answer) => writeAnswer(call.res, answer, (error) => fail(call, error)),
  fail,
}

export function toHandler(serve: (call: Call) => unknown): RequestHandler {
  return (req, res, next) => {
    serve({ req, res, [NEXT]: next })
  }
}
