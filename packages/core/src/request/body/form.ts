import type { Body } from './body.ts'
import { charsetOfBom, misencoded } from './charset.ts'
import { checkFieldCount, type FormField, isFormType, MULTIPART, URLENCODED } from './form-field.ts'
import type { HostBody } from './host-body.ts'
import { parseUrlencoded } from './urlencoded.ts'

export async function readForm(body: Body): Promise<FormData> {
  const form = new FormData()
  for (const [name, value] of await readFields(body)) form.append(name, value ?? '')
  return form
}

/** A form's fields, in the order sent. */
export async function readFields(body: Body): Promise<FormField[]> {
  const { media, charset } = body.type
  if (!isFormType(media)) throw body.wrongType(`${URLENCODED} or ${MULTIPART}`)

  const loaded = await body.load()
  const { bytes, edited } = loaded
  const parsed = parsedForm(body, loaded)
  if (parsed) return edited ? flatten(parsed) : fromParser(parsed, body)
  if (media === URLENCODED) {
    return parseUrlencoded(body.decode(loaded), (bytes && charsetOfBom(bytes)) ?? charset)
  }
  const { parseMultipart } = await import('./multipart.ts')
  return parseMultipart(bytes ?? (await body.bytes()), body.header as string)
}

/** The object that the app's parser or hook has left, if the fields must come from that. */
export function parsedForm(
  body: Body,
  { bytes, text, value, edited }: HostBody,
): object | undefined {
  if (edited) return value ?? {}
  // The form as sent is preferred to a parser's result, which has lost how the names were written.
  const isKept = bytes || (body.type.media === URLENCODED && text !== undefined)
  return isKept || !value ? undefined : value
}

function fromParser(value: object, body: Body): FormField[] {
  const fields = value instanceof FormData ? [...value] : flatten(value)
  checkFieldCount(fields.length)
  body.checkSize(() => fields.join(''))
  const texts = fields.flat().map((each) => (typeof each === 'string' ? each : each?.name))
  if (texts.some((text) => text?.includes('\ufffd'))) throw misencoded()
  return fields
}

/** Undoes a host parser's nesting: a list repeats its name, and an object adds `[key]`. */
export function flatten(given: unknown, name = '', fields: FormField[] = []): FormField[] {
  const value = textIfAny(given)
  if (value instanceof Blob) fields.push([name, value as File])
  else if (typeof value !== 'object' || value === null) fields.push([name, `${value ?? ''}`])
  else {
    const isList = Array.isArray(value)
    const repeated =
      isList && value.every((item) => typeof textIfAny(item) !== 'object' || item instanceof Blob)
    for (const [key, item] of Object.entries(value)) {
      // Middleware has unset this field. In a list, a blank keeps the place.
      if (item === undefined && !isList) continue
      flatten(item, repeated ? name : name ? `${name}[${key}]` : key, fields)
    }
  }
  return fields
}

/** The text that JSON would give for what a sanitiser has made, such as a date. Else the value itself. */
function textIfAny(value: unknown): unknown {
  const { toJSON } = Object(value)
  const json = typeof toJSON === 'function' ? toJSON.call(value) : value
  return typeof json === 'string' ? json : value
}
