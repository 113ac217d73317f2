import { type Loan, type Recorded, statusBeside } from '@withvars/core/adapter'
import { addToHead, breakOff, guardAgainstSecondAnswer } from '@withvars/core/node'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { drain } from './body.ts'
import { addHeaders, untilSent } from './send.ts'

export function lend(request: FastifyRequest, reply: FastifyReply, recorded: () => Recorded): Loan {
  const { raw, send } = reply
  const log = (err: Error) => reply.log.error({ err }, err.message)
  let held = false
  let sending = false
  const hasAnswer = () => sending || reply.sent || raw.headersSent

  // For a reply that is hijacked. Any other has taken what was recorded by the time that this runs.
  addToHead(raw, recorded)
  reply.send = (...args: unknown[]) => {
    sending = true
    const { status, headers } = recorded()
    if (status) reply.code(statusBeside(reply.statusCode, status))
    if (!raw.headersSent) addHeaders(reply, headers)
    return Reflect.apply(send, reply, args)
  }

  return {
    native: {
      request,
      get reply() {
        held = true
        return reply
      },
    },
    status: () => (hasAnswer() ? reply.statusCode : undefined),
    isHeld: () => held,
    release() {
      held = false
    },
    takeBack: () => guardAgainstSecondAnswer(raw, log),
    leave() {
      // Not at once, since the answer may be made from the upload.
      raw.once('finish', () => drain(request))
      return untilSent(reply)
    },
    fail(error) {
      if (hasAnswer()) log(error)
      else reply.send(error)
      // Nobody is left to end a raw answer.
      if (!sending && !raw.writableEnded) breakOff(raw)
      return untilSent(reply)
    },
  }
}
