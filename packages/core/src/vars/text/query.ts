import { decodeField } from '../../request/body/urlencoded.ts'

/** `value` is `null` for a key with no `=`. `isEncoded` says that one of them holds a `%` or a `+`. */
type Visit = (key: string, value: string | null, isEncoded: boolean) => void

const AMPERSAND = 38
const EQUALS = 61
const PERCENT = 37
const PLUS = 43

/** Calls `visit` for each pair in a URL's query. Neither part is decoded. */
export function eachPair(url: string, visit: Visit): void {
  const fragment = url.indexOf('#')
  const length = fragment < 0 ? url.length : fragment
  // A pair is short, so one look at each character costs less than a search for each of the four.
  for (let at = url.indexOf('?') + 1 || length; at < length; at++) {
    const start = at
    let equals = -1
    let isEncoded = false
    for (; at < length; at++) {
      const code = url.charCodeAt(at)
      if (code > EQUALS) continue
      if (code === AMPERSAND) break
      if (code === EQUALS && equals < 0) equals = at
      else if (code === PERCENT || code === PLUS) isEncoded = true
    }
    if (equals < 0) visit(url.slice(start, at), null, isEncoded)
    else visit(url.slice(start, equals), url.slice(equals + 1, at), isEncoded)
  }
}

/** `undefined` if the escapes are not UTF-8. */
export function decodePart(text: string): string | undefined {
  if (!text.includes('%') && !text.includes('+')) return text
  try {
    return decodeField(text)
  } catch {
    return undefined
  }
}
