import type { Answer, Recorded } from './answer.ts'

/** How to respond through a host's own objects, `Native`. `Result` is what its handlers return. */
export interface Sender<Native, Result> {
  /** Writes the answer, once the handler has settled. */
  send(native: Native, answer: Answer): Result
  /**
   * Hands an error to the host's error handler. Default: it is thrown. `thrown` differs from it
   * where the handler threw something else.
   */
  fail?(native: Native, error: Error, thrown?: unknown): Result
  /** Whether the answer may go out over HTTP/2, which has no connection headers. */
  mayBeHttp2?(native: Native): boolean
  /** Whether the app filters JSON. If so, `send` gets the value as `answer.json`. */
  filtersJson?(native: Native): boolean
  /** Sends a `Response` that the handler returned. Without this, a returned value is ignored. */
  sendResponse?(native: Native, response: Response, recorded: Recorded): Result
  /**
   * Called when `req.native` is first read, by a host that can be answered through it. Each call
   * of `recorded` gives what has been recorded on `res` since the one before.
   */
  lend?(native: Native, recorded: () => Recorded): Loan<Result>
  /**
   * Settles when the response has gone, or the connection has closed. Where that cannot be known of
   * a stream, it gives `undefined`, and the stream's own end counts.
   */
  untilSent?(native: Native, isStream: boolean): Promise<void> | undefined
  /** Closes the connection once the response has gone, since the app is shutting down. */
  hangUp?(native: Native): void
  /** Asks the runtime to stay alive for work that follows the response. */
  waitUntil?(native: Native, work: Promise<unknown>): void
  /** Takes an error that came after the response. Default: `console.error`. */
  report?(native: Native, error: Error): void
}

/** The host's own response, while a handler has `req.native` and so may answer through it. */
export interface Loan<Result = unknown> {
  /** What `req.native` gives. */
  native: unknown
  /** The status of the answer that the host has been given, if it has one. */
  status(): number | undefined
  /** Whether the host's response was taken, so that an answer may yet come. */
  isHeld(): boolean
  /** Whether the host has a status of 300 or above that it would send if nothing else responded. */
  turnsAway?(): boolean
  /** Whether the host's answer is whole and in memory, and can still be taken back. */
  isWhole?(): boolean
  /** A middleware has called `next()`, so its use of `req.native` no longer counts as responding. */
  release(): void
  /** Drops the host's answer if that can still be done, and makes a late one harmless. */
  takeBack(): void
  /** Lets the host's answer stand. */
  leave(): Result
  /** Reports an error beside an answer that stands. It must not throw. */
  fail(error: Error): Result
}
