import type { Answer } from '../response/answer.ts'
import type { VarsResponse } from '../response/response.ts'

/** What a response has recorded, or `undefined` if it has neither an answer nor a status. */
export function answerOf(res: VarsResponse): Answer | undefined {
  return res.draft.isBlank ? undefined : res.draft.toAnswer()
}
