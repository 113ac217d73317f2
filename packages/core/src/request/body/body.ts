import { byteLength } from '../../base/encode.ts'
import { HttpError } from '../../base/http-error.ts'
import type { MaybePromise } from '../../base/maybe-async.ts'
import { decodeBody, misencoded } from './charset.ts'
import { tooLarge } from './collect.ts'
import { type ContentType, parseContentType } from './content-type.ts'
import type { BodyInput, BodySource, HostBody } from './host-body.ts'
import { checkEncoding, inflate } from './inflate.ts'

/** A request's body. It is fetched from the host once, and every reader starts from that. */
export class Body {
  readonly header: string | undefined
  readonly type: ContentType
  /** The `Content-Encoding`, in lower case. */
  readonly encoding: string | undefined
  /** The `Content-Length`, or NaN. */
  readonly #declared: number
  readonly #input: BodyInput
  #received: Promise<HostBody> | undefined
  /** What was received, once it has passed its checks. */
  #loaded: HostBody | undefined

  constructor(input: BodyInput) {
    this.#input = input
    this.header = input.header('content-type')
    this.type = parseContentType(this.header)
    const encoding = input.header('content-encoding')?.toLowerCase()
    this.encoding = encoding === 'identity' ? undefined : encoding
    this.#declared = Number(input.header('content-length'))
  }

  get isJson(): boolean {
    return this.type.media === 'application/json' || this.type.media.endsWith('+json')
  }

  get declaresContent(): boolean {
    return this.#declared > 0
  }

  /** The length after decompression, where the headers give it. Otherwise NaN. */
  #length(): number {
    return this.encoding ? Number.NaN : this.#declared
  }

  get limit(): number {
    return this.#input.limit
  }

  /** The limit before decompression. Compression makes random bytes slightly longer. */
  get wireLimit(): number {
    return this.encoding ? Math.ceil(this.limit * 1.01) + 1024 : this.limit
  }

  /** The host's stream, if there is still one to read. Any other reader then finds the body gone. */
  take(): BodySource | undefined {
    if (this.#received || this.#declared === 0 || this.#declared > this.wireLimit) return undefined
    const source = this.#input.stream?.()
    if (source) this.#received = Promise.resolve({})
    return source
  }

  /** The host's body, decompressed and within the limit. */
  load(): Promise<HostBody> {
    return this.use((loaded) => loaded)
  }

  /** As `load().then(next)`, with one promise fewer. */
  use<Value>(next: (loaded: HostBody) => MaybePromise<Value>): Promise<Value> {
    this.#received ??= this.#receive()
    return this.#received.then((body) => {
      this.#loaded ??= this.#checked(body)
      return next(this.#loaded)
    })
  }

  async text(): Promise<string> {
    return this.decode(await this.load())
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    const { bytes } = await this.load()
    if (!bytes) throw this.#gone()
    // A copy, because the caller may change it and a Buffer may share its memory with others.
    return new Uint8Array(bytes)
  }

  /** Lets the host's later hooks see the parsed body. */
  share(value: unknown): void {
    this.#input.share?.(value)
  }

  decode({ bytes, text, edited }: HostBody): string {
    if (edited && text !== undefined) return text
    if (bytes) return decodeBody(bytes, this.type.charset)
    if (text === undefined) throw this.#gone()
    this.checkIntact(text)
    return text.replace(/^\ufeff/, '')
  }

  /**
   * Host parsers put U+FFFD in place of bytes that they cannot decode. One that the client really
   * sent leaves the text as long as was declared.
   */
  checkIntact(text: string): void {
    if (text.includes('\ufffd') && byteLength(text) !== this.#length()) throw misencoded()
  }

  /** Where a parser kept no bytes and no length was declared, what it did keep is measured. */
  checkSize(kept: () => string): void {
    if (!this.#length() && byteLength(kept()) > this.limit) throw tooLarge()
  }

  wrongType(expected: string): HttpError {
    return new HttpError(415, `Expected Content-Type ${expected}, not "${this.type.media}"`)
  }

  #receive(): Promise<HostBody> {
    const { limit, wireLimit, encoding } = this
    if (this.#declared > wireLimit) return Promise.reject(tooLarge())
    // Host parsers make `{}` of an empty body.
    if (this.#declared === 0) return Promise.resolve({ bytes: new Uint8Array() })
    try {
      const received = Promise.resolve(this.#input.read(wireLimit))
      return encoding ? received.then((body) => inflated(body, encoding, limit)) : received
    } catch (error) {
      return Promise.reject(error)
    }
  }

  #checked(body: HostBody): HostBody {
    if (body.bytes && body.bytes.length > this.limit) throw tooLarge()
    const { text, value } = body
    if (text === undefined || body.edited) return body
    this.checkSize(() => text)
    if (text !== value) return body
    return this.#isJsonString(text) ? { ...body, text: undefined } : { ...body, value: undefined }
  }

  /** A parser's string is either the text of a JSON body or, if that was quoted, its value. */
  #isJsonString(text: string): boolean {
    if (!this.isJson) return false
    return this.#length()
      ? this.#length() >= byteLength(JSON.stringify(text))
      : !/^\s*[[{]/.test(text)
  }

  #gone(): Error {
    const hint = this.#input.keepBytesHint ?? ''
    return new Error(`The body was already read, and its exact bytes were not kept. ${hint}`.trim())
  }
}

/** With no declared length, only a read can tell. */
export async function isEmpty(body: Body): Promise<boolean> {
  if (body.declaresContent) return false
  const { bytes, text, value } = await body.load()
  return bytes ? bytes.length === 0 : (text ?? value ?? '') === ''
}

async function inflated(body: HostBody, encoding: string, limit: number): Promise<HostBody> {
  if (body.inflated) return body
  if (body.inflated === false) checkEncoding(encoding)
  return body.bytes ? { ...body, bytes: await inflate(body.bytes, encoding, limit) } : body
}
