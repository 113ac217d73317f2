import { redirectOf } from '../base/errors.ts'
import { ignore } from '../base/maybe-async.ts'
import type { Recorded } from './answer.ts'
import type { Draft } from './draft.ts'
import { unframed } from './finish.ts'
import type { Loan } from './sender.ts'
import { open } from './stream/source.ts'
import { StreamBody } from './stream/stream-body.ts'

/** Who has answered: `res`, the host's own response, or a `Response` that was returned. */
type Answerer = 'res' | 'host' | 'returned' | 'nobody' | 'both'

/**
 * Decides how a request ends. A handler may answer on `res`, through the host's own response, or by
 * returning a `Response`. Only this class looks at all three.
 */
export class Ending {
  readonly #draft: Draft
  /** The `Response` that the handler or a middleware returned. */
  returned: Response | undefined
  /** The host's own response, from the first read of `req.native` on. */
  loan: Loan | undefined

  constructor(draft: Draft) {
    this.#draft = draft
  }

  /** The status of an answer that does not go through `res`. */
  get otherStatus(): number | undefined {
    return this.returned?.status ?? this.loan?.status()
  }

  /** Whether it is too late to answer on `res`. */
  get isAnsweredElsewhere(): boolean {
    return this.otherStatus !== undefined
  }

  /** Whether a response has been given, and not only a status. */
  get hasResponse(): boolean {
    return this.#draft.body !== undefined || this.isAnsweredElsewhere
  }

  get isAnswered(): boolean {
    return !this.#draft.isBlank || this.isAnsweredElsewhere
  }

  /** Whether there is a status of 300 or above, on `res` or elsewhere. */
  get turnsAway(): boolean {
    if ((this.#draft.status ?? 0) >= 300 || (this.otherStatus ?? 0) >= 300) return true
    return this.loan?.turnsAway?.() ?? false
  }

  /** Asked once the handler and all middleware have settled. */
  get answerer(): Answerer {
    if (this.isAnsweredElsewhere) {
      if (this.#draft.body !== undefined) return 'both'
      return this.returned ? 'returned' : 'host'
    }
    if (!this.#draft.isBlank) return 'res'
    return this.loan?.isHeld() ? 'host' : 'nobody'
  }

  /** The app's error for a request that has two responses, or none. */
  mistake(isTwo: boolean): Error {
    const { method, path } = this.#draft.request ?? {}
    const mistake = isTwo
      ? 'responded both on res and through req.native or a returned Response. Keep one'
      : 'ended with no answer. Is an await missing? ' +
        'Respond with res.json(), res.end() or the like; a returned value is not sent'
    return new Error(`${method} ${path} ${mistake}`)
  }

  /** Gives what `req.native` holds. From the first call on, the host's response is watched. */
  borrow(lend: (recorded: () => Recorded) => Loan): unknown {
    this.loan ??= lend(() => this.#handOver())
    return this.loan.native
  }

  /** Takes what the handler returned as the answer, if the host can send it. */
  handlerReturned(value: unknown): void {
    if (value && this.#draft.request?.takesResponse && isResponse(value)) this.returned = value
  }

  /** What a middleware returns counts only if nothing inside it has answered. */
  middlewareReturned(value: unknown): void {
    if (this.#draft.body === undefined && !this.returned) this.handlerReturned(value)
  }

  /** A middleware has called `next()`. Its headers stay, and it no longer holds the host's response. */
  passOn(): void {
    this.#draft.headers.keep()
    if (!this.turnsAway) this.loan?.release()
  }

  /** Forgets every answer that can still be taken back. A redirect keeps the headers that were set. */
  discard(thrown?: unknown): void {
    if (redirectOf(thrown)) this.#draft.headers.keep()
    this.#draft.discard()
    this.#takeBack()
  }

  /** Ends with the answer on `res`. */
  endWithDraft(): Draft {
    this.#draft.onLateAnswer = ignore
    this.#takeBack()
    return this.#draft
  }

  /** Ends with the `Response` that was returned. */
  endWithReturned(): [Response, Recorded] {
    const recorded = this.#handOver()
    this.#draft.onLateAnswer = ignore
    return [this.#stoppable(this.returned as Response), recorded]
  }

  /** Leaves the answer to the host, which hears of a late one on `res` as a mistake. */
  endWithHost(): unknown {
    const loan = this.loan as Loan
    // The host may be waiting for an answer that only lacked an `await`.
    this.#draft.onLateAnswer = () => loan.fail(this.mistake(this.isAnsweredElsewhere))
    return loan.leave()
  }

  /** Ends with an error. Gives the loan if the host has an answer that could not be taken back. */
  endWithError(): Loan | undefined {
    this.#draft.onLateAnswer ??= ignore
    this.discard()
    return this.isAnsweredElsewhere ? this.loan : undefined
  }

  /** An event stream has no end of its own, so `HEAD` and shutdown must stop it, as they do one on `res`. */
  #stoppable(response: Response): Response {
    const body =
      response.headers.get('content-type')?.startsWith('text/event-stream') && response.body
    if (!body) return response
    const { request } = this.#draft
    const events = new StreamBody(open('Response', body), request?.signal)
    this.#draft.later.streams.push(events)
    if (request?.method === 'HEAD') events.cancel()
    return new Response(events.released ? null : events.stream, response)
  }

  #takeBack(): void {
    this.returned?.body?.cancel().catch(ignore)
    this.returned = undefined
    this.loan?.takeBack()
  }

  /** Gives up the status and headers, for another answer to carry, unless the request has ended. */
  #handOver(): Recorded {
    const { status, headers, onLateAnswer } = this.#draft
    if (onLateAnswer === ignore) return { status: undefined, headers: [] }
    return { status, headers: unframed(headers.take()) }
  }
}

/** `instanceof` alone misses a `Response` of another realm. */
export function isResponse(value: unknown): value is Response {
  if (typeof value !== 'object') return false
  return value instanceof Response || Object.prototype.toString.call(value) === '[object Response]'
}
