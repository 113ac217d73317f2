import type { Loan, Recorded } from '@withvars/core/adapter'
import { addToHead } from '@withvars/core/node'
import type { Response } from 'express'
import { type Call, fail, guard, type Native } from './call.ts'

export function lend(call: Call, recorded: () => Recorded): Loan<void> {
  const { req, res } = call
  let held = false
  let begun = false
  addToHead(res, recorded)
  onBegin(res, () => {
    begun = true
  })
  const native: Native = {
    req,
    get res() {
      held = true
      return res
    },
  }
  // Middleware may have flushed the headers of an event stream, which answers nothing.
  const wasSent = res.headersSent
  return {
    native,
    status: () => (begun || (res.headersSent && !wasSent) ? res.statusCode : undefined),
    isHeld: () => held,
    release() {
      held = false
    },
    takeBack() {
      begun = false
      guard(call)
    },
    leave() {},
    fail: (error) => fail(call, error),
  }
}

/** These answers write nothing until a file has been read. */
function onBegin(res: Response, listener: () => void): void {
  const { render, sendFile } = res
  res.render = (...args: unknown[]) => {
    // With a callback, it only makes text.
    if (typeof args.at(-1) !== 'function') listener()
    Reflect.apply(render, res, args)
  }
  res.sendFile = (...args: unknown[]) => {
    listener()
    Reflect.apply(sendFile, res, args)
  }
  res.once('pipe', listener)
}
