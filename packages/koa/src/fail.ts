import { HttpError } from '@withvars/core'
import { closeIfUnread } from '@withvars/core/node'
import type { ParameterizedContext } from 'koa'
import { allowHeadOverHttp2 } from './send.ts'

export function fail(ctx: ParameterizedContext, error: Error): never {
  allowHeadOverHttp2(ctx)
  closeIfUnread(ctx.req, ctx.res)
  if (error instanceof HttpError) keepStatus(ctx, error)
  throw withWritableStatus(error)
}

/** Koa's default error handler makes a 500 of a status that it has no name for, such as 419. */
function keepStatus({ res, req }: ParameterizedContext, error: HttpError): void {
  const { status, title } = error.toJSON()
  const { end } = res
  res.end = (...args: unknown[]) => {
    // That handler also writes its 500 into the error, which tells it from the app's own choice.
    if (error.status !== status && res.statusCode === 500 && !res.headersSent) {
      res.statusCode = error.status = status
      if (req.httpVersionMajor < 2) res.statusMessage = title
    }
    return Reflect.apply(end, res, args)
  }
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
