import { HttpError } from '../base/http-error.ts'
import type { Body } from './body.ts'
import { charsetOfBom, decode, misencoded } from './charset.ts'

const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

export async function readForm(body: Body): Promise<FormData> {
  const { media, charset } = body.type
  if (media !== URLENCODED && media !== MULTIPART) {
    throw body.wrongType(`${URLENCODED} or ${MULTIPART}`)
  }

  const loaded = await body.load()
  const { bytes, text, value } = loaded
  // The source is preferred to a parser's result, which has lost how the names were written.
  if (media === URLENCODED && (bytes || text !== undefined || !value)) {
    return parseUrlencoded(body.decode(loaded), (bytes && charsetOfBom(bytes)) ?? charset)
  }
  if (!bytes && value) {
    const form = value instanceof FormData ? value : flatten(value, '', new FormData())
    body.checkSize(() => [...form].join(''))
    if (hasReplacement(form)) throw misencoded()
    return form
  }
  return parseMultipart(bytes ?? (await body.bytes()), body.header as string)
}

/** `URLSearchParams` knows only UTF-8, and turns other escapes into U+FFFD. */
function parseUrlencoded(text: string, declared: string | undefined): FormData {
  const charset = declared?.startsWith('utf') ? undefined : declared
  // A run goes on past its escapes, since a Shift_JIS character can end in a plain ASCII byte.
  const decodeField = (field: string) =>
    field.replaceAll('+', ' ').replace(/%[\da-f]{2}[ -~]*/gi, (run) => {
      const binary = run.replace(/%([\da-f]{2})/gi, (_, hex) =>
        String.fromCharCode(Number.parseInt(hex, 16)),
      )
      const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0))
      return decode(bytes, charset)
    })
  const form = new FormData()
  for (const pair of text.split('&')) {
    const [name = '', ...value] = pair.split('=')
    if (pair) form.append(decodeField(name), decodeField(value.join('=')))
  }
  return form
}

async function parseMultipart(bytes: Uint8Array, type: string): Promise<FormData> {
  const response = new Response(bytes, { headers: { 'content-type': type } })
  const form = await response.formData().catch((cause) => {
    throw new HttpError(400, 'The multipart body is malformed, or has no boundary', { cause })
  })
  const sent = (byte: number, at: number) =>
    byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd
  if (hasReplacement(form) && !bytes.some(sent)) throw misencoded()
  return form
}

function hasReplacement(form: FormData): boolean {
  return [...form].flat().some((each) => /\ufffd/.test(typeof each === 'string' ? each : each.name))
}

/** Undoes a host parser's nesting: a list repeats its name, and an object adds `[key]`. */
function flatten(value: unknown, name: string, form: FormData): FormData {
  if (value instanceof Blob) form.append(name, value)
  else if (typeof value !== 'object' || value === null) form.append(name, `${value ?? ''}`)
  else {
    for (const [key, item] of Object.entries(value)) {
      const repeated = Array.isArray(value) && typeof item !== 'object'
      flatten(item, repeated ? name : name ? `${name}[${key}]` : key, form)
    }
  }
  return form
}
