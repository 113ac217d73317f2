import type { RequestReader } from '../request/reader.ts'
import type { Answer } from '../response/answer.ts'

/** All that an adapter tells the core about its host. `Result` is what the host's handlers return. */
export interface Host<Native, Result> extends RequestReader<Native> {
  /** Writes the answer, once the handler has settled. */
  send(native: Native, answer: Answer): Result
  /** Hands an error to the host's error handler. Default: it is thrown. */
  fail?(native: Native, error: Error): Result
}
