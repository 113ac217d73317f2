// Runs a resource's function around the rest of the request.
import { toJson } from '../../base/encode.ts'
import { bothErrors, redirectOf } from '../../base/errors.ts'
import { asHttpError } from '../../base/http-error.ts'
import { ignore } from '../../base/maybe-async.ts'
import { hasNoBody } from '../../base/status.ts'
import { type HeaderLine, statusBeside } from '../../response/answer.ts'
import { unframed } from '../../response/finish.ts'
import { JsonValue } from '../../response/json.ts'
import type { VarsResponse } from '../../response/response.ts'
import { recordReturned } from '../../response/returned.ts'
import { holdLastByte } from '../../response/stream/last-byte.ts'
import { StreamBody } from '../../response/stream/stream-body.ts'

/** How long a resource waits for the clean-up of a stream's source, in milliseconds. */
const RELEASE_WITHIN = 5000

const TWICE =
  'A resource called use() twice, perhaps because a library retried its callback. ' +
  'A request cannot be run again, so turn retries off'
const NEVER = 'A resource returned without calling use(). Write return use(value)'
const EARLY = 'A resource returned while use() was still running. Write return await use(value)'

type Use = (value: unknown) => Promise<{ status: number }>

/** Boxed, since anything can be thrown. */
type Failure = { error: unknown } | undefined

/** The rest of the request. */
export interface Rest {
  /** Later vars, the handler and the response's schema. If a var has responded, only the schema. */
  run(value: unknown): unknown
  /** Only the schema, for JSON that the resource itself has given. */
  checkResponse(): unknown
  hasResponded(): boolean
}

/**
 * Settles when the response may be sent. That is after `open` has closed the resource, unless the
 * response is streamed: then it is as soon as the handler is done, and the closing comes later.
 */
export function holdResource(
  open: (use: Use) => unknown,
  res: VarsResponse,
  rest: Rest,
): Promise<void> {
  let using: ReturnType<Use> | undefined
  let state: 'opening' | 'in use' | 'used' = 'opening'
  let isClosed = false
  let failure: Failure
  let misuse: Failure
  let sendNow = ignore
  /** The headers of a response that waits for the resource to close. */
  let answered: readonly HeaderLine[] | undefined

  function use(value: unknown): ReturnType<Use> {
    if (state !== 'opening' || isClosed) {
      misuse ??= { error: new Error(state === 'opening' ? NEVER : TWICE) }
      return handled(Promise.reject(misuse.error))
    }
    state = 'in use'
    using = handled(runRest(value))
    return using
  }

  async function runRest(value: unknown): ReturnType<Use> {
    const { ending, draft } = res
    let isSending = false
    try {
      await rest.run(value)
      checkOneAnswer(res)
      if (ending.returned) await recordReturned(res)
      // JSON that is kept as a value would otherwise fail only after a commit.
      if (draft.body instanceof JsonValue && !draft.request?.filtersJson) toJson(draft.body.value)
      // Such a status is complete without its stream, so it waits as any whole response does.
      const unsent = draft.body instanceof StreamBody && hasNoBody(statusOf(res)) && draft.body
      if (unsent) await cleanUp(unsent)
      const sending = isClosed || unsent ? undefined : untilSent(res)
      if (!sending) {
        answered = draft.headers.lines
        return { status: statusOf(res) }
      }
      // A resource inside this one closes first, and its failure is one for this to see.
      const inner = draft.later.closed ?? sending
      draft.later.closed = closed
      if (draft.body instanceof StreamBody) endAfter(closed, draft.body, res)
      isSending = true
      sendNow()
      await inner
      return { status: statusOf(res) }
    } catch (error) {
      failure = { error }
      // A stream that the handler recorded may have a cursor to close first.
      const { body } = draft
      if (!isSending && body instanceof StreamBody) await cleanUp(body)
      if (!isSending) ending.discard(error)
      throw error
    } finally {
      state = 'used'
    }
  }

  async function openAndClose(): Promise<void> {
    let own: Failure
    try {
      await open(use)
    } catch (error) {
      own = { error }
    }
    isClosed = true
    if (state === 'in use') {
      own ??= { error: new Error(EARLY) }
      await using?.catch(ignore)
    }
    own ??= misuse
    if (own && answered) discardAnswer(res, answered)
    if (own) throw failure ? combine(failure.error, own.error) : own.error
    // A failure stands even if the function has caught it.
    if (failure) throw failure.error
    if (!using && !rest.hasResponded()) throw new Error(NEVER)
    const pending = rest.checkResponse()
    if (pending) await pending
  }

  const closed = openAndClose()
  return new Promise((resolve, reject) => {
    sendNow = resolve
    closed.then(resolve, reject)
  })
}

function statusOf({ draft, ending }: VarsResponse): number {
  return statusBeside(ending.otherStatus ?? 200, draft.status)
}

/** Throws unless there is one response, so that a resource does not take the request for a success. */
function checkOneAnswer({ draft, ending }: VarsResponse): void {
  const { answerer } = ending
  if (answerer === 'nobody') draft.request?.signal.throwIfAborted()
  if (answerer === 'nobody' || answerer === 'both') throw ending.mistake(answerer === 'both')
}

/** Keeps only what the resource set while it closed. Its redirect would keep the handler's cookies too. */
function discardAnswer({ draft, ending }: VarsResponse, answered: readonly HeaderLine[]): void {
  const added = draft.headers.lines.filter((line) => !answered.includes(line))
  ending.discard()
  for (const line of added) if (!draft.headers.lines.includes(line)) draft.headers.set(line)
}

/** Settles when a streamed or native response no longer needs the resource. Else `undefined`. */
function untilSent({ draft, ending }: VarsResponse): Promise<void> | undefined {
  const { body, request } = draft
  if (body instanceof StreamBody) return handled(body.finished.finally(() => cleanUp(body)))
  const isHostSending = ending.answerer === 'host' && !ending.loan?.isWhole?.()
  return isHostSending ? request?.untilSent?.() : undefined
}

/** Keeps the client from seeing a complete body before the resource has closed. */
function endAfter(closed: Promise<void>, body: StreamBody, { draft }: VarsResponse): void {
  const { headers, request } = draft
  const length = () => Number(headers.get('content-length'))
  body.closed = closed
  body.encoder = holdLastByte(body.encoder, length)
  // There is no byte to hold back, so the end is marked as that of a body of unknown length.
  if (length() === 0 && request?.method !== 'HEAD') headers.lines = unframed(headers.lines)
}

/** A generator that is stuck in an `await` never cleans up, and must not hold a resource for ever. */
async function cleanUp(stream: StreamBody): Promise<void> {
  stream.cancel()
  if (!stream.released) return
  let timer: ReturnType<typeof setTimeout> | undefined
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, RELEASE_WITHIN)
  })
  await Promise.race([stream.released, timeUp])
  clearTimeout(timer)
}

/**
 * The error to pass on when `second` was thrown after `first`. An `HttpError`, a redirect or a wrapper
 * of `first` replaces it. Any other, such as a failure to close, must not hide it, so both are kept.
 */
function combine(first: unknown, second: unknown): unknown {
  const replaces = asHttpError(second) || redirectOf(second) || Object(second).cause === first
  return Object.is(first, second) || replaces ? second : bothErrors(first, second)
}

/** Prevents an unhandled rejection if nobody awaits the promise. Its error is reported elsewhere. */
function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(ignore)
  return promise
}
