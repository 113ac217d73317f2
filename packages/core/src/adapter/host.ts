import type { RequestReader } from '../request/reader.ts'
import type { Answer, Recorded } from '../response/answer.ts'
import type { Loan } from '../response/loan.ts'

/** All that an adapter tells the core about its host. `Result` is what the host's handlers return. */
export interface Host<Native, Result> extends RequestReader<Native> {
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
}
