import { breakOff, guardAgainstSecondAnswer } from '@withvars/core/node'
import type { NextFunction, Request, Response } from 'express'

/** What `req.native` holds. */
export interface Native {
  req: Request
  res: Response
}

/** The route's own `next`; `req.next` would skip an error handler placed on the route. */
export const NEXT: unique symbol = Symbol('next')
const FAILED: unique symbol = Symbol('failed')

export interface Call extends Native {
  [NEXT]?: NextFunction | undefined
  [FAILED]?: boolean
}

/** Hands the request's first error to Express. */
export function fail(call: Call, error: Error): void {
  if (call[FAILED]) return
  call[FAILED] = true
  // A view that the handler began to render may still arrive.
  guard(call)
  // Function hosts call a handler with no `next`.
  const next = call[NEXT] ?? call.req.next
  if (next) next(error)
  else {
    console.error(error)
    if (call.res.headersSent) breakOff(call.res)
    else call.res.writeHead(500, { 'content-type': 'text/plain' }).end('Internal Server Error')
  }
}

/** Hands Express an error that came after the response. It takes one for a request, so others are logged. */
export function report(call: Call, error: Error): void {
  const { req, res } = call
  if (call[FAILED]) {
    console.error(error)
    return
  }
  // Express's final handler destroys the socket, which by now may be serving another request.
  if (res.writableEnded && req.complete && req.socket) {
    req.socket = Object.create(req.socket, { destroy: { value() {} } })
  }
  fail(call, error)
}

export function guard(call: Call): void {
  guardAgainstSecondAnswer(call.res, (error) => fail(call, error))
}
