import type { Answer } from '@withvars/core/adapter'
import { closeIfUnread, toReadable, writeHeaders } from '@withvars/core/node'
import type { ParameterizedContext } from 'koa'

const CLIENT_LEFT = /^(ERR_STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE)|ECONNRESET|EPIPE)$/

/** `json` is a value to leave in `ctx.body`, in place of the answer's body. */
export function send(ctx: ParameterizedContext, answer: Answer, json?: Answer['json']): void {
  const { status, type, body } = answer
  allowHeadOverHttp2(ctx)
  closeIfUnread(ctx.req, ctx.res)
  // With a type in place, Koa does not guess one from the body.
  if (type) ctx.res.setHeader('content-type', type)

  if (json) {
    ctx.body = json.value
    // Given a value, Koa puts its own JSON type in the place of any other.
    if (type) ctx.res.setHeader('content-type', type)
  } else if (typeof body === 'string') ctx.body = body
  else if (body === null) {
    // Koa makes a 204 of null, and sends the status text for undefined.
    ctx.body = ''
    if (!type) ctx.remove('content-type')
    if (ctx.method === 'HEAD') ctx.remove('content-length')
  } else if (body instanceof ReadableStream) sendStream(ctx, body, type)
  else ctx.body = Buffer.from(body.buffer, body.byteOffset, body.byteLength)

  if (ctx.status !== status) ctx.status = status
  writeHeaders(ctx.res, answer.headers)
}

function sendStream(ctx: ParameterizedContext, body: ReadableStream, type = ''): void {
  ctx.body = toReadable(body, ctx.res, (error) => ctx.app.emit('error', error, ctx))
  // koa-compress would hold events back until its buffer is full.
  if (type.startsWith('text/event-stream')) ctx.compress = false
  const { onerror } = ctx
  ctx.onerror = (error: NodeJS.ErrnoException | null) => {
    if (error && (isOpen(ctx) || !CLIENT_LEFT.test(`${error.code}`))) onerror.call(ctx, error)
  }
}

function isOpen({ writable, res }: ParameterizedContext): boolean {
  return writable && !Object(res).stream?.destroyed
}

/** There a HEAD request's socket is never `writable`, so Koa 2 would leave it unanswered. */
export function allowHeadOverHttp2({ req, response }: ParameterizedContext): void {
  if (req.httpVersionMajor !== 2 || req.method !== 'HEAD') return
  Object.defineProperty(response, 'writable', { value: true, configurable: true })
}
