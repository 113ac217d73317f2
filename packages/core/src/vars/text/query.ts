import { decodeField } from '../../request/body/urlencoded.ts'

/** Calls `visit` for each pair in a URL's query. Neither part is decoded. */
export function eachPair(url: string, visit: (key: string, value: string | null) => void): void {
  const fragment = url.indexOf('#')
  const length = fragment < 0 ? url.length : fragment
  let start = url.indexOf('?') + 1 || length
  while (start < length) {
    const next = url.indexOf('&', start)
    const end = next < 0 || next > length ? length : next
    const pair = url.slice(start, end)
    const equals = pair.indexOf('=')
    if (equals < 0) visit(pair, null)
    else visit(pair.slice(0, equals), pair.slice(equals + 1))
    start = end + 1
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
