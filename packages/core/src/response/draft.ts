import { byteLength } from '../base/encode.ts'
import type { Answer, HeaderLine } from './answer.ts'
import { ByteSource } from './byte-source.ts'

export type DraftBody = string | Uint8Array | ByteSource | null

/** All that a response needs to know of its request. */
export interface RequestFacts {
  readonly method: string
  readonly signal: AbortSignal
}

const NO_HEADERS: readonly HeaderLine[] = []
const DESCRIBES_BODY = /^content-(length|encoding|disposition|range)$/

/** What a `VarsResponse` has recorded so far. */
export class Draft {
  #request: RequestFacts | undefined
  #status: number | undefined
  #type: string | undefined
  /** Replaced and never changed in place, so that an earlier list can be put back. */
  #headers = NO_HEADERS
  /** The headers that outlive a throw. */
  #kept: readonly HeaderLine[] | undefined
  /** `undefined` until the handler answers. */
  #body: DraftBody | undefined
  #closed = false

  get status(): number | undefined {
    return this.#status
  }

  /** Aborts when the client goes away. A bare handler's response has none. */
  get signal(): AbortSignal | undefined {
    return this.#request?.signal
  }

  get isBlank(): boolean {
    return this.#body === undefined && this.#status === undefined
  }

  /** Ties the response to its request, before any middleware runs. */
  respondTo(request: RequestFacts): void {
    this.#request = request
    this.keepHeadersSoFar()
  }

  setStatus(status: number): void {
    this.#status = status
  }

  /** `name` is in lower case. */
  getHeader(name: string): string | undefined {
    if (name === 'content-type') return this.#type
    const lines = this.#headers.filter((line) => line.name === name)
    return lines.length > 0 ? lines.map((line) => line.value).join(', ') : undefined
  }

  setHeader(added: HeaderLine): void {
    if (added.name === 'content-type') this.#type = added.value
    else {
      const others = this.#headers.filter(({ name }) => added.append || name !== added.name)
      this.#headers = [...others, added]
    }
  }

  /** Records the one answer. `type` counts unless the handler has set its own. */
  answer(body: DraftBody, type?: string): void {
    if (this.#body === undefined && !this.#closed) {
      this.#body = body
      this.#type ??= type
      return
    }
    if (body instanceof ByteSource) body.cancel()
    // Once the response has gone, a throw could only become an unhandled rejection.
    if (!this.#closed) throw new Error('The response already has an answer. Is a return missing?')
  }

  /** Makes the headers recorded until now, which are middleware's, outlive a throw. */
  keepHeadersSoFar(): void {
    this.#kept = this.#headers
  }

  /** Forgets the status and body, and the headers that were not kept. */
  discard(): void {
    if (this.#body instanceof ByteSource) this.#body.cancel()
    const headers = this.#kept ?? this.#headers
    this.#headers = headers.filter(({ name }) => !DESCRIBES_BODY.test(name))
    this.#status = this.#type = this.#body = this.#kept = undefined
  }

  /** Marks that the host has its answer or its error. A later answer is dropped. */
  close(): void {
    this.#closed = true
  }

  toAnswer(): Answer {
    const status = this.#status ?? 200
    const body = this.#body ?? null
    const empty = status === 204 || status === 205 || status === 304
    const head = this.#request?.method === 'HEAD'
    const type = empty ? undefined : this.#type
    let headers = this.#headers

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
