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

type Overloads<Keys> = (Keys extends unknown ? (each: () => Keys) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

/** One member of a union, so that the compiler reports two bodies once and not for each key. */
type OneOf<Keys> = Overloads<Keys> extends () => infer Last ? Last & Keys : never

/** Refuses a second body. Not a conditional type, which a generic wrapper could never satisfy. */
export type OneBody<Schema> = {
  [Key in keyof Schema & OneOf<Several<BodyKeys<Schema>>>]: {
    '~standard': unknown
    '~from'?: 'A request has one body, so keep only one from.json() or from.form()'
  }
}

/** The details of a `from` var, by name. */
export type Detail<Schema, Name extends string> = Schema extends {
  '~details'?: { [Key in Name]: infer Value }
}
  ? Value
  : never

/** The vars that a record's `from.request` vars need, to any depth, as a union of `{ key, schema }`. */
export type Needed<Schema> = Detail<Schema[KeysFrom<Schema, 'request'>], 'needs'>

/** As `Needed`, with the record's own vars. */
export type Reach<Schema> =
  { [Key in keyof Schema]-?: { key: Key; schema: Schema[Key] } }[keyof Schema] | Needed<Schema>

/** `unknown` if there is no mistake. Otherwise its sentence, which the compiler prints. */
export type OrSentence<Sentence> = [Sentence] extends [never] ? unknown : Sentence
