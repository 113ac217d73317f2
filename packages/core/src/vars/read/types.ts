import type { StandardSchemaV1 } from '@standard-schema/spec'

/** A Standard Schema for each var, or one object schema for all of them. */
export type VarsSchema = StandardSchemaV1<unknown, object> | SchemaRecord

export type SchemaRecord = Readonly<Record<string, StandardSchemaV1>>

/** Makes an editor show one object type in place of an intersection. */
export type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {}

type Output<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : never

type OptionalKey<Schemas> = {
  [Key in keyof Schemas]: undefined extends Output<Schemas[Key]> ? Key : never
}[keyof Schemas]

/** The vars that a schema gives. */
export type InferVars<Schema> = Schema extends StandardSchemaV1
  ? Output<Schema>
  : Flat<
      { -readonly [Key in Exclude<keyof Schema, OptionalKey<Schema>>]: Output<Schema[Key]> } & {
        -readonly [Key in OptionalKey<Schema>]?: Exclude<Output<Schema[Key]>, undefined>
      }
    >

/** The keys whose vars come from one of these places. */
export type KeysFrom<Schema, Place> = {
  [Key in keyof Schema]: Schema[Key] extends { '~from': { in: Place } } ? Key : never
}[keyof Schema]

/** The keys whose vars read the request's body. */
export type BodyKeys<Schema> = {
  [Key in keyof Schema]: Schema[Key] extends { '~from': { in: 'json' | 'form' } | { isBody: true } }
    ? Key
    : never
}[keyof Schema]

/** The keys, if there is more than one. */
type Several<Keys, All = Keys> = Keys extends unknown
  ? [All] extends [Keys]
    ? never
    : Keys
  : never

/** A union of keys as one function, with an overload that returns each. */
type Overloads<Keys> = (Keys extends unknown ? (each: () => Keys) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

/** One member of a union: inference from an overloaded function sees only its last overload. */
type OneOf<Keys> = Overloads<Keys> extends () => infer Last ? Last & Keys : never

/**
 * `keyof Schema & Key`, put off while `Schema` is a type parameter. For `Parameters<typeof route>` the
 * compiler puts `OneBody` into itself many times, and a bare intersection would grow too large.
 */
type KeyIn<Schema, Key> = [Key] extends [unknown] ? keyof Schema & Key : never

/**
 * A constraint that a record with two body vars fails, at one of their keys, so that there is one error.
 * It is a mapped type because a conditional one would refuse every schema that is a type parameter.
 */
export type OneBody<Schema> = {
  [Key in KeyIn<Schema, OneOf<Several<BodyKeys<Schema>>>>]: {
    '~standard': unknown
    '~from'?: 'A request has one body, so keep only one from.json() or from.form()'
  }
}

/** One field of a `from` var's `~details`, such as its `needs` or `openapi`. `never` if it has none. */
export type Detail<Schema, Name extends string> = Schema extends {
  '~details'?: { [Key in Name]: infer Value }
}
  ? Value
  : never

/** The vars that a record's `from.request` vars need, to any depth, as a union of `{ key, schema }`. */
export type Needed<Schema> = Detail<Schema[KeysFrom<Schema, 'request'>], 'needs'>

/** A record's own vars and those that they need, as a union of `{ key, schema }`. */
export type Reach<Schema> =
  { [Key in keyof Schema]-?: { key: Key; schema: Schema[Key] } }[keyof Schema] | Needed<Schema>

/**
 * To be intersected with a parameter's type. With no mistake (`never`) it is `unknown`, and changes
 * nothing. Otherwise no argument fits, and the compiler prints the sentence as the expected type.
 */
export type OrSentence<Sentence> = [Sentence] extends [never] ? unknown : Sentence
