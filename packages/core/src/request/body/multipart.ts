// Loaded only when a multipart body arrives. The runtimes' own parsers each refuse different forms.
// multipasta finds the parts. Its reader of their headers is not used: that refuses padding after a
// boundary, throws on a Latin-1 `filename*`, and turns bytes that it cannot decode into U+FFFD.
import { make as findAll } from 'multipasta/Search'
import { HttpError } from '../../base/http-error.ts'
import { decode, decodeBody } from './charset.ts'
import { parametersOf, parseContentType } from './content-type.ts'
import { checkFieldCount, type FormField } from './form-field.ts'
import { decodeField } from './urlencoded.ts'

const [CR, LF, DASH] = [13, 10, 45]
const MAX_BOUNDARY = 256
const MAX_HEADERS = 16 * 1024

function malformed(reason: string): HttpError {
  return new HttpError(400, `The multipart body is malformed: ${reason}`)
}

export function parseMultipart(bytes: Uint8Array, type: string): FormField[] {
  const boundary = parametersOf(type).get('boundary')
  if (!boundary || boundary.length > MAX_BOUNDARY) throw malformed('it has no usable boundary')
  return splitParts(bytes, boundary).map(toField)
}

/** What lies between the delimiters, without the preamble and the epilogue. */
function splitParts(whole: Uint8Array, boundary: string): Uint8Array[] {
  const bytes = whole[0] === 0xef && whole[1] === 0xbb ? whole.subarray(3) : whole
  const delimiter = `\r\n--${boundary}`
  // The first delimiter needs no line break before it, so the search is given one.
  const lead = Uint8Array.of(CR, LF)
  const lengths = [-lead.length]
  const search = findAll(delimiter, (index, chunk) => {
    checkFieldCount(index - 1)
    lengths[index] = (lengths[index] ?? 0) + chunk.length
  })
  search.write(lead)
  search.write(bytes)
  search.end()

  const parts: Uint8Array[] = []
  let end = lengths[0] ?? 0
  for (const length of lengths.slice(1)) {
    const start = end + delimiter.length
    if (bytes[start] === DASH && bytes[start + 1] === DASH) return parts
    end = start + (length ?? 0)
    parts.push(bytes.subarray(start, end))
  }
  throw malformed('it has no closing boundary, or its lines do not end in CRLF')
}

function toField(part: Uint8Array): FormField {
  const { headers, content } = splitPart(part)
  const disposition = parametersOf(headers.get('content-disposition') ?? '')
  const name = textOf(disposition, 'name')
  if (name === undefined) throw malformed('a part has no name')

  const type = headers.get('content-type')
  const fileName = textOf(disposition, 'filename')
  if (fileName !== undefined) {
    return [name, new File([content], fileName, { type: type ?? 'text/plain' })]
  }
  return [name, decodeBody(content, parseContentType(type).charset), type]
}

function splitPart(part: Uint8Array): { headers: Map<string, string>; content: Uint8Array } {
  const isBreak = (at: number) => part[at] === CR && part[at + 1] === LF
  // A part with no content may give its blank line to the next delimiter.
  const isBlankLine = (at: number) => isBreak(at) && (isBreak(at + 2) || at + 2 === part.length)
  let end = 0
  while (!isBlankLine(end)) {
    if (++end > Math.min(part.length, MAX_HEADERS)) throw malformed("a part's headers do not end")
  }

  const [padding = '', ...lines] = decode(part.subarray(0, end)).split(/\r\n(?![ \t])/)
  if (padding.trim()) throw malformed('a part holds its own boundary')
  const headers = new Map<string, string>()
  for (const line of lines) {
    const colon = line.indexOf(':')
    if (colon < 0) throw malformed('a part has a header with no colon')
    headers.set(line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim())
  }
  return { headers, content: part.subarray(end + 4) }
}

/** A parameter as RFC 8187 (`filename*=utf-8''…`) or a browser writes it. */
function textOf(parameters: Map<string, string>, name: string): string | undefined {
  const [, charset, encoded] = /^([^']+)'[^']*'(.*)$/.exec(parameters.get(`${name}*`) ?? '') ?? []
  if (encoded) return decodeField(encoded.replaceAll('+', '%2B'), charset?.toLowerCase())
  return parameters.get(name)?.replace(/%(22|0A|0D)/g, decodeURIComponent)
}
