// The rules that a query, a form, headers and cookies share: from the text sent to a var's value.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { reword } from '../../base/issues.ts'
import { andThen, type MaybePromise } from '../../base/maybe-async.ts'
import { coercesToText } from '../../schema/inspect.ts'
import { type Result, validatorOf } from '../../schema/validate.ts'
import { takesOne, textValidator, wantsOf } from '../param/convert.ts'
import { itemOf, listOf, traitsOf } from '../param/traits.ts'
import { split } from '../param/wrappers.ts'
import {
  fromCheckbox,
  fromTwins,
  isFilled,
  isNoEmptyFile,
  MISENCODED,
  type SentIn,
  type SentValue,
  wantsBoolean,
} from './sent-value.ts'

/** What was sent under one name. */
export interface Sent {
  values: SentValue[]
  /** Whether a key had `[]` or an index after the name. */
  asList?: boolean
  /** Whether a value's escapes are not UTF-8. */
  misencoded?: boolean
}

export type CheckSent = (sent: Sent | undefined) => MaybePromise<Result>

const refusal = (message: string): Result => ({ issues: [{ message }] })

export function createCheck(schema: StandardSchemaV1, place: SentIn): CheckSent {
  const validate = textValidator(schema)
  const checkAbsent = absentCheck(schema)
  const list = listOf(schema)
  const wants = wantsOf(schema)
  const isList = list !== undefined || (wants.item !== undefined && !takesOne(wants))
  const traits = traitsOf(itemOf(schema))
  const isBoolean = traits.isBoolean || wantsBoolean(wantsOf(itemOf(schema)))
  const isCheckbox = isBoolean && (place === 'query' || place === 'form')
  // Two header lines arrive joined by a comma.
  const isJoined = place === 'header' && isList && !list?.separator
  const isKept = traits.takesBlank ? isNoEmptyFile : isFilled

  return (sent) => {
    if (!sent) return checkAbsent()
    if (sent.misencoded) return refusal(MISENCODED)
    let given: SentValue[] = isCheckbox ? sent.values.map(fromCheckbox) : sent.values
    if (isJoined) given = split(given[0], ',') as string[]
    const values = given.every(isFilled) ? given : given.filter(isKept).map((each) => each ?? '')
    const first = values[0]
    if (first === undefined) return checkAbsent()
    if (isList || (wants.item && (sent.asList || values.length > 1))) return validate(values)
    if (!sent.asList && values.every((value) => value === first)) return validate(first)
    const ticked = isCheckbox && place === 'form' && !sent.asList && fromTwins(values)
    return ticked ? validate(ticked) : refusal('Expected one value, not a list')
  }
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
