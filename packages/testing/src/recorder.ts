import { VarsResponse } from '@withvars/core'
import { answerOf, toResponse } from '@withvars/core/adapter'
import { needGlobals } from './environment.ts'

/** A `VarsResponse` that a test can read back. */
export class Recorder extends VarsResponse {
  /**
   * What the client would get. Each call gives a new `Response`, though a stream can be read only
   * once. Throws if there is neither an answer nor a status.
   */
  result(): Response {
    const answer = answerOf(this)
    if (!answer) throw new Error('The handler has not responded. Is an await missing?')
    needGlobals('Response')
    return toResponse(answer)
  }
}

/**
 * A response for a direct call, of the class that handlers get in production.
 *
 * @example
 * const res = createRecorder()
 * res.json({ id: 7 })
 * const body = await res.result().json()
 */
export function createRecorder(): Recorder {
  return new Recorder()
}
