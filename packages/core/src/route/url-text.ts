// The inverse of a var's parser: from a value to the text that gives it back.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { itemOf, jsonSchemaOf, listOf, VENDOR } from '../param/traits.ts'
import { split } from '../param/wrappers.ts'

/** The texts to send for a var, or `undefined` if none would give `value` back. */
export function toTexts(
  value: unknown,
  schema: StandardSchemaV1 | undefined,
): string[] | undefined {
  const list = schema && listOf(schema)
  const given = list && Array.isArray(value) ? value : [value]
  const texts = given
    .filter((each) => each !== undefined && each !== '')
    .map((each) => toText(each, schema))
  if (!texts.every((text) => text !== undefined)) return undefined
  if (texts.length === 0) return texts
  if (schema && refuses(schema, list ? texts : texts[0])) return undefined
  if (!list?.separator) return texts

  const joined = texts.join(list.separator)
  const pieces = split(joined, list.separator)
  const comesBack = pieces.length === texts.length && pieces.every((each, at) => each === texts[at])
  return comesBack ? [joined] : undefined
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

/** Only `param` parsers are asked, since other schemas may be asynchronous or have effects. */
function refuses({ '~standard': standard }: StandardSchemaV1, input: unknown): boolean {
  return standard.vendor === VENDOR && 'issues' in standard.validate(input)
}
