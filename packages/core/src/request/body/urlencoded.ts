import { decode, misencoded } from './charset.ts'
import { checkFieldCount, type FormField } from './form-field.ts'

/** `URLSearchParams` knows only UTF-8, and turns other escapes into U+FFFD. */
export function parseUrlencoded(text: string, declared: string | undefined): FormField[] {
  const charset = declared?.startsWith('utf') ? undefined : declared
  const pairs: string[] = []
  for (const [pair] of withoutLastLines(text).matchAll(/[^&]+/g)) checkFieldCount(pairs.push(pair))
  return pairs.map((pair) => {
    const equals = pair.indexOf('=')
    if (equals < 0) return [decodeField(pair, charset), null]
    return [
      decodeField(pair.slice(0, equals), charset),
      decodeField(pair.slice(equals + 1), charset),
    ]
  })
}

/** A body that was saved as a file ends in a line break. One in a value would have been escaped. */
function withoutLastLines(text: string): string {
  const end = text.trimEnd().length
  const lineBreak = text.slice(end).search(/[\r\n]/)
  return lineBreak < 0 ? text : text.slice(0, end + lineBreak)
}

/** Undoes `+` and percent-escapes, keeping a stray `%`. Throws a 400 for bytes not in `charset`. */
export function decodeField(field: string, charset?: string): string {
  const spaced = field.replaceAll('+', ' ')
  // The engine's own decoder knows only UTF-8, and throws for a stray `%`.
  if (charset || /%(?![\da-f]{2})/i.test(spaced)) return decodeRuns(spaced, charset)
  try {
    return decodeURIComponent(spaced)
  } catch {
    throw misencoded()
  }
}

function decodeRuns(text: string, charset: string | undefined): string {
  // A run goes on past its escapes, since a Shift_JIS character can end in a plain ASCII byte.
  return text.replace(/%[\da-f]{2}[ -~]*/gi, (run) => {
    const binary = run.replace(/%([\da-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    )
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0))
    return decode(bytes, charset)
  })
}
