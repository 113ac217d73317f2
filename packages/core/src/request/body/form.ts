import type { Body } from './body.ts'
import { charsetOfBom, misencoded } from './charset.ts'
import { checkFieldCount, type FormField, isFormType, MULTIPART, URLENCODED } from './form-field.ts'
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
  const { bytes, text, value, edited } = loaded
  if (edited) return flatten(value, '', [])
  // The text as sent is preferred to a parser's result, which has lost how the names were written.
  if (media === URLENCODED && (bytes || text !== undefined || !value)) {
    return parseUrlencoded(body.decode(loaded), (bytes && charsetOfBom(bytes)) ?? charset)
  }
  if (!bytes && value) return fromParser(value, body)
  const { parseMultipart } = await import('./multipart.ts')
  return parseMultipart(bytes ?? (await body.bytes()), body.header as string)
}

function fromParser(value: unknown, body: Body): FormField[] {
  const fields = value instanceof FormData ? [...value] : flatten(value, '', [])
  checkFieldCount(fields.length)
  body.checkSize(() => fields.join(''))
  const texts = fields.flat().map((each) => (typeof each === 'string' ? each : each?.name))
  if (texts.some((text) => text?.includes('\ufffd'))) throw misencoded()
  return fields
}

/** Undoes a host parser's nesting: a list repeats its name, and an object adds `[key]`. */
function flatten(value: unknown, name: string, fields: FormField[]): FormField[] {
  if (value instanceof Blob) fields.push([name, value as File])
  else if (typeof value !== 'object' || value === null) fields.push([name, `${value ?? ''}`])
  else {
    const repeated =
      Array.isArray(value) &&
      value.every((item) => typeof item !== 'object' || item instanceof Blob)
    for (const [key, item] of Object.entries(value)) {
      flatten(item, repeated ? name : name ? `${name}[${key}]` : key, fields)
    }
  }
  return fields
}
