import { type Answer, type Loan, type Recorded, withRecorded } from '@withvars/core/adapter'
import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'

/** How long middleware that has replaced a streamed response has to start reading it, in milliseconds. */
const UNREAD_AFTER = 5000

export function send(c: Context, { status, type, headers, body }: Answer): Response {
  addHeaders(c, headers)
  // On Node, core sees the other response go out.
  if (body instanceof ReadableStream && !c.env?.outgoing) cancelIfDropped(c, body)
  return c.body(
    body as ReadableStream,
    status as ContentfulStatusCode,
    type ? { 'content-type': type } : undefined,
  )
}

export function sendResponse(
  c: Context,
  response: Response,
  { status, headers }: Recorded,
): Response {
  // Setting `c.res` lets middleware's cookies replace the response's, so ours come afterwards.
  c.res = withRecorded(response, { status, headers: [] })
  addHeaders(c, headers)
  return c.res
}

/** Hono's own way to respond without returning is to set `c.res`. */
export function lend(c: Context, recorded: () => Recorded): Loan<Response> {
  const { finalized } = c
  const hasAnswer = () => c.finalized && !finalized
  return {
    native: c,
    status: () => (hasAnswer() ? c.res.status : undefined),
    isHeld: () => false,
    release() {},
    takeBack() {
      if (hasAnswer()) Object.assign(c, { res: undefined, finalized })
    },
    leave: () => sendResponse(c, c.res, recorded()),
    fail(error) {
      console.error(error)
      return c.res
    },
  }
}

/** Only `c.header` joins these to the headers and cookies that middleware set. */
function addHeaders(c: Context, headers: Answer['headers']): void {
  for (const { name, value, append } of headers) c.header(name, value, { append })
}

/** When middleware throws after `next()`, or sets another response, Hono just forgets the first. */
function cancelIfDropped(c: Context, stream: ReadableStream): void {
  const { error } = c
  const prototype = Object.getPrototypeOf(c)
  const cancel = (body: ReadableStream | null) => body?.cancel().catch(() => {})
  Object.defineProperty(c, 'res', {
    configurable: true,
    get: () => Reflect.get(prototype, 'res', c),
    set(response?: Response) {
      // This body may be a compressor's, which passes the cancellation on.
      if (c.error !== error) cancel(c.res.body)
      // Cancelling fails, as it should, if the stream is being read by then.
      else if (response && response.body !== stream && !stream.locked) {
        setTimeout(() => c.res.body === stream || cancel(stream), UNREAD_AFTER)
      }
      Reflect.set(prototype, 'res', response, c)
    },
  })
}
