import { tooLarge } from './collect.ts'
import type { BodyInput, BodySource, HostBody } from './host-body.ts'

/** A request's body as the host has it, before any decoding. It is fetched once. */
export class WireBody {
  readonly input: BodyInput
  /** The `Content-Encoding`, in lower case. */
  readonly encoding: string | undefined
  /** The `Content-Length`, or NaN. */
  readonly declared: number
  /** The limit before decompression. Compression makes random bytes slightly longer. */
  readonly limit: number
  #received: Promise<HostBody> | undefined

  constructor(input: BodyInput) {
    this.input = input
    const encoding = input.header('content-encoding')?.toLowerCase()
    this.encoding = encoding === 'identity' ? undefined : encoding
    this.declared = Number(input.header('content-length'))
    this.limit = this.encoding ? Math.ceil(input.limit * 1.01) + 1024 : input.limit
  }

  receive(): Promise<HostBody> {
    this.#received ??= this.#fetch()
    return this.#received
  }

  /** The host's stream, if there is still one to read. Any other reader then finds the body gone. */
  take(): BodySource | undefined {
    if (this.#received || this.declared === 0 || this.declared > this.limit) return undefined
    const source = this.input.stream?.()
    if (source) this.#received = Promise.resolve({})
    return source
  }

  #fetch(): Promise<HostBody> {
    if (this.declared > this.limit) return Promise.reject(tooLarge())
    // Host parsers make `{}` of an empty body.
    if (this.declared === 0) return Promise.resolve({ bytes: new Uint8Array() })
    try {
      return Promise.resolve(this.input.read(this.limit, this.declared))
    } catch (error) {
      return Promise.reject(error)
    }
  }
}
