// The body of a route that inherits: what the app's parser made of it, or else a 415.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { byteLength, toJson } from '../../base/encode.ts'
import { HttpError } from '../../base/http-error.ts'
import type { MaybePromise } from '../../base/maybe-async.ts'
import { contentOf, isEmpty as isEmptyBody } from '../../request/body/body.ts'
import { decodeBody } from '../../request/body/charset.ts'
import { tooLarge } from '../../request/body/collect.ts'
import { readForm } from '../../request/body/form.ts'
import { isFormType, MULTIPART } from '../../request/body/form-field.ts'
import { inspect } from '../../request/body/json.ts'
import type { VarsRequest } from '../../request/request.ts'
import { type Validate, validateAll, validatorOf } from '../../schema/validate.ts'
import { type BodyOrigin, bodyValue, formValue, typesOf } from '../../vars/read/body-vars.ts'
import type { SentReader } from '../../vars/read/inherited.ts'
import { checkFilesLeft, declaresFile, takesForm } from '../../vars/read/upload.ts'
import { absentCheck } from '../../vars/text/check-sent.ts'
import { withFilesOnly } from '../../vars/text/file-fields.ts'
import {
  isNested,
  pairsOf,
  parsedObjectCheck,
  parsedValueCheck,
  type TextRules,
  valueAt,
} from '../../vars/text/parsed.ts'
import type { AppBody, AppValidator } from './app.ts'
import { underApp } from './validator.ts'

type Kind = 'json' | 'form'

/** One request's body. */
export class InheritedBody {
  readonly #req: VarsRequest
  readonly #left: Promise<AppBody>
  #isUpload = false

  constructor(req: VarsRequest, left: MaybePromise<AppBody>) {
    this.#req = req
    this.#left = Promise.resolve(left)
  }

  /** The value of a body var, by the readers that were made for it. */
  async read(origin: BodyOrigin, readers: Readers): Promise<unknown> {
    const req = this.#req
    const left = await this.#left
    if (origin.schema && left.verdict?.schema === origin.schema) {
      const { value } = await this.#data(origin)
      const result = await left.verdict.result
      if (result.issues) return bodyValue(req, result)
      // The app's hooks have had the body since it passed, and what they did stands.
      const passed: Validate = () => ({ value })
      const validate = takesForm(origin) ? withFilesOnly(origin.schema, passed) : passed
      return bodyValue(req, await validate(value))
    }
    if (readers.upload && !isParsed(left) && contentOf(req).type.media === MULTIPART) {
      this.#isUpload = true
      return readers.upload(req)
    }
    if (readers.upload) checkFilesLeft(left.files, pairsOf(left.value))
    const { kind, value } = await this.#data(origin)
    return (readers[kind] as Reader)(req, value)
  }

  async json(): Promise<unknown> {
    return (await this.#data({ in: 'json' })).value
  }

  async form(): Promise<FormData> {
    if (this.#isUpload) return readForm(contentOf(this.#req))
    const form = new FormData()
    const { value } = await this.#data({ in: 'form' })
    for (const [name, each] of pairsOf(value)) form.append(name, each)
    return form
  }

  async text(): Promise<string> {
    const raw = await this.#raw()
    return typeof raw === 'string' ? raw : decodeBody(raw, contentOf(this.#req).type.charset)
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    const raw = await this.#raw()
    return typeof raw === 'string' ? new TextEncoder().encode(raw) : new Uint8Array(raw)
  }

  /** The parser's result, if it is of a kind that is wanted. Text and bytes are never parsed here. */
  async #data(wanted: Parameters<typeof typesOf>[0]): Promise<{ kind: Kind; value: unknown }> {
    const content = contentOf(this.#req)
    const { value, isEmpty } = await this.#parsed()
    const isForm = isFormType(content.type.media)
    const kind = wanted.in === 'form' || (isForm && takesForm(wanted)) ? 'form' : 'json'
    if (isEmpty) return { kind, value: isNested(value) ? value : undefined }

    // An app may have its JSON parser take other types, such as `application/csp-report`.
    const isData = isNested(value) || (content.isJson && !(value instanceof Uint8Array))
    if (isForm !== (kind === 'form')) throw content.wrongType(typesOf(wanted))
    if (!isData) throw notTaken(content.type.media, kind === 'form' ? 'a form' : 'JSON')
    if (kind === 'json') inspect(value, 0)
    return { kind, value }
  }

  async #raw(): Promise<string | Uint8Array> {
    const { value, isEmpty } = await this.#parsed()
    return isEmpty ? '' : rawOf(value, contentOf(this.#req).type.media)
  }

  async #parsed(): Promise<{ value: unknown; isEmpty: boolean }> {
    const req = this.#req
    const left = await this.#left
    const { value } = left
    if (req.header('content-length') === '0') return { value, isEmpty: true }
    if (isParsed(left)) {
      checkLimit(req, value)
      return { value, isEmpty: value === '' && !contentOf(req).isJson }
    }
    const content = contentOf(req)
    if (await isEmptyBody(content).catch(() => false)) return { value, isEmpty: true }
    throw notTaken(content.type.media)
  }
}

export function isParsed({ value, wasRead }: AppBody): boolean {
  return wasRead && value !== undefined
}

/** A parser's text or bytes. Those that it keeps beside an object have passed no sanitiser. */
export function rawOf(value: unknown, media: string): string | Uint8Array {
  if (typeof value === 'string' || value instanceof Uint8Array) return value
  throw notTaken(media, 'text or bytes')
}

function notTaken(media: string, as?: string): HttpError {
  const type = media ? `Content-Type "${media}"` : 'a body with no Content-Type'
  return new HttpError(415, `No parser of the app takes ${type}${as ? ` as ${as}` : ''}`)
}

/** The parser's limit stands in for the default. One that the route was given applies as well. */
function checkLimit(req: VarsRequest, value: unknown): void {
  const { limit } = req.bodyRules
  if (limit === undefined) return
  const declared = req.wire.encoding ? undefined : req.header('content-length')
  const isRaw = typeof value === 'string' || value instanceof Uint8Array
  if (Number(declared ?? byteLength(isRaw ? value : toJson(value))) > limit) throw tooLarge()
}

type Reader = (req: VarsRequest, parsed: unknown) => Promise<unknown>

/** One for each kind of body that the var takes. */
interface Readers extends Partial<Record<Kind, Reader>> {
  /** For a multipart form that no parser took, if the var declares a file. */
  upload?: ((req: VarsRequest) => Promise<unknown>) | undefined
}

export function jsonReaders(given: StandardSchemaV1, validator: AppValidator | undefined): Readers {
  return { json: jsonReader(underApp(given, 'body', validator)) }
}

export function varReaders(
  origin: BodyOrigin,
  validator: AppValidator | undefined,
  rules: TextRules,
  sentReader: SentReader,
): Readers {
  const schema = origin.schema && underApp(origin.schema, 'body', validator)
  const fields = Object.entries(origin.in === 'form' ? origin.fields : {}).map(
    ([name, each]) => [name, underApp(each, 'body', validator)] as const,
  )
  const judged = { ...origin, schema, fields: Object.fromEntries(fields) } as BodyOrigin
  const upload = declaresFile(origin) ? sentReader(judged) : undefined
  if (schema) {
    const form = readerFor(parsedObjectCheck(rules, schema, 'form'))
    return { json: jsonReader(schema, takesForm(origin)), form, upload }
  }
  const checks = fields.map(([name, each]) => ({
    name,
    check: parsedValueCheck(rules, each, 'form'),
  }))
  const form: Reader = async (req, parsed) => {
    const results = await validateAll(checks, ({ name, check }) => check(valueAt(parsed, name)))
    return formValue(req, checks, results)
  }
  return { form, upload }
}

function jsonReader(schema: StandardSchemaV1, orForm = false): Reader {
  const [run, checkAbsent] = [validatorOf(schema), absentCheck(schema)]
  const validate = orForm ? withFilesOnly(schema, run) : run
  return readerFor((value) => (value === undefined ? checkAbsent() : validate(value)))
}

function readerFor(check: Validate): Reader {
  return async (req, parsed) => bodyValue(req, await check(parsed))
}
