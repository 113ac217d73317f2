import { check } from '../base/check.ts'
import { copyData } from '../base/copy.ts'
import { toJson } from '../base/encode.ts'
import { PROBLEM_TYPE } from '../base/http-error.ts'
import type { Answer, HeaderLine, Recorded } from './answer.ts'
import { ByteSource } from './byte-source.ts'
import { conditionalStatus } from './conditions.ts'
import { type DraftBody, finish, JsonValue, unframed } from './finish.ts'
import { HostAnswer, isResponse } from './host-answer.ts'

/** All that a response needs to know of its request. */
export interface RequestFacts {
  readonly method: string
  readonly signal: AbortSignal
  header(name: string): string | undefined
  /** Whether the host must serialise JSON itself, for the app's filters to apply. */
  readonly filtersJson?: boolean
  /** Whether the answer may go out over HTTP/2, which has no connection headers. */
  readonly mayBeHttp2?: boolean
  /** Whether the host can send a `Response` that a handler returns. */
  readonly takesResponse?: boolean
}

const JSON_TYPE = 'application/json; charset=utf-8'
const OF_CONNECTION = new Set([
  'connection',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'upgrade',
])
const NOT_JSON = ['undefined', 'function', 'symbol']
const NO_HEADERS: readonly HeaderLine[] = []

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
  /** Whether JSON is kept as a value, because a response schema is still to see it. */
  #checksJson = false
  #hostAnswer: HostAnswer | undefined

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

  get hasBody(): boolean {
    return this.#body !== undefined
  }

  /** `undefined` while nothing has touched the host's response. */
  get hostAnswer(): HostAnswer | undefined {
    return this.#hostAnswer
  }

  /** Whether the host can send a `Response` that a handler returns. */
  get takesResponse(): boolean {
    return this.#request?.takesResponse ?? false
  }

  /** Whether there is a status of 300 or above, here or with the host. */
  get turnsAway(): boolean {
    return (this.#status ?? 0) >= 300 || (this.#hostAnswer?.status ?? 0) >= 300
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
    // A handler that passes on an upstream answer's headers would make Node throw.
    if (OF_CONNECTION.has(added.name) && this.#request?.mayBeHttp2) return
    if (added.name === 'content-type') this.#type = added.value
    else if (this.#headers === NO_HEADERS) this.#headers = [added]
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
    this.#hostAnswer?.onLateAnswer?.()
    // Once the response has gone, a throw could only become an unhandled rejection.
    if (!this.#closed) throw new Error('The response already has an answer. Is a return missing?')
  }

  answerJson(value: unknown): void {
    if (!this.#checksJson && !this.#request?.filtersJson) this.answer(toJson(value), JSON_TYPE)
    else {
      check(!NOT_JSON.includes(typeof value), 'The value has no JSON form')
      // A copy, so that the handler's later changes are not sent, and a filter changes no original.
      this.answer(new JsonValue(copyData(value)), JSON_TYPE)
    }
  }

  expectJsonCheck(): void {
    this.#checksJson = true
  }

  /** The JSON that no response schema has seen, unless it is a problem document. */
  get uncheckedJson(): JsonValue | undefined {
    const body = this.#body
    const isUnchecked = body instanceof JsonValue && !body.isChecked
    return isUnchecked && !this.#type?.startsWith(PROBLEM_TYPE) ? body : undefined
  }

  /** Puts a response schema's output in place of `uncheckedJson`. */
  replaceJson(output: unknown): void {
    this.#body = this.#request?.filtersJson ? new JsonValue(output, true) : toJson(output)
  }

  /** Starts to watch for an answer that does not go through `res`. */
  expectHostAnswer(): HostAnswer {
    this.#hostAnswer ??= new HostAnswer()
    return this.#hostAnswer
  }

  /** Takes what a handler or middleware returned as the answer, if the host can send it. */
  noteReturned(value: unknown): void {
    if (value && this.takesResponse && isResponse(value)) this.expectHostAnswer().returned = value
  }

  /** Gives up the status and headers, for the host's answer to carry. */
  handOver(): Recorded {
    if (this.#closed && !this.#hostAnswer?.onLateAnswer) return { status: undefined, headers: [] }
    const type = this.#type ? [{ name: 'content-type', value: this.#type, append: false }] : []
    const headers = [...type, ...unframed(this.#headers)]
    this.#type = undefined
    this.#headers = NO_HEADERS
    return { status: this.#status, headers }
  }

  /** Makes a 304 of the answer if the request's conditions say so. False if they refuse it. */
  meetConditions(): boolean {
    const request = this.#request
    if (!request || !this.#headers.some(isValidator) || (this.#status ?? 200) >= 300) return true
    if (request.method !== 'GET' && request.method !== 'HEAD') return true
    const validators = {
      etag: this.getHeader('etag'),
      lastModified: this.getHeader('last-modified'),
    }
    const status = conditionalStatus(request, validators)
    if (status === 304) {
      this.#status = status
      this.#headers = withoutBodyHeaders(this.#headers)
    }
    return status !== 412
  }

  /** Makes the headers recorded until now, which are middleware's, outlive a throw. */
  keepHeadersSoFar(): void {
    this.#kept = this.#headers
  }

  /** Forgets the status and body, and the headers that were not kept. */
  discard(): void {
    if (this.#body instanceof ByteSource) this.#body.cancel()
    this.#hostAnswer?.takeBack()
    this.#headers = withoutBodyHeaders(this.#kept ?? this.#headers)
    this.#status = this.#type = this.#body = this.#kept = undefined
  }

  /** Marks that the host has its answer or its error. A later answer is dropped. */
  close(): void {
    this.#closed = true
  }

  toAnswer(): Answer {
    const status = this.#status ?? 200
    let body = this.#body ?? null
    if (body instanceof JsonValue && !this.#request?.filtersJson) body = toJson(body.value)
    const parts = { status, type: this.#type, headers: this.#headers, body }
    return finish(parts, this.#request?.method === 'HEAD')
  }
}

function isValidator({ name }: HeaderLine): boolean {
  return name === 'etag' || name === 'last-modified'
}

function withoutBodyHeaders(headers: readonly HeaderLine[]): HeaderLine[] {
  return headers.filter(({ name }) => !/^content-(length|encoding|disposition|range)$/.test(name))
}
