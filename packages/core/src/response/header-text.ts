import { check } from '../base/check.ts'
import { isStatus } from '../base/status.ts'

/** An app uses few names, so each is checked once. Bounded, since a proxy passes on any name. */
const checkedNames = new Map<string, string>()

export function toHeaderName(name: string): string {
  let lower = checkedNames.get(name)
  if (lower) return lower
  check(/^[\w!#$%&'*+.^`|~-]+$/.test(name), `${JSON.stringify(name)} is not a header name`)
  lower = name.toLowerCase()
  if (checkedNames.size < 256) checkedNames.set(name, lower)
  return lower
}

function isPrintable(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 126 || (code < 32 && code !== 9)) return false
  }
  return true
}

/** Only ASCII: Node writes other characters as Latin-1 or as UTF-8, depending on the body. */
export function toHeaderValue(name: string, value: unknown): string {
  if (typeof value === 'number') return `${value}`
  if (typeof value === 'string' && isPrintable(value)) return value
  throw new TypeError(
    `The header "${name}" takes printable ASCII with no line break. Percent-encode other text`,
  )
}

/**
 * Gives the `Location`. It keeps escapes that are already there, and backslashes, since encoding one
 * can change the host.
 */
export function checkRedirect(url: string | URL, status: number): string {
  check(isStatus(status, 300, 399), `A redirect's status is from 300 to 399, not ${status}`)
  check(url, 'res.redirect() takes a URL')
  return `${url}`.toWellFormed().replace(/[^!-~]+|["<>`]|%(?![\da-f]{2})/gi, encodeURIComponent)
}
