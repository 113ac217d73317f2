import type { VarsRequest } from '../request/request.ts'

export function noAnswer({ method, path }: VarsRequest): Error {
  return new Error(
    `${method} ${path} ended with no answer. Is an await missing? ` +
      'Answer with res.json(), res.end() or the like; a returned value is not sent',
  )
}

export function answeredTwice({ method, path }: VarsRequest): Error {
  return new Error(`${method} ${path} answered both on res and through the host. Keep one answer`)
}
