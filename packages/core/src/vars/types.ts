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
