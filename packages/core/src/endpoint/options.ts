import { check } from '../base/check.ts'
import { isStatus } from '../base/status.ts'
import type { Middleware } from './types.ts'

/** The options of `withVars` and `route`. */
export interface Options {
  /** Middleware, outermost first. It runs before vars are parsed. */
  use?: readonly Middleware[] | undefined
  /** The status when a var fails its schema. Default: 400. */
  invalidStatus?: number | undefined
  /** The largest request body in bytes, counted after decompression. Default: 1 MiB. */
  bodyLimit?: number | undefined
  /** `'throw'` hands an `HttpError` to the host's error handler. Default: `'respond'`. */
  errors?: 'respond' | 'throw' | undefined
}

export function checkOptions({ use, invalidStatus, bodyLimit, errors }: Options): void {
  check(
    use === undefined || (Array.isArray(use) && use.every((each) => typeof each === 'function')),
    'The option "use" must be an array of functions',
  )
  check(
    invalidStatus === undefined || isStatus(invalidStatus, 400, 599),
    `The option "invalidStatus" must be from 400 to 599, not ${invalidStatus}`,
  )
  check(
    bodyLimit === undefined || (typeof bodyLimit === 'number' && bodyLimit >= 0),
    `The option "bodyLimit" must be a number of bytes, not ${bodyLimit}`,
  )
  check(
    errors === undefined || errors === 'respond' || errors === 'throw',
    `The option "errors" must be 'respond' or 'throw', not ${errors}`,
  )
}
