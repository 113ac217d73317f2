import { toJson } from '../base/encode.ts'
import type { Answer } from './answer.ts'
import { type DraftBody, finish } from './finish.ts'
import { HeaderList } from './headers.ts'
import { JsonValue } from './json.ts'
import { StreamBody } from './stream/stream-body.ts'

/** All that a response needs to know of its request. */
export interface RequestFacts {
  readonly method: string
  readonly path: string
  readonly signal: AbortSignal
  /** Aborts `signal`, where a host serves the request. */
  abort?(): void
  /** Settles when the host's own response has gone, if the host can tell. */
  untilSent?(): Promise<void> | undefined
  header(name: string): string | undefined
  /** Whether the host must serialise JSON itself, for the app's filters to apply. */
  readonly filtersJson?: boolean
  /** Whether the answer may go out over HTTP/2, which has no connection headers. */
  readonly mayBeHttp2?: boolean
  /** Whether the host can send a `Response` that a handler returns. */
  readonly takesResponse?: boolean
}

/** What goes on after the handler has settled. */
export interface Aftermath {
  /** Every stream that was recorded, sent or not. */
  readonly streams: StreamBody[]
  /** What was given to `res.after()`, until it is put in line to run. */
  readonly tasks: (() => Promise<unknown>)[]
  /** The closing of the resources that a streamed or native response keeps open. */
  closed?: Promise<void>
  /** Settles when all this is done. It gives false if a stream or a resource failed. */
  finished?: Promise<boolean>
}

/** What a `VarsResponse` has recorded so far: a status, headers and one body. */
export class Draft {
  /** `undefined` where a test calls a bare handler. */
  request: RequestFacts | undefined
  status: number | undefined
  readonly headers: HeaderList = new HeaderList()
  /** `undefined` until the handler answers. */
  body: DraftBody | undefined
  /** Set once the host has its answer or its error. It is called in place of taking a later one. */
  onLateAnswer: (() => void) | undefined

  /** Most requests have none. */
  aftermath: Aftermath | undefined

  /** The `aftermath`, which is created if there is none yet. */
  get later(): Aftermath {
    this.aftermath ??= { streams: [], tasks: [] }
    return this.aftermath
  }

  get isBlank(): boolean {
    return this.body === undefined && this.status === undefined
  }

  /** Records the one answer. `type` counts unless the handler has set its own. */
  answer(body: DraftBody, type?: string): void {
    if (body instanceof StreamBody) this.later.streams.push(body)
    if (this.body === undefined && !this.onLateAnswer) {
      this.body = body
      this.headers.type ??= type
      return
    }
    if (body instanceof StreamBody) {
      body.cancel()
      if (this.onLateAnswer) this.request?.abort?.()
    }
    // Once the response has gone, a throw could only become an unhandled rejection.
    if (this.onLateAnswer) this.onLateAnswer()
    else throw new Error('The response already has an answer. Is a return missing?')
  }

  /** Forgets the status, body and tasks, and the headers that were not kept. */
  discard(): void {
    if (this.body instanceof StreamBody) this.body.cancel()
    this.aftermath?.tasks.splice(0)
    this.headers.rollBack()
    this.status = this.body = undefined
  }

  toAnswer(): Answer {
    const { request, status = 200, headers } = this
    let body = this.body ?? null
    if (body instanceof JsonValue && !request?.filtersJson) body = toJson(body.value)
    const parts = { status, type: headers.type, headers: headers.lines, body }
    return finish(parts, request?.method === 'HEAD')
  }
}
