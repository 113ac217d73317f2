import type { Response } from 'express'

/**
 * Whether the app has put a `json` or a `send` of its own anywhere on the response's prototype
 * chain. It may have replaced the one on `express.response` before we were loaded, so Express's own
 * are known by their source. One that is not recognised counts as the app's, and is called.
 */
export function isWrapped({ json, send }: Response): boolean {
  return !isOwnJson(json) || !isOwnSend(send)
}

export function hasWrappedSend({ send }: Response): boolean {
  return !isOwnSend(send)
}

const isOwnJson = recognise(/^function json\(.*json replacer.*[^.]stringify\((\w+, ){3}\w+\)/s)
const isOwnSend = recognise(/^function send\(.*etag fn/s)

function recognise(source: RegExp): (method: unknown) => boolean {
  const known = new WeakMap<object, boolean>()
  return (method) => {
    // A function host may pass a bare Node response, which has no such method to call.
    if (typeof method !== 'function') return true
    if (!known.has(method)) known.set(method, source.test(Function.prototype.toString.call(method)))
    return known.get(method) === true
  }
}
