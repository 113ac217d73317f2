import type { VarsRequest } from '../request/request.ts'
import type { Answerer } from '../response/ending.ts'

/** The app's error for a request that was answered twice, or not at all. */
export function wrongAnswerer({ method, path }: VarsRequest, answerer: Answerer): Error {
  const mistake =
    answerer === 'both'
      ? 'answered both on res and through the host. Keep one answer'
      : 'ended with no answer. Is an await missing? ' +
        'Answer with res.json(), res.end() or the like; a returned value is not sent'
  return new Error(`${method} ${path} ${mistake}`)
}
