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

export function guard(call: Call): void {
  guardAgainstSecondAnswer(call.res, (error) => fail(call, error))
}
