import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { isSchema, validatorOf } from '../base/schema.ts'

type Param<Value> = StandardSchemaV1<string, Value>

/** Inclusive bounds. */
interface Range<Bound> {
  min?: Bound | undefined
  max?: Bound | undefined
}

export const VENDOR = 'withvars'

/** `read` gives the value, or `undefined` to refuse the text. */
function parser<Value>(expected: string, read: (text: string) => Value | undefined): Param<Value> {
  const validate = (text: unknown): StandardSchemaV1.Result<Value> => {
    const value = typeof text === 'string' ? read(text) : undefined
    return value === undefined ? { issues: [{ message: `Expected ${expected}` }] } : { value }
  }
  return { '~standard': { version: 1, vendor: VENDOR, validate } }
}

function bounded<Value>(
  expected: string,
  { min, max }: Range<number | bigint> = {},
  read: (text: string) => Value | undefined,
  measure = (value: Value) => value as number | bigint,
): Param<Value> {
  const low = min ?? -Infinity
  const high = max ?? Infinity
  check(low <= high, `No value is at least ${low} and at most ${high}`)
  if (min !== undefined) expected += `, at least ${min}`
  if (max !== undefined) expected += `, at most ${max}`
  return parser(expected, (text) => {
    const value = read(text)
    if (value === undefined) return undefined
    const size = measure(value)
    return size >= low && size <= high ? value : undefined
  })
}

function readNumber(text: string, form: RegExp, fits: (value: number) => boolean) {
  // Adding zero turns -0 into 0.
  const value = Number(text) + 0
  // Text that reads back the same is in the usual form, and is spared the slower test.
  return fits(value) && (`${value}` === text || form.test(text)) ? value : undefined
}

/** Strict parsers for URL text, each a Standard Schema. */
export const param: {
  /** Decimal digits with an optional `-`, up to 2^53−1. */
  int(range?: Range<number>): Param<number>
  /** A finite decimal number, such as `-0.25` or `1e-7`. */
  number(range?: Range<number>): Param<number>
  /** Up to 100 decimal digits with an optional `-`. */
  bigint(range?: Range<bigint | number>): Param<bigint>
  /** `true` or `false` in any case, `1` or `0`. */
  boolean(): Param<boolean>
  /** A hyphenated UUID in either case. Gives lower case. */
  uuid(): Param<string>
  /** A real day as `YYYY-MM-DD`. Gives 00:00 UTC. */
  date(): Param<Date>
  /** One of `values`, in the same case. */
  oneOf<const Value extends string>(values: readonly Value[]): Param<Value>
  /** Text that `pattern` matches as a whole, whatever its flags. */
  match(pattern: RegExp): Param<string>
  /** Text whose length in code points is in range. */
  string(length?: Range<number>): Param<string>
  /** A path that stays inside a folder: no `..` segment, leading `/`, drive letter, `\` or NUL. */
  path(): Param<string>
  /** `schema`, or an absent var. */
  optional<Input, Output>(
    schema: StandardSchemaV1<Input, Output>,
  ): StandardSchemaV1<Input | undefined, Output | undefined>
} = {
  int: (range) =>
    bounded('an integer', range, (text) => readNumber(text, /^-?\d+$/, Number.isSafeInteger)),

  number: (range) =>
    bounded('a decimal number', range, (text) =>
      readNumber(text, /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i, Number.isFinite),
    ),

  bigint: (range) =>
    bounded('an integer of up to 100 digits', range, (text) =>
      /^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined,
    ),

  boolean: () =>
    parser('true, false, 1 or 0', (text) =>
      /^(true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined,
    ),

  uuid: () =>
    parser('a UUID', (text) =>
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text.toLowerCase() : undefined,
    ),

  date: () =>
    parser('a date as YYYY-MM-DD', (text) => {
      // Date rolls 02-30 over into March, so the day must read back the same.
      const date = new Date(text)
      return /^\d{4}-/.test(text) && date.toJSON()?.slice(0, 10) === text ? date : undefined
    }),

  oneOf(values) {
    check(Array.isArray(values) && values.length > 0, 'param.oneOf() takes an array of strings')
    return parser(`one of: ${values.join(', ')}`, (text) => values.find((value) => value === text))
  },

  match(pattern) {
    // `^` and `$` would match at a line break under the m flag, and g and y make `test` stateful.
    const flags = pattern.flags.replace(/[gy]/g, '')
    const whole = new RegExp(`(?<![^])(?:${pattern.source})(?![^])`, flags)
    return parser(`a match of ${pattern}`, (text) => (whole.test(text) ? text : undefined))
  },

  string: (length) => bounded('text of a length', length, String, (text) => [...text].length),

  path: () =>
    parser('a relative path with no "..", backslash or NUL', (text) =>
      /^($|\/|[a-z]:)|[\\\0]|(^|\/)\.\.($|\/)/i.test(text) ? undefined : text,
    ),

  optional(schema) {
    check(isSchema(schema), 'param.optional() takes a schema, such as param.int()')
    const standard = schema['~standard']
    const inner = validatorOf(schema)
    const validate = (text: unknown) => (text === undefined ? { value: undefined } : inner(text))
    return { '~standard': { version: 1, vendor: standard.vendor, validate: validate as never } }
  },
}
