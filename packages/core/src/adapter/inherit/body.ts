// The body of a route that inherits: what the app's parser made of it, or else a 415.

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
import {
  type BodyOrigin,
  bodyValue,
  formValue,
  sentBodyReader,
  typesOf,
} from '../../vars/read/body-vars.ts'
import { declaresFile } from '../../vars/read/upload.ts'
import { absentCheck } from '../../vars/text/check-sent.ts'
import {
  isNested,
  pairsOf,
  parsedObjectCheck,
  parsedValueCheck,
  valueAt,
} from '../../vars/text/parsed.ts'
import type { AppBody, AppValidator } from './app.ts'
import { once, underApp, withJudge } from './validator.ts'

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

  /** The value of a body var. */
  async read(origin: BodyOrigin, validator: AppValidator | undefined): Promise<unknown> {
    const req = this.#req
    const left = await this.#left
    if (left.verdict && origin.schema) {
      const { value } = await this.#data(origin)
      if (left.verdict.issues) return bodyValue(req, left.verdict)
      // The app's hooks have had the body since it passed, and what they did stands.
      const validate = validatorOf(withJudge(origin.schema, (value) => ({ value })))
      return bodyValue(req, await validate(value))
    }
    const readers = once(validator, origin, () => readersOf(origin, validator))
    if (readers.upload && !isParsed(left) && contentOf(req).type.media === MULTIPART) {
      this.#isUpload = true
      return readers.upload(req)
    }
    const { kind, value } = await this.#data(origin)
    return readers[kind](req, value)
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
    const takesForm = wanted.in === 'form' || wanted.orForm
    const kind = wanted.in === 'form' || (isForm && takesForm) ? 'form' : 'json'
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

interface Readers extends Record<Kind, Reader> {
  /** For a multipart form that no parser took, if the var declares a file. */
  upload: ((req: VarsRequest) => Promise<unknown>) | undefined
}

function readersOf(origin: BodyOrigin, validator: AppValidator | undefined): Readers {
  const schema = origin.schema && underApp(origin.schema, 'body', validator)
  const fields = Object.entries(origin.in === 'form' ? origin.fields : {}).map(
    ([name, each]) => [name, underApp(each, 'body', validator)] as const,
  )
  const judged = { ...origin, schema, fields: Object.fromEntries(fields) } as BodyOrigin
  const upload = declaresFile(origin) ? sentBodyReader(judged) : undefined
  if (!schema) {
    const checks = fields.map(([name, each]) => ({ name, check: parsedValueCheck(each, 'form') }))
    const form: Reader = async (req, parsed) => {
      const results = await validateAll(checks, ({ name, check }) => check(valueAt(parsed, name)))
      return formValue(req, checks, results)
    }
    return { json: form, form, upload }
  }
  const [validate, checkAbsent] = [validatorOf(schema), absentCheck(schema)]
  return {
    json: readerFor((value) => (value === undefined ? checkAbsent() : validate(value))),
    form: readerFor(parsedObjectCheck(schema, 'form')),
    upload,
  }
}

function readerFor(check: Validate): Reader {
  return async (req, parsed) => bodyValue(req, await check(parsed))
}
