import type { PlannedRoute } from '@withvars/core/adapter'
import { closeIfUnread } from '@withvars/core/node'
import type { ErrorRequestHandler, RequestHandler } from 'express'
import type { Native } from './call.ts'
import { host, toHandler } from './host.ts'

/** A route's `before` middleware, set up so that an `HttpError` from it gets the route's format. */
export function beforeStack({
  before,
  bindError,
}: Required<PlannedRoute<Native>>): RequestHandler[] {
  if (before.length === 0) return []
  // It stands before the handler, and Express gives a route no error from outside that route.
  const respond: ErrorRequestHandler = (error, req, res, next) => {
    const serve = res.headersSent ? undefined : bindError(host, error)
    if (serve) toHandler(serve)(req, res, next)
    else next(error)
  }
  return [watchUpload, ...before, respond] as RequestHandler[]
}

/** The middleware may respond by itself, with the body unread. */
const watchUpload: RequestHandler = (req, res, next) => {
  closeIfUnread(req, res)
  next()
}
