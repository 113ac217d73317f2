// The Express and Koa routers match a path before decoding it, so a literal has many spellings.
// A route matches just one, which `url()` writes: a second would get past a guard on the first.
import type { Segment } from '../../route/path/pattern.ts'

/**
 * Whether clients spell one of the literals in more than one way. None encodes a letter, a digit,
 * `-`, `_` or `.`, and an encoded `:`, `@` or the like is another character by RFC 3986.
 */
export function hasSpellings(segments: readonly Segment[]): boolean {
  return segments.some(({ kind, text }) => kind === 'literal' && /[^\w.:@+$&,;=%-]/.test(text))
}

/** The path as `toPathToRegexp` spells it. Never route by it: guards see the path as it was sent. */
export function respell(path: string): string {
  return path.replace(/%[\da-f]{2}|["<>[\]^`|]/gi, (found) => {
    if (found.length === 1) return encodeURI(found)
    return /%(21|27|28|29|2a|7e)/i.test(found) ? decodeURI(found) : found.toUpperCase()
  })
}

/** The other ways in which an app may have written a guard for this path. */
export function otherSpellings(path: string): string[] {
  const encoded = respell(path)
  const asBrowsersSend = encoded.replace(/%(5B|5D|5E|7C)/g, decodeURI)
  return [...new Set([encoded, asBrowsersSend])].filter((each) => each !== path)
}
