// The rules that a query, a form, headers and cookies share: from the text sent to a var's value.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { reword } from '../../base/issues.ts'
import { andThen, type MaybePromise } from '../../base/maybe-async.ts'
import { coercesToText } from '../../schema/inspect.ts'
import { partOf, type Shape, takes } from '../../schema/shape.ts'
import { type Result, validatorOf } from '../../schema/validate.ts'
import { convertOne, textValidator } from '../param/convert.ts'
import { itemOf, jsonSchemaOf, listOf, traitsOf, VENDOR } from '../param/traits.ts'
import { split } from '../param/wrappers.ts'
import { withFilesOnly } from './file-fields.ts'
import { addValue, BadKey, createBranch } from './key-tree.ts'
import { ObjectInput } from './object-input.ts'
import {
  fromTwins,
  isFilled,
  isNoEmptyFile,
  isTick,
  MISENCODED,
  type SentIn,
  type SentValue,
} from './sent-value.ts'
import { keepsBlank, placesOf, takesOne, takesText, wantsOf } from './wants.ts'

/** What was sent under one name. */
export interface Sent {
  values: SentValue[]
  /** For each value whose key had brackets after the name, the index in them, or `''`. */
  bracketed?: string[] | undefined
  /** Whether a value's escapes are not UTF-8. */
  misencoded?: boolean
}

export type CheckSent = (sent: Sent | undefined) => MaybePromise<Result>

const refusal = (message: string): Result => ({ issues: [{ message }] })

export function createCheck(schema: StandardSchemaV1, place: SentIn): CheckSent {
  const checkAbsent = absentCheck(schema)
  const wants = wantsOf(schema)
  const isTuple = placesOf(wants) > 0 && !takesOne(wants)
  const checkValues = (isTuple ? tupleCheck : valuesCheck)(schema, place, checkAbsent)
  const check = place === 'form' ? withFilesOnly(schema, checkValues) : checkValues
  return (sent) => {
    if (!sent) return checkAbsent()
    return sent.misencoded ? refusal(MISENCODED) : check(sent)
  }
}

type Check = (sent: Sent) => MaybePromise<Result>

/** Makes the check for a var that takes one value, or a list of them. A blank is left out. */
function valuesCheck(
  schema: StandardSchemaV1,
  place: SentIn,
  checkAbsent: () => MaybePromise<Result>,
): Check {
  const validate = validatorOf(schema)
  const validateOne = textValidator(schema)
  const list = listOf(schema)
  const wants = wantsOf(schema)
  const takesList = takes(wants, 'array')
  const isList = list !== undefined || (takesList && !takesOne(wants))
  const item = itemOf(schema)
  const wantsOfOne = wantsOf(item)
  const isBoolean = isBooleanParam(item) || wantsBoolean(wantsOfOne)
  const isCheckbox = isBoolean && (place === 'query' || place === 'form')
  // Two header lines arrive joined by a comma.
  const isJoined = place === 'header' && isList && !list?.separator
  const isKept = keepsBlank(schema) ? isNoEmptyFile : isFilled

  const fromCheckbox = (value: SentValue) =>
    isTick(value) && !wantsOfOne.some(({ values }) => values?.includes(value ?? ''))
      ? 'true'
      : value

  return (sent) => {
    // The usual case is one piece of text, which none of the rules below would change.
    const only = sent.values.length === 1 && !sent.bracketed ? sent.values[0] : undefined
    if (only && typeof only === 'string' && !isList && !isCheckbox) return validateOne(only)
    let given = isCheckbox ? sent.values.map(fromCheckbox) : sent.values
    if (isJoined) given = split(given[0], ',') as string[]
    const values = given.every(isFilled) ? given : given.filter(isKept).map((each) => each ?? '')
    const first = values[0]
    if (first === undefined) return checkAbsent()
    if (isList || (takesList && (sent.bracketed || values.length > 1))) {
      return validate(list ? values : values.map((each, at) => convertOne(partOf(wants, at), each)))
    }
    if (!sent.bracketed && values.every((value) => value === first)) {
      return validateOne(first)
    }
    const ticked = isCheckbox && place === 'form' && !sent.bracketed && fromTwins(values)
    return ticked ? validateOne(ticked) : refusal('Expected one value, not a list')
  }
}

function isBooleanParam(schema: StandardSchemaV1): boolean {
  if (schema['~standard'].vendor !== VENDOR) return false
  return jsonSchemaOf(schema, 'input', { target: 'draft-2020-12' }).type === 'boolean'
}

/** Whether it wants a boolean, or a list of them, and not any text. */
function wantsBoolean(wants: Shape): boolean {
  const one = takes(wants, 'boolean') ? wants : partOf(wants, 0)
  return takes(one, 'boolean') && !takesText(one) && !takesText(wants)
}

/** Each item of a tuple has its own meaning, so it keeps its place, as it does in an object. */
function tupleCheck(
  schema: StandardSchemaV1,
  place: SentIn,
  checkAbsent: () => MaybePromise<Result>,
): Check {
  const validate = validatorOf(schema)
  const wants = wantsOf(schema)
  return ({ values, bracketed }) => {
    const given = place === 'header' ? `${values[0]}`.split(',').map((each) => each.trim()) : values
    const branch = createBranch('')
    for (const [at, value] of given.entries()) {
      addValue(branch, '', [{ name: bracketed?.[at] ?? '' }], value)
    }
    let input: unknown
    try {
      input = new ObjectInput(place === 'form').valueOf(branch, wants)
    } catch (thrown) {
      if (thrown instanceof BadKey) return refusal(thrown.message)
      throw thrown
    }
    return input === undefined ? checkAbsent() : validate(input)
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

/** Whether a schema made the value by passing `undefined` to `String`, `Number` or `Date`. */
function isCoerced(value: unknown): boolean {
  if (typeof value === 'string') return value.toLowerCase() === 'undefined'
  if (Array.isArray(value)) return value.length === 1 && isCoerced(value[0])
  return Number.isNaN(value instanceof Date ? value.getTime() : value)
}
