import type { StandardSchemaV1 } from '@standard-schema/spec'

type Input<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>
type Output<Schema extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Schema>

type Spelt = string | number | bigint | boolean

/** `unknown` if text, or an `Also`, can become the schema's input. Otherwise a sentence, which is printed. */
export type TakesText<Schema extends StandardSchemaV1, Also = never> =
  unknown extends Input<Schema>
    ? unknown
    : [Fitting<Input<Schema>, Spelt | Also>] extends [never]
      ? 'This schema cannot take text, which is all that a request sends here. Use param.date(), from.queryObject() or a schema that converts'
      : unknown

type Fitting<Value, Fits> = Value extends readonly (infer Item)[]
  ? unknown extends Item
    ? Value
    : Extract<Item, Fits>
  : Extract<Value, Fits>

/**
 * Only a type: the value that a parser's text spells, for typed clients. It is a method, so that
 * one schema can still be assigned where another was inferred.
 */
export type SentAs<Wire> = { '~wire'?(value: Wire): void }

/** `unknown` for a schema that does not state it. */
export type OwnWire<Schema> = Schema extends SentAs<infer Wire> ? Wire : unknown

/**
 * A list, whose type remembers any separator that it has. That is in an optional key, so one list can be
 * assigned where another was inferred, while the compiler does not merge two into one type.
 */
export type WireList<Item, Separator extends string> = [Separator] extends [never]
  ? Item[]
  : Item[] & { [Key in `~separator ${Separator}`]?: true }

/** `never` if the list has none. */
type SeparatorOf<List, Key = keyof List> = Key extends `~separator ${infer Separator}`
  ? Separator
  : never

/**
 * What a client must pass for a value in this place. In the query it repeats a list's name, and anywhere
 * else joins the items with commas. So a list with another separator is text that the caller has joined,
 * and one with none is a single item, except in a header.
 */
export type SentIn<Wire, Place> = Wire extends readonly (infer Item)[]
  ? [SeparatorOf<Wire>] extends [never]
    ? Place extends 'query' | 'header'
      ? Wire
      : Item | [Item]
    : Place extends 'query'
      ? Item[]
      : string extends SeparatorOf<Wire>
        ? Item[] | string
        : SeparatorOf<Wire> extends ',' | ', '
          ? Item[]
          : string
  : Wire

/** What a typed client passes for a schema's input. */
export type WireOf<Schema> = Schema extends StandardSchemaV1
  ? unknown extends OwnWire<Schema>
    ? Sendable<Exclude<Input<Schema>, undefined>, Output<Schema>>
    : OwnWire<Schema>
  : never

/** The input `In` as a client sends it. A part that coerces takes anything, so its output type is used. */
export type Sendable<In, Out> = unknown extends In
  ? unknown extends Out
    ? unknown
    : Sendable<Exclude<Out, undefined>, unknown>
  : In extends bigint
    ? number
    : In extends Date
      ? string
      : In extends Blob | Spelt
        ? In
        : In extends object
          ? { [Key in keyof In]: Sendable<In[Key], PartOf<Out, Key>> }
          : In

/** What is under a key of an output. */
export type PartOf<Out, Key> = Out extends readonly (infer Item)[]
  ? Item
  : Out extends object
    ? Key extends keyof Out
      ? Out[Key]
      : unknown
    : unknown extends Out
      ? unknown
      : never
