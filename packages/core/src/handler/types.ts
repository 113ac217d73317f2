import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'

/**
 * A route handler. It responds through `res`. What it returns is awaited and then ignored, except
 * that a `Response` is sent on Hono and by `toFetchHandler`.
 */
export type Handler<Vars = Record<string, string>> = (
  req: VarsRequest,
  res: VarsResponse,
  vars: Vars,
) => unknown

/** Runs around a handler, before its vars are parsed. It responds, throws or calls `next()` once. */
export type Middleware = (req: VarsRequest, res: VarsResponse, next: () => Promise<void>) => unknown

/** A handler with its middleware and schema applied. It takes the vars from `req.params`. */
export type Endpoint = (req: VarsRequest, res: VarsResponse) => void | Promise<void>
