import { HttpError } from '../../base/http-error.ts'

type Decoder = InstanceType<typeof TextDecoder>

const STRICT = { fatal: true, ignoreBOM: true }
let utf8: Decoder | undefined

/** The charset that a byte-order mark names. It outranks the declared one. */
export function charsetOfBom([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32' : 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return undefined
}

/** Decodes a whole body, dropping its byte-order mark. */
export function decodeBody(bytes: Uint8Array, declared: string | undefined): string {
  const marked = (bytes[0] ?? 0) >= 0xef ? charsetOfBom(bytes) : undefined
  return marked ? decode(bytes, marked).slice(1) : decode(bytes, declared)
}

/** Decodes bytes, refusing any that would become U+FFFD. */
export function decode(bytes: Uint8Array, charset = 'utf-8'): string {
  const decoder = decoderFor(charset)
  try {
    if (decoder === utf8) return decoder.decode(bytes)
    // Without `stream`, some Node versions read windows-1252's € and curly quotes as controls.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw misencoded(charset)
  }
}

function decoderFor(charset: string): Decoder {
  // Outside the `try`, since a runtime with no `TextDecoder` is not the client's fault.
  utf8 ??= new TextDecoder('utf-8', STRICT)
  if (charset === 'utf-8') return utf8
  try {
    return new TextDecoder(charset, STRICT)
  } catch {
    throw new HttpError(415, `Unknown charset "${charset}"`)
  }
}

export function misencoded(charset = 'utf-8'): HttpError {
  return new HttpError(
    400,
    `The body is not valid ${charset.toUpperCase()}. Check its encoding and declared charset`,
  )
}
