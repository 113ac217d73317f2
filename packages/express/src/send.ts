import { type Answer, toJson } from '@withvars/core/adapter'
import { closeIfUnread, writeAnswer, writeHeaders } from '@withvars/core/node'
import type { Response } from 'express'
import { type Call, fail, type Native } from './call.ts'
import { hasWrappedSend, isWrapped } from './wrapped.ts'

export function filtersJson({ res }: Native): boolean {
  const settings = res.app?.settings ?? {}
  const isSet = settings['json replacer'] || settings['json escape'] || settings['json spaces']
  return Boolean(isSet) || isWrapped(res)
}

export function send(call: Call, answer: Answer): void {
  const { req, res } = call
  closeIfUnread(req, res)
  if (answer.json && isWrapped(res)) sendThroughWrapper(res, answer, answer.json.value)
  else writeAnswer(res, withSettings(res, answer), (error) => fail(call, error))
}

/** For a route that inherits. The app's own `send` also gets text and bytes, as it would by hand. */
export function sendAsByHand(call: Call, answer: Answer): void {
  const { req, res } = call
  const { body } = answer
  const isWhole = typeof body === 'string' || body instanceof Uint8Array
  if (isWhole && !answer.json && !answer.isError && hasWrappedSend(res)) {
    closeIfUnread(req, res)
    setHead(res, answer)
    res.send(typeof body === 'string' ? body : Buffer.from(body))
  } else send(call, answer)
}

function sendThroughWrapper(res: Response, answer: Answer, value: unknown): void {
  const safe = hasJsonForm(res, value) ? value : JSON.parse(stringify(res, value))
  setHead(res, answer)
  res.json(safe)
}

function setHead(res: Response, { status, type, headers }: Answer): void {
  res.statusCode = status
  if (type) res.setHeader('content-type', type)
  writeHeaders(res, headers)
}

/** Express itself cannot write a bigint, unless the app's replacer does. */
function hasJsonForm(res: Response, value: unknown): boolean {
  try {
    JSON.stringify(value, res.app.get('json replacer'))
    return true
  } catch {
    return false
  }
}

function withSettings(res: Response, answer: Answer): Answer {
  const isError = answer.isError || answer.type === 'application/problem+json'
  if (!answer.json && !(isError && typeof answer.body === 'string')) return answer
  const text = answer.json ? stringify(res, answer.json.value) : (answer.body as string)
  return { ...answer, body: res.app?.get('json escape') ? text.replace(/[<>&]/g, toEscape) : text }
}

function stringify({ app }: Response, value: unknown): string {
  return toJson(value, app.get('json replacer'), app.get('json spaces'))
}

function toEscape(char: string): string {
  return `\\u00${char.charCodeAt(0).toString(16)}`
}
