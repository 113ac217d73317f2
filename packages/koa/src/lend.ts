import { type Loan, type Recorded, statusBeside } from '@withvars/core/adapter'
import { addToHead, breakOff, guardAgainstSecondAnswer, writeHeaders } from '@withvars/core/node'
import type { ParameterizedContext } from 'koa'

export function lend(ctx: ParameterizedContext, recorded: () => Recorded): Loan<void> {
  const { res } = ctx
  // Earlier middleware may have set these, so only a change is the handler's doing.
  const { body, respond, headerSent } = ctx
  let { status } = ctx
  const tookOver = () => ctx.respond === false && respond !== false
  const hasAnswer = () => ctx.body !== body || tookOver() || (ctx.headerSent && !headerSent)
  addToHead(res, recorded)

  return {
    native: ctx,
    status: () => (hasAnswer() ? statusOf(ctx) : undefined),
    isHeld: () => ctx.status !== status,
    release() {
      status = ctx.status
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
