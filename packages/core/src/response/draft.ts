import type { VarsRequest } from '../request.ts'
import { ByteSource } from './byte-source.ts'

/** One header line. With `append` it joins what the host's middleware set; else it replaces that. */
export interface HeaderLine {
  /** In lower case. */
  name: string
  value: string
  append: boolean
}

/** A finished response, for an adapter to write out. */
export interface Answer {
  status: number
  /** The `Content-Type`, which is not among `headers`. */
  type: string | undefined
  headers: readonly HeaderLine[]
  /** `null` for HEAD, 204, 205 and 304, and after `end()` or `redirect()`. */
  body: string | Uint8Array | ReadableStream<Uint8Array> | null
}

export type DraftBody = string | Uint8Array | ByteSource | null

const NO_HEADERS: readonly HeaderLine[] = []
const DESCRIBES_BODY = /^content-(length|encoding|disposition|range)$/

export function byteLength(body: string | Uint8Array): number {
  return (typeof body === 'string' ? new TextEncoder().encode(body) : body).length
}

/** What a `VarsResponse` has recorded so far. */
export class Draft {
  request: VarsRequest | undefined
  status: number | undefined
  type: string | undefined
  /** Replaced and never changed in place, so that an earlier list can be put back. */
  headers: readonly HeaderLine[] = NO_HEADERS
  /** The headers that middleware had set when it last passed control on. They outlive a throw. */
  checkpoint: readonly HeaderLine[] | undefined
  /** `undefined` until the handler answers. */
  body: DraftBody | undefined
  /** Set once the host has its answer or its error. */
  closed = false

  get isBlank(): boolean {
    return this.body === undefined && this.status === undefined
  }

  /** Forgets the status and body, and the headers set since the checkpoint. */
  discard(): void {
    if (this.body instanceof ByteSource) this.body.cancel()
    const headers = this.checkpoint ?? this.headers
    this.headers = headers.filter(({ name }) => !DESCRIBES_BODY.test(name))
    this.status = this.type = this.body = this.checkpoint = undefined
  }

  toAnswer(): Answer {
    let { status = 200, type, headers, body = null } = this
    const empty = status === 204 || status === 205 || status === 304
    const head = this.request?.method === 'HEAD'
    if (empty) type = undefined

    // A wrong length hangs the client, so the handler's counts only where there is no way to know.
    const unknown = !empty && (body instanceof ByteSource || (head && body === null))
    if (!unknown && headers.length > 0) {
      headers = headers.filter(({ name }) => name !== 'content-length')
    }

    if (body instanceof ByteSource) {
      if (empty || head) body.cancel()
      return { status, type, headers, body: body.cancelled ? null : body.stream }
    }
    if (head && !empty && body !== null) {
      headers = [
        ...headers,
        { name: 'content-length', value: `${byteLength(body)}`, append: false },
      ]
    }
    return { status, type, headers, body: empty || head ? null : body }
  }
}
