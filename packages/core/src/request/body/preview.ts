import { Body } from './body.ts'
import { flatten, readFields } from './form.ts'
import { isFormType } from './form-field.ts'
import type { BodyInput, HostBody } from './host-body.ts'
import { readJson } from './json.ts'
import { WireBody } from './wire-body.ts'

/** A body that was read early, for a host whose hooks inspect it before the handler runs. */
export interface Preview {
  /** JSON, a form's fields, text or bytes. `undefined` if the handler's reader will refuse it. */
  value: unknown
  /** The body for the handler, given what the hooks have made of `value`. */
  resume(current: unknown): Promise<HostBody>
}

/** It never rejects: a refusal waits for the handler's reader, and so comes after its guards. */
export async function previewBody(input: BodyInput): Promise<Preview> {
  const body = new Body(new WireBody(input))
  const isForm = isFormType(body.type.media)
  const value = await (isForm ? toRecord(body) : toValue(body)).catch(() => undefined)
  const fieldsAsSent = isForm ? flatten(value).flat() : []

  async function resume(current: unknown): Promise<HostBody> {
    const sent = { ...(await body.load()), inflated: true }
    if (value === undefined) return sent
    if (isForm)
      return { ...sent, value: current, edited: !isSame(flatten(current).flat(), fieldsAsSent) }
    if (current === undefined) return { bytes: new Uint8Array(), inflated: true }
    if (body.isJson) return { ...sent, value: current }
    if (current instanceof Uint8Array) return { bytes: current, inflated: true }
    return typeof current === 'string' ? { ...sent, text: current, edited: true } : sent
  }
  return { value, resume }
}

/** A file is the same only if it is that very object. */
function isSame(these: unknown[], those: unknown[]): boolean {
  return these.length === those.length && these.every((each, at) => each === those[at])
}

async function toValue(body: Body): Promise<unknown> {
  if (body.isJson) return readJson(body)
  return body.type.media.startsWith('text/') ? body.text() : (await body.load()).bytes
}

/** As Node's form parsers give it: a name that repeats holds a list. */
async function toRecord(body: Body): Promise<object> {
  const record: Record<string, unknown> = Object.create(null)
  for (const [name, sent] of await readFields(body)) {
    const [earlier, value] = [record[name], sent ?? '']
    if (Array.isArray(earlier)) earlier.push(value)
    else record[name] = earlier === undefined ? value : [earlier, value]
  }
  return record
}
