import { byteLength } from '../../base/encode.ts'
import { HttpError } from '../../base/http-error.ts'
import type { MaybePromise } from '../../base/maybe-async.ts'
import { decodeBody, misencoded } from './charset.ts'
import { tooLarge } from './collect.ts'
import { type ContentType, parseContentType } from './content-type.ts'
import type { HostBody } from './host-body.ts'
import { checkEncoding, inflate } from './inflate.ts'
import type { WireBody } from './wire-body.ts'

/** A request's body, decompressed and decoded. Every reader starts from this. */
export class Body {
  readonly wire: WireBody
  readonly header: string | undefined
  readonly type: ContentType
  #inflated: Promise<HostBody> | undefined
  /** What was received, once it has passed its checks. */
  #loaded: HostBody | undefined

  constructor(wire: WireBody) {
    this.wire = wire
    this.header = wire.input.header('content-type')
    this.type = parseContentType(this.header)
  }

  get isJson(): boolean {
    return this.type.media === 'application/json' || this.type.media.endsWith('+json')
  }

  get declaresContent(): boolean {
    return this.wire.declared > 0
  }

  /** The length after decompression, where the headers give it. Otherwise NaN. */
  #length(): number {
    return this.wire.encoding ? Number.NaN : this.wire.declared
  }

  get limit(): number {
    return this.wire.input.limit
  }

  /** The host's body, decompressed and within the limit. */
  load(): Promise<HostBody> {
    return this.use((loaded) => loaded)
  }

  /** As `load().then(next)`, with one promise fewer. */
  use<Value>(next: (loaded: HostBody) => MaybePromise<Value>): Promise<Value> {
    return this.#receive().then((body) => {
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
    this.wire.input.share?.(value)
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
    const { encoding } = this.wire
    const received = this.wire.receive()
    if (!encoding) return received
    this.#inflated ??= received.then((body) => inflated(body, encoding, this.limit))
    return this.#inflated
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
    const hint = this.wire.input.keepBytesHint ?? ''
    return new Error(`The body was already read, and its exact bytes were not kept. ${hint}`.trim())
  }
}

/** With no declared length, only a read can tell. */
export async function isEmpty(body: Body): Promise<boolean> {
  if (body.declaresContent) return false
  const { bytes, text, value } = await body.load()
  if (bytes) return bytes.length === 0
  if (text !== undefined || value !== undefined) return (text ?? value ?? '') === ''
  // Other code has read it and kept nothing, so only this header can show that there was a body.
  return !body.wire.input.header('transfer-encoding')
}

/** The one `Body` of a request, which keeps it without having to load this class. */
export function contentOf(req: { readonly wire: WireBody; content: Body | undefined }): Body {
  req.content ??= new Body(req.wire)
  return req.content
}

async function inflated(body: HostBody, encoding: string, limit: number): Promise<HostBody> {
  if (body.inflated) return body
  if (body.inflated === false) checkEncoding(encoding)
  return body.bytes ? { ...body, bytes: await inflate(body.bytes, encoding, limit) } : body
}
