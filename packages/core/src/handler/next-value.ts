import { isError } from '../base/errors.ts'
import { asHttpError, HttpError } from '../base/http-error.ts'
import { isStatus } from '../base/status.ts'

/**
 * Throws if what a middleware passed to `next` refuses the request, as it would on Express. Any
 * other value is taken for the result in `.then(next)`.
 */
export function throwIfRefusal(passed: unknown): void {
  if (!passed) return
  if (isError(passed) || typeof passed === 'string') throw passed
  if (isStatus(passed, 400, 599)) throw new HttpError(passed)

  const { status, statusCode, message } = Object(passed)
  const refused = [status, statusCode].map(toNumber).find((each) => isStatus(each, 400, 599))
  if (refused) throw asHttpError(passed) ?? new HttpError(refused, undefined, { cause: passed })
  if (message !== undefined && message !== null) throw passed
}

function toNumber(value: unknown): unknown {
  return typeof value === 'string' ? Number(value) : value
}
