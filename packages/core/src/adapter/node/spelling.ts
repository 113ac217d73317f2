// The Express and Koa routers match a path before decoding it, so a literal has many spellings.
// A route matches the one that `url()` writes, also with characters such as `|` left as they are,
// as a route written by hand takes them. Any other could get past a guard unseen.
import { decodeLeniently } from '../../base/encode.ts'
import type { Segment } from '../../route/path/pattern.ts'

/** What `url()` encodes, and some clients send as it is. */
const UNSAFE = /["<>[\]^`|]/g

/** The escapes that are not used by `fetch`, by older browsers, and in a guard's path, in turn. */
const LEFT_UNENCODED = [/%(5B|5D|7C)/g, /%(5B|5D|5E|7C)/g, /%(22|3C|3E|5B|5D|5E|60|7C)/g]

/**
 * Whether clients spell one of the literals in more than one way. None encodes a letter, a digit,
 * `-`, `_` or `.`, and an encoded `:`, `@` or the like is another character by RFC 3986.
 */
export function hasSpellings(segments: readonly Segment[]): boolean {
  return literalsOf(segments).some((text) => /[^\w.:@+$&,;=%-]/.test(text))
}

/** The path with characters such as `|` encoded. It decodes to the same text. */
export function encodeUnsafe(path: string): string {
  return path.replace(UNSAFE, encodeURI)
}

/** Whether `path` may have matched only thanks to `encodeUnsafe`. */
export function hasUnencodedLiteral(segments: readonly Segment[], path: string): boolean {
  const isUnsafe = (text: string) => encodeUnsafe(text) !== text
  const literals = literalsOf(segments).filter(isUnsafe)
  const sent = path.split('/').filter(isUnsafe)
  return sent.some((each) => {
    const text = decodeLeniently(each).toLowerCase()
    return literals.some((literal) => text.includes(literal.toLowerCase()))
  })
}

function literalsOf(segments: readonly Segment[]): string[] {
  return segments.flatMap(
    ({ kind, text, parts }) => parts?.literals ?? (kind === 'literal' ? text : []),
  )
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
  const unencoded = LEFT_UNENCODED.map((escapes) => encoded.replace(escapes, decodeURI))
  return [...new Set([encoded, ...unencoded])].filter((each) => each !== path)
}
