import { type SerializeOptions, stringifySetCookie } from 'cookie'
import { check } from '../base/check.ts'

/** A cookie's attributes. `maxAge` is in seconds, and `path` defaults to `/`. */
export type CookieOptions = Omit<SerializeOptions, 'encode'>

/** Browsers ignore a cookie with such a name unless it has these attributes. */
const PREFIXES: [RegExp, CookieOptions][] = [
  [/^__(secure|host|http)-/i, { secure: true }],
  [/^__host-/i, { path: '/', domain: '' }],
  [/^__(host-)?http-/i, { httpOnly: true }],
]

export function toSetCookie(name: string, value: string, options: CookieOptions = {}): string {
  check(
    !(options as { signed?: unknown } | null)?.signed,
    `res.cookie() cannot sign "${name}". Sign the value yourself, or use the framework's own response`,
  )
  const attributes = { ...options, path: options?.path ?? '/' }
  if (typeof attributes.maxAge === 'number') attributes.maxAge = Math.round(attributes.maxAge)
  for (const [prefix, demanded] of PREFIXES) {
    if (prefix.test(name)) demand(name, attributes, demanded)
  }
  return stringifySetCookie(name, value, attributes)
}

function demand(name: string, attributes: Record<string, unknown>, demanded: CookieOptions): void {
  for (const [key, value] of Object.entries(demanded)) {
    attributes[key] ??= value
    check(
      attributes[key] === value,
      `A browser ignores the cookie "${name}" with ${key}: ${attributes[key]}. Leave that option out`,
    )
  }
}

export function toClearCookie(name: string, options?: CookieOptions): string {
  // There is no value to sign, so options that are shared with the host's cookies may be passed.
  const expired = { ...options, signed: false, maxAge: 0, expires: new Date(0) }
  return toSetCookie(name, '', expired)
}
