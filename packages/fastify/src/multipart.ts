// Living beside @fastify/multipart, through the decorators and the parts that it documents.
import { HttpError } from '@withvars/core'
import { type HostBody, toJson } from '@withvars/core/adapter'
import type { FastifyRequest } from 'fastify'

interface Decorated {
  isMultipart?(): boolean
}

/** A field or a file, as `attachFieldsToBody: true` leaves it in `request.body`. */
interface Part {
  type: 'field' | 'file'
  value?: unknown
  valueTruncated?: boolean
  filename?: string
  mimetype: string
  file?: { truncated?: boolean }
  toBuffer(): Promise<Uint8Array<ArrayBuffer>>
}

/** Whether the app has the plugin, and the request is one for it. */
export function canBeMultipart(request: FastifyRequest): boolean {
  return (
    'isMultipart' in request && /^multipart\/form-data/i.test(`${request.headers['content-type']}`)
  )
}

export function isMultipart(request: FastifyRequest): boolean {
  return (request as Decorated).isMultipart?.() === true
}

/** Does what the plugin's own parser would, which `mount` has replaced. `request.file()` needs it. */
export function markMultipart(request: FastifyRequest): void {
  Object.assign(request, { isMultipart: () => true })
}

/** The form that the plugin has read into `request.body`, under either `attachFieldsToBody`. */
export async function attachedForm(body: object): Promise<HostBody> {
  // The plugin parses a field of the type JSON.
  const asSent = (entry: unknown) =>
    typeof entry === 'string' || entry instanceof Blob ? entry : toJson(entry)
  const fields = Object.entries(await attachedFields(body))
  const entries = fields.map(([name, entries]) => [name, [entries].flat().map(asSent)])
  return { value: Object.fromEntries(entries) }
}

/** The same form as an object, in which a name that repeats holds a list. */
export async function attachedFields(body: object): Promise<object> {
  const entries = Object.entries(body).map(async ([name, value]) => [
    name,
    await (Array.isArray(value)
      ? Promise.all(value.map((each) => toEntry(name, each)))
      : toEntry(name, value)),
  ])
  return Object.fromEntries(await Promise.all(entries))
}

async function toEntry(name: string, value: unknown): Promise<unknown> {
  // 'keyValues' keeps a file's bytes, but neither its name nor its type.
  if (value instanceof Uint8Array) {
    const type = 'application/octet-stream'
    return new File([value as Uint8Array<ArrayBuffer>], value.length > 0 ? 'blob' : '', { type })
  }
  if (!isPart(value)) return value
  if (value.valueTruncated || value.file?.truncated) {
    throw new HttpError(413, `The field "${name}" is larger than the limit`)
  }
  if (value.type === 'field' || value.value !== undefined) return toEntry(name, value.value)
  return new File([await value.toBuffer()], value.filename ?? '', { type: value.mimetype })
}

/** Each part leads back to the whole form, as no JSON that a client sends can. */
function isPart(value: unknown): value is Part {
  const { fields, fieldname } = Object(value)
  return [Object(fields)[fieldname]].flat().includes(value) && value !== undefined
}
