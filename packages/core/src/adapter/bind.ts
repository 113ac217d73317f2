import { redirectOf } from '../base/errors.ts'
import { HttpError } from '../base/http-error.ts'
import { joinOptions } from '../handler/options.ts'
import type { Handler } from '../handler/types.ts'
import { splitParams } from '../route/path/match.ts'
import type { Segment } from '../route/path/pattern.ts'
import type { Route } from '../route/route.ts'
import { isSchema } from '../schema/validate.ts'
import type { Host } from './host.ts'
import { keepName } from './keep-name.ts'
import { withPathVars } from './path-vars.ts'
import { createServe, type HostOptions, type Serve } from './serve.ts'

/** A route in its place under one call of `mount`. */
interface Mounted<Native> {
  route: Route
  /** As written, with the prefix. */
  path: string
  segments: readonly Segment[]
  shared: HostOptions<Native>
}

export function bindRoute<Native, Result>(
  host: Host<Native, Result>,
  { route, path, segments, shared }: Mounted<Native>,
): Serve<Native, Result> {
  const { schema, handler, options: own } = route
  const options = joinOptions(shared, own)
  const merging: Handler<object> = (req, res, vars) =>
    handler(req, res, withPathVars(vars, req.params) as never)
  const definition = { schema, handler: isSchema(schema) ? merging : handler, options }
  return keepName(createServe(withSplitting(host, segments), definition, path), handler)
}

/**
 * The headers that describe a body. An error may replace a response that the framework already has,
 * and with that one's length or encoding it would hang its client or be unreadable.
 */
export const BODY_HEADERS: readonly string[] = [
  'content-disposition',
  'content-encoding',
  'content-length',
  'content-range',
  'etag',
  'last-modified',
]

/** A handler that only throws `error`, with none of the route's middleware, guards or vars. */
export function bindError<Native, Result>(
  host: Host<Native, Result>,
  { route, path, segments, shared }: Mounted<Native>,
  error: unknown,
): Serve<Native, Result> | undefined {
  const { errors, state, inherit } = joinOptions(shared, route.options)
  const isOurs = redirectOf(error) || (error instanceof HttpError && errors !== 'throw')
  if (!isOurs) return undefined
  function handler(): never {
    throw error
  }
  const options = { errors, state, inherit }
  return createServe(withSplitting(host, segments), { schema: undefined, handler, options }, path)
}

function withSplitting<Native, Result>(
  host: Host<Native, Result>,
  segments: readonly Segment[],
): Host<Native, Result> {
  if (!segments.some(({ parts }) => parts)) return host
  function params(native: Native): Record<string, unknown> {
    const split = splitParams(segments, host.params(native))
    // The router took `{name}.{ext}` as one param, and the adapter did not check that it fits.
    if (!split) throw new HttpError(404, 'No route matches the path')
    return split
  }
  // Not a spread, which would lose the methods of a host that is a class instance.
  return Object.assign(Object.create(host), host, { params })
}
