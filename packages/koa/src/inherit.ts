import { type Answer, type AppView, toJson } from '@withvars/core/adapter'
import type { ParameterizedContext } from 'koa'
import { send } from './send.ts'

/** What a route written by hand would see, and the `ctx.body` that it would leave for middleware. */
export const appView: AppView<ParameterizedContext, void> = {
  query: (ctx) => ctx.query,
  body: ({ req, request }) => ({
    value: Reflect.get(request, 'body'),
    wasRead: req.readableEnded || req.readableDidRead,
    files: Reflect.get(request, 'files') ?? Reflect.get(request, 'file'),
  }),
  filtersJson: () => true,
  send(ctx, answer) {
    const json = jsonOf(answer)
    if (!json) return send(ctx, answer)
    const value = toWritable(json.value)
    // Koa would send a string without its quotes, and make a 204 of null.
    if (typeof value === 'string' || value === null) send(ctx, { ...answer, body: toJson(value) })
    else send(ctx, answer, { value })
  },
}

/** Middleware sees an error too, and would wrap its text as if that were a value. */
function jsonOf({ json, isError, body }: Answer): Answer['json'] {
  return isError && typeof body === 'string' ? { value: JSON.parse(body) } : json
}

/** The value itself, unless Koa would take it for bytes or a stream, or could not write a bigint. */
function toWritable(value: unknown): unknown {
  const { pipe, getReader, arrayBuffer } = Object(value)
  const isRaw = Buffer.isBuffer(value) || typeof (pipe ?? getReader ?? arrayBuffer) === 'function'
  return isRaw || holdsBigint(value) ? JSON.parse(toJson(value)) : value
}

function holdsBigint(value: unknown): boolean {
  try {
    JSON.stringify(value)
    return false
  } catch (error) {
    // Middleware may yet take a cycle apart.
    return /bigint/i.test(`${error}`)
  }
}
