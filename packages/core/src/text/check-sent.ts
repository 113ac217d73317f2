// The rules that a query, a form, headers and cookies share: from the text sent to a var's value.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { reword } from '../base/issues.ts'
import { andThen, type MaybePromise } from '../base/maybe-async.ts'
import { itemOf, listOf, traitsOf } from '../param/traits.ts'
import { coercesToText } from '../schema/inspect.ts'
import { type Result, validatorOf } from '../schema/validate.ts'

/** What was sent under one name. */
export interface Sent {
  /** `null` is a key with no `=`. */
  values: (string | File | null)[]
  /** Whether a key had `[]` or an index after the name. */
  asList?: boolean
  /** Whether a value's escapes are not UTF-8. */
  misencoded?: boolean
}

export type CheckSent = (sent: Sent | undefined) => MaybePromise<Result>

const refusal = (message: string): Result => ({ issues: [{ message }] })

/** `hasCheckboxes` is for a query or a form, where `on` and a bare key mean true. */
export function createCheck(schema: StandardSchemaV1, hasCheckboxes: boolean): CheckSent {
  const validate = validatorOf(schema)
  const checkAbsent = absentCheck(schema)
  const isList = listOf(schema) !== undefined
  const isCheckbox = hasCheckboxes && traitsOf(itemOf(schema)).isBoolean

  return (sent) => {
    if (!sent) return checkAbsent()
    if (sent.misencoded) return refusal('Expected percent-escapes in UTF-8')
    const given = isCheckbox ? sent.values.map(fromCheckbox) : sent.values
    const values = given.every(isFilled) ? given : given.filter(isFilled)
    const first = values[0]
    if (first === undefined) return checkAbsent()
    if (isList) return validate(values)
    const isOne = !sent.asList && values.every((value) => value === first)
    return isOne ? validate(first) : refusal('Expected one value, not a list')
  }
}

function fromCheckbox(value: string | File | null): string | File {
  return value === null || (typeof value === 'string' && /^on$/i.test(value)) ? 'true' : value
}

/** A browser sends a file input that was left empty as a file with no name and no bytes. */
function isFilled(value: string | File | null): boolean {
  return typeof value === 'string' ? value !== '' : Boolean(value?.name || value?.size)
}

/** Asks the schema about `undefined`, so that its default applies. */
export function absentCheck(schema: StandardSchemaV1): () => MaybePromise<Result> {
  const validate = validatorOf(schema)
  const message = 'A value is required'
  if (coercesToText(schema)) return () => refusal(message)
  const hasFallback = traitsOf(schema).inner !== undefined
  return () =>
    andThen(validate(undefined), (result) => {
      if (result.issues)
        return { issues: [reword(result.issues[0] ?? { message }, { message, path: [] })] }
      return !hasFallback && isCoerced(result.value) ? refusal(message) : result
    })
}

/** What `String`, `Number` and `Date` make of `undefined`. */
function isCoerced(value: unknown): boolean {
  if (typeof value === 'string') return value.toLowerCase() === 'undefined'
  if (Array.isArray(value)) return value.length === 1 && isCoerced(value[0])
  return Number.isNaN(value instanceof Date ? value.getTime() : value)
}
