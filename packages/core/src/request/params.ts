import { HttpError } from '../base/http-error.ts'
import type { RequestReader } from './reader.ts'
import { dotSegment, isDotSegment } from './target.ts'

/** Turns any router's params into text, with no key for one that is absent. */
export function normalizeParams<Native>(
  reader: RequestReader<Native>,
  native: Native,
): Record<string, string> {
  const raw = reader.params(native)
  const params: Record<string, string> = {}
  for (const name of Object.keys(raw)) {
    const value = raw[name]
    if (value === undefined || value === null) continue
    const text = typeof value === 'string' ? value : toText(name, value)
    // A router can cut ".." out of a longer segment, as the pattern `:name.txt` does from "...txt".
    if (isDotSegment(text)) throw dotSegment(404)
    if (text !== '') params[name] = text
    else if (value === '' && !reader.isCatchAll?.(native, name)) throw emptyVar(name)
  }
  return params
}

export function emptyVar(name: string): HttpError {
  return new HttpError(404, `The path has no value for "${name}"`)
}

/** A Fastify schema coerces params, and `router.param` on Express and Koa can replace them. */
function toText(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((segment) => toText(name, segment)).join('/')
  if (typeof value !== 'object') return String(value)
  throw new TypeError(`The param "${name}" was replaced by an object. Keep objects in req.state`)
}
