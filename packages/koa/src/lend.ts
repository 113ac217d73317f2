import { type Loan, type Recorded, statusBeside } from '@withvars/core/adapter'
import { addToHead, breakOff, guardAgainstSecondAnswer, writeHeaders } from '@withvars/core/node'
import type { ParameterizedContext } from 'koa'
import { allowHeadOverHttp2 } from './send.ts'

export function lend(ctx: ParameterizedContext, recorded: () => Recorded): Loan<void> {
  const { res } = ctx
  // Earlier middleware may have set these, so only a change is the handler's doing.
  const { body, respond, headerSent } = ctx
  let { status } = ctx
  let wasSet = hasOwnStatus(ctx)
  const isHeld = () => ctx.status !== status || hasOwnStatus(ctx) !== wasSet
  const tookOver = () => ctx.respond === false && respond !== false
  const hasAnswer = () => ctx.body !== body || tookOver() || (ctx.headerSent && !headerSent)
  addToHead(res, recorded)

  return {
    native: ctx,
    status: () => (hasAnswer() ? statusOf(ctx) : undefined),
    isHeld,
    isWhole: () => !tookOver() && !ctx.headerSent && !isStream(ctx.body),
    turnsAway: () => isHeld() && ctx.status >= 300,
    release() {
      status = ctx.status
      wasSet = hasOwnStatus(ctx)
    },
    takeBack() {
      if (ctx.headerSent) return
      if (tookOver()) {
        ctx.respond = true
        guardAgainstSecondAnswer(res, (error) => ctx.app.emit('error', error, ctx))
      }
      if (ctx.body !== body) restoreBody(ctx, body, status)
    },
    leave() {
      if (ctx.headerSent) return
      allowHeadOverHttp2(ctx)
      const extra = recorded()
      writeHeaders(res, extra.headers)
      if (extra.status) ctx.status = statusBeside(statusOf(ctx), extra.status)
    },
    fail(error) {
      ctx.onerror(error)
      if (!res.writableEnded) breakOff(res)
    },
  }
}

/** A Node stream, a web stream, or a `Response`, which Koa 3 also sends. */
function isStream(body: unknown): boolean {
  const { pipe, getReader } = Object(body)
  return typeof (pipe ?? getReader) === 'function' || body instanceof Response
}

/** Only this private field tells `ctx.status = 404` from the 404 that Koa starts with. */
function hasOwnStatus({ response }: ParameterizedContext): boolean {
  return Boolean(Reflect.get(response, '_explicitStatus'))
}

/** Koa starts every answer as a 404, which refuses nothing while a raw answer is yet to be written. */
function statusOf(ctx: ParameterizedContext): number {
  return ctx.respond === false && !ctx.headerSent && ctx.status === 404 ? 200 : ctx.status
}

function restoreBody(ctx: ParameterizedContext, body: unknown, status: number): void {
  // Under a JSON type, Koa would turn no body into the text "null".
  ctx.remove('content-type')
  ctx.body = body
  ctx.status = status
}
