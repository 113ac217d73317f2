// The inverse of a var's parser: from a value to the text that gives it back.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ignore, isThenable } from '../../base/maybe-async.ts'
import { canRehearse, encode } from '../../schema/encode.ts'
import { partOf, takes } from '../../schema/shape.ts'
import { textValidator } from '../param/convert.ts'
import { innerOf, itemOf, jsonSchemaOf, listOf, VENDOR } from '../param/traits.ts'
import { split } from '../param/wrappers.ts'
import { keepsBlank, placesOf, takesBlank, wantsOf } from './wants.ts'

/** The texts to send for a var, or `undefined` if none would give `value` back. */
export function toTexts(
  value: unknown,
  schema: StandardSchemaV1 | undefined,
): string[] | undefined {
  const list = schema && listOf(schema)
  const wants = schema ? wantsOf(schema) : []
  if (schema && placesOf(wants) > 0 && Array.isArray(value)) return tupleTexts(schema, value)
  const isList = list || takes(wants, 'array')
  const given = isList && Array.isArray(value) ? value : [value]
  const isBlankKept = schema && keepsBlank(schema)
  const item = schema && (list || given !== value) ? itemOf(schema) : undefined
  const texts = given
    .filter((each) => each !== undefined && (each !== '' || isBlankKept))
    .map((each) => (item ? toTextFor(item, each) : toText(each)))
  if (!texts.every((text) => text !== undefined)) return undefined
  if (texts.length === 0) return texts
  if (schema && refuses(schema, list ? texts : texts[0])) return undefined
  if (!list?.separator) return texts

  const joined = texts.join(list.separator)
  const pieces = split(joined, list.separator)
  const comesBack = pieces.length === texts.length && pieces.every((each, at) => each === texts[at])
  return comesBack ? [joined] : undefined
}

/** An item that is left out is a blank, which keeps the others in their places. */
function tupleTexts(schema: StandardSchemaV1, value: unknown[]): string[] | undefined {
  const wants = wantsOf(schema)
  const texts = Array.from(encode(innerOf(schema), value) as unknown[], (each, at) => {
    if (each !== undefined) return toText(each)
    return takesBlank(partOf(wants, at)) ? undefined : ''
  })
  return texts.every((text) => text !== undefined) ? texts : undefined
}

function toTextFor(schema: StandardSchemaV1, value: unknown): string | undefined {
  const input = encode(schema, value)
  const text = toText(input, schema)
  const isSettled = text === undefined || typeof value === 'string' || input !== value
  if (isSettled || !canRehearse(schema)) return text
  return givesBack(schema, text, value) ? text : undefined
}

/** Whether the schema makes `value` of `text`. True if that cannot be known. */
function givesBack(schema: StandardSchemaV1, text: string, value: unknown): boolean {
  try {
    const result = textValidator(schema)(text)
    if (isThenable(result)) {
      result.then(ignore, ignore)
      return true
    }
    if (result.issues) return false
    if (value instanceof Date && result.value instanceof Date) return +value === +result.value
    return (
      typeof result.value !== typeof value || typeof value === 'object' || result.value === value
    )
  } catch {
    return true
  }
}

export function toText(value: unknown, schema?: StandardSchemaV1): string | undefined {
  if (typeof value === 'string') return value.isWellFormed() ? value : undefined
  if (value instanceof Date) {
    const text: string | null = value.toJSON()
    return (schema && wantsTime(schema) ? text : text?.replace('T00:00:00.000Z', '')) ?? undefined
  }
  const plain = Number.isFinite(value) || typeof value === 'bigint' || typeof value === 'boolean'
  return plain ? `${value}` : undefined
}

function wantsTime(schema: StandardSchemaV1): boolean {
  try {
    return jsonSchemaOf(itemOf(schema), 'input', { target: 'draft-2020-12' }).format === 'date-time'
  } catch {
    return false
  }
}

/** Whether a `param` parser refuses the texts as a whole, as a list does that is too long. */
function refuses({ '~standard': standard }: StandardSchemaV1, input: unknown): boolean {
  return standard.vendor === VENDOR && 'issues' in standard.validate(input)
}
