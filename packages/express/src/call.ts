import { breakOff, closeIfUnread, guardAgainstSecondAnswer } from '@withvars/core/node'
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
  closeIfUnread(call.req, call.res)
  skipWaitForBody(call.req)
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

/**
 * Express's default error handler writes nothing until the request has finished, which one with an
 * unread upload may never do. It takes `finish` for that, an event that Node leaves unused here.
 */
function skipWaitForBody(req: Request): void {
  if (req.readableEnded !== false) return
  const hasBody = 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0
  if (!hasBody) return
  const finish = () => process.nextTick(() => req.emit('finish'))
  if (req.listenerCount('finish') > 0) finish()
  // The app's own error handlers come first, and may take their time.
  req.on('newListener', (event) => event === 'finish' && finish())
}

export function guard(call: Call): void {
  guardAgainstSecondAnswer(call.res, (error) => fail(call, error))
}
