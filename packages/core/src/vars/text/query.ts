import { decodeField } from '../../request/body/urlencoded.ts'

/** `value` is `null` for a key with no `=`. `isEncoded` says that one of them holds a `%` or a `+`. */
type Visit = (key: string, value: string | null, isEncoded: boolean) => void

/** Calls `visit` for each pair in a URL's query. Neither part is decoded. */
export function eachPair(url: string, visit: Visit): void {
  const length = find(url, '#', 0, url.length)
  // Each is the next of its kind, which may be in a later pair. So no stretch is searched twice.
  let equals = -1
  let percent = -1
  let plus = -1
  for (let start = find(url, '?', 0, length) + 1; start < length; ) {
    const end = find(url, '&', start, length)
    if (equals < start) equals = find(url, '=', start, length)
    if (percent < start) percent = find(url, '%', start, length)
    if (plus < start) plus = find(url, '+', start, length)
    const isEncoded = percent < end || plus < end
    if (equals < end) visit(url.slice(start, equals), url.slice(equals + 1, end), isEncoded)
    else visit(url.slice(start, end), null, isEncoded)
    start = end + 1
  }
}

/** Where the character next is, or `end` if it is not before that. */
function find(url: string, character: string, start: number, end: number): number {
  const at = url.indexOf(character, start)
  return at < 0 || at > end ? end : at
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
