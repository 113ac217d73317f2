// The inverse of `ObjectReader`: from an object to the pairs of a query that give it back.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ignore, isThenable } from '../../base/maybe-async.ts'
import { canRehearse, encode, fieldOf } from '../../schema/encode.ts'
import { innerOf } from '../param/traits.ts'
import { BadKey, MAX_DEPTH, nameIn } from './key-tree.ts'
import { ObjectReader } from './object-reader.ts'
import { isNested } from './parsed.ts'
import { toText } from './url-text.ts'

export type Pair = [key: string, text: string]

/** The writer gives `undefined` for a value that no query would give back. */
export function pairWriter(
  schema: StandardSchemaV1,
  name = '',
): (value: unknown) => Pair[] | undefined {
  // Made at first use, since a recursive schema may not be complete where its var is declared.
  let reader: ObjectReader | undefined
  return (value) => {
    reader ??= new ObjectReader(schema, 'query', name)
    return toPairs(value, schema, name, reader)
  }
}

function toPairs(
  value: unknown,
  schema: StandardSchemaV1,
  name: string,
  reader: ObjectReader,
): Pair[] | undefined {
  if (value === undefined) return []
  const inner = innerOf(schema)
  const input = encode(inner, value)
  try {
    const pairs = [...pairsOf(input, name, inner, 0)]
    if (!comesBack(input, reader.inputOf(pairs), false)) return undefined
    if (!canRehearse(inner)) return pairs
    const result = reader.check(pairs)
    if (isThenable(result)) result.then(ignore, ignore)
    else if (result.issues || !comesBack(value, result.value, true)) return undefined
    return pairs
  } catch (thrown) {
    if (thrown instanceof BadKey) return undefined
    throw thrown
  }
}

function* pairsOf(
  value: unknown,
  name: string,
  schema: StandardSchemaV1 | undefined,
  depth: number,
): Iterable<Pair> {
  if (value === undefined || value === null) return
  if (depth > MAX_DEPTH + 1) throw new BadKey(name, 'It is too deep')
  if (!isNested(value)) {
    const text = toText(value, schema)
    if (text === undefined) throw new BadKey(name, 'It has no text')
    yield [name, text]
    return
  }
  const isList = Array.isArray(value)
  // A repeated key is the usual way to write a list, but it cannot hold gaps, objects or one blank.
  const isRepeated = isList && [...value].every((each) => (each ?? '') !== '' && !isNested(each))
  for (const [key, given] of Object.entries(value)) {
    // No later index shows that the last item is missing, so it is written as a blank.
    const each = isList && Number(key) === value.length - 1 ? (given ?? '') : given
    const part = schema && fieldOf(schema, key)
    yield* pairsOf(each, isRepeated ? name : nameIn(name, key), part, depth + 1)
  }
}

function isEmpty(value: unknown): boolean {
  if (value === undefined || value === null) return true
  return isNested(value) && Object.values(value).every(isEmpty)
}

/**
 * Whether `back` holds all of `given`. `isParsed` says that `back` is the schema's output, in which
 * a transform may have turned text into anything.
 */
function comesBack(given: unknown, back: unknown, isParsed: boolean): boolean {
  if (given === undefined || (isParsed && typeof given === 'string')) return true
  if (isEmpty(given) && isEmpty(back)) return true
  if (Array.isArray(given)) {
    const list = Array.isArray(back) ? back : [back]
    return (
      list.length === given.length &&
      given.every((each, at) =>
        each === undefined && !isParsed
          ? list[at] === undefined
          : comesBack(each, list[at], isParsed),
      )
    )
  }
  if (isNested(given)) {
    if (Array.isArray(back) && !isParsed) return false
    return Object.entries(given).every(([key, each]) =>
      comesBack(each, Object(back)[key], isParsed),
    )
  }
  if (given instanceof Date) return +given === +new Date(back as Date)
  return given !== null && back !== undefined && toText(given) === toText(back)
}
