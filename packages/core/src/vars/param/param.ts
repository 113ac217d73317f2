import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import { copyData } from '../../base/copy.ts'
import {
  readBigint,
  readBoolean,
  readDate,
  readDateTime,
  readDecimal,
  readInteger,
} from './grammar.ts'
import { createSchema, type JsonSchema, type Traits } from './traits.ts'
import type { SentAs, TakesText, WireList, WireOf } from './types.ts'
import { type ListOptions, list, optional } from './wrappers.ts'

type Param<Value> = StandardSchemaV1<string, Value>

type ListInput<Item extends StandardSchemaV1> =
  StandardSchemaV1.InferInput<Item> | readonly StandardSchemaV1.InferInput<Item>[] | undefined

/** Inclusive bounds. */
interface Range<Bound> {
  min?: Bound | undefined
  max?: Bound | undefined
}

/** What a parser expects: in words for its validation error, and as JSON Schema. */
type Kind = [expected: string, description: JsonSchema]

/** `read` gives the value, or `undefined` to refuse the text. */
function parser<Value>(
  [expected, description]: Kind,
  read: (text: string) => Value | undefined,
): Param<Value> {
  return createSchema({
    validate(text) {
      const value = typeof text === 'string' ? read(text) : undefined
      return value === undefined ? { issues: [{ message: `Expected ${expected}` }] } : { value }
    },
    describe: () => copyData(description),
  })
}

function bounded<Value>(
  [expected, description]: Kind,
  { min, max }: Range<number | bigint> = {},
  read: (text: string) => Value | undefined,
  measure = (value: Value) => value as number | bigint,
): Param<Value> {
  const low = min ?? -Infinity
  const high = max ?? Infinity
  check(low <= high, `No value is at least ${low} and at most ${high}`)
  const isText = description.type === 'string'
  if (min !== undefined) expected += `, at least ${min}`
  if (max !== undefined) expected += `, at most ${max}`
  if (low > -Infinity) description[isText ? 'minLength' : 'minimum'] = Number(low)
  if (high < Infinity) description[isText ? 'maxLength' : 'maximum'] = Number(high)
  if (min === undefined && max === undefined) return parser([expected, description], read)
  return parser([expected, description], (text) => {
    const value = read(text)
    if (value === undefined) return undefined
    const size = measure(value)
    return size >= low && size <= high ? value : undefined
  })
}

/** Strict parsers for URL text, each a Standard Schema. */
export const param: {
  /**
   * Decimal digits with an optional `-`, up to 2^53−1.
   *
   * @example
   * const vars = { id: param.int({ min: 1 }) }
   */
  int(range?: Range<number>): Param<number> & SentAs<number>
  /**
   * A finite decimal number, such as `-0.25` or `1e-7`.
   *
   * @example
   * const vars = { latitude: param.number({ min: -90, max: 90 }) }
   */
  number(range?: Range<number>): Param<number> & SentAs<number>
  /**
   * Up to 100 decimal digits with an optional `-`.
   *
   * @example
   * const vars = { id: param.bigint({ min: 1n }) }
   */
  bigint(range?: Range<bigint | number>): Param<bigint> & SentAs<number>
  /**
   * `true` or `false` in any case, `1` or `0`.
   *
   * @example
   * const vars = { draft: from.query(param.boolean()) }
   */
  boolean(): Param<boolean> & SentAs<boolean>
  /**
   * A hyphenated UUID in either case. Gives lower case.
   *
   * @example
   * const vars = { id: param.uuid() }
   */
  uuid(): Param<string>
  /**
   * A real day as `YYYY-MM-DD`. Gives 00:00 UTC.
   *
   * @example
   * const vars = { day: param.date() }
   */
  date(): Param<Date>
  /**
   * RFC 3339 text with an offset or `Z`. A space may stand for the offset's `+`.
   *
   * @example
   * const vars = { since: from.query(param.dateTime()) }
   */
  dateTime(): Param<Date>
  /**
   * One of `values`, in the same case.
   *
   * @example
   * const vars = { order: from.query(param.oneOf(['asc', 'desc'])) }
   */
  oneOf<const Value extends string>(values: readonly Value[]): Param<Value> & SentAs<Value>
  /**
   * Text that `pattern` matches as a whole, whatever its flags.
   *
   * @example
   * const vars = { slug: param.match(/[a-z0-9-]+/) }
   */
  match(pattern: RegExp): Param<string>
  /**
   * Text whose length in code points is in range. With `blank`, `''` is a value and not absent.
   *
   * @example
   * const vars = { search: from.query(param.string({ max: 100 })) }
   */
  string(options?: Range<number> & { blank?: boolean | undefined }): Param<string>
  /**
   * A path that stays inside a folder: no `..` segment, leading `/`, drive letter, `\` or NUL.
   *
   * @example
   * route('GET /files/*file', { file: param.path() }, (req, res, { file }) => res.text(file))
   */
  path(): Param<string>
  /**
   * Makes a var optional: it may be absent, and is otherwise parsed by `schema`.
   *
   * @example
   * const vars = { page: from.query(param.optional(param.int())) }
   */
  optional<Input, Output, Wire = unknown>(
    schema: StandardSchemaV1<Input, Output> & SentAs<Wire>,
  ): StandardSchemaV1<Input | undefined, Output | undefined> & SentAs<Wire>
  /**
   * `schema`, or else `fallback`. Each request gets its own copy of a list, plain object or date.
   *
   * @example
   * const vars = { page: from.query(param.optional(param.int(), 1)) }
   */
  optional<Input, Output, Wire = unknown>(
    schema: StandardSchemaV1<Input, Output> & SentAs<Wire>,
    fallback: NoInfer<Exclude<Output, undefined>>,
  ): StandardSchemaV1<Input | undefined, Exclude<Output, undefined>> & SentAs<Wire>
  /**
   * An array of what `item` gives. It is empty for an absent var.
   *
   * @example
   * const vars = { ids: from.query(param.list(param.int(), { separator: ',' })) }
   */
  list<Item extends StandardSchemaV1, Separator extends string = never>(
    item: Item & NoInfer<TakesText<Item, Blob>>,
    // Any text fits, since `Separator` is not inferred in a call that names `Item`.
    options?: ListOptions & { separator?: Separator | (string & {}) | undefined },
  ): StandardSchemaV1<ListInput<Item>, StandardSchemaV1.InferOutput<Item>[]> &
    SentAs<WireList<WireOf<Item>, NoInfer<Separator>>>
} = {
  int: (range) => bounded(['an integer', { type: 'integer' }], range, readInteger),

  number: (range) => bounded(['a decimal number', { type: 'number' }], range, readDecimal),

  bigint: (range) =>
    bounded(['an integer of up to 100 digits', { type: 'integer' }], range, readBigint),

  boolean: () => parser(['true, false, 1 or 0', { type: 'boolean' }], readBoolean),

  uuid: () =>
    parser(['a UUID', { type: 'string', format: 'uuid' }], (text) =>
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text.toLowerCase() : undefined,
    ),

  date: () => parser(['a date as YYYY-MM-DD', { type: 'string', format: 'date' }], readDate),

  dateTime: () =>
    parser(
      ['a time such as 2024-02-29T12:00:00Z', { type: 'string', format: 'date-time' }],
      readDateTime,
    ),

  oneOf(values) {
    check(Array.isArray(values) && values.length > 0, 'param.oneOf() takes an array of strings')
    const kind: Kind = [`one of: ${values.join(', ')}`, { type: 'string', enum: values }]
    return parser(kind, (text) => values.find((value) => value === text))
  },

  match(pattern) {
    // `^` and `$` would match at a line break under the m flag, and g and y make `test` stateful.
    const flags = pattern.flags.replace(/[gy]/g, '')
    const whole = new RegExp(`(?<![^])(?:${pattern.source})(?![^])`, flags)
    // JSON Schema has no flags, and a pattern that needs one would be a false description.
    const described = /[isv]/.test(flags) ? {} : { pattern: `^(?:${pattern.source})$` }
    const kind: Kind = [`a match of ${pattern}`, { type: 'string', ...described }]
    return parser(kind, (text) => (whole.test(text) ? text : undefined))
  },

  string(options) {
    const kind: Kind = ['text of a length', { type: 'string' }]
    const schema = bounded(kind, options, String, (text) => [...text].length)
    const traits: Traits = { takesBlank: options?.blank }
    return { ...schema, '~param': traits }
  },

  path: () =>
    parser(['a relative path with no "..", backslash or NUL', { type: 'string' }], (text) =>
      /^($|\/|[a-z]:)|[\\\0]|(^|\/)\.\.($|\/)/i.test(text) ? undefined : text,
    ),

  optional: optional as never,

  list: list as never,
}
