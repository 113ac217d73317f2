// The type of the values that a JSON Schema takes. TypeBox 1 types are read as the JSON Schema that they are.

/** What a request may hold, what its var then is, and what a handler may give for a response. */ import type { Flat } from '@withvars/core/adapter'

export type Side = 'input' | 'output' | 'response'

/** `Root` is the schema in which a `$ref` is looked up. */
export type Infer<Schema, At extends Side, Root = Schema> = Schema extends {
  static: unknown
  params: unknown[]
}
  ? OfStatic<(Schema & { params: [] })['static'], At>
  : Schema extends { '~unsafe': infer Stated }
    ? Stated
    : Schema extends { nullable: true }
      ? Keywords<Schema, At, RootOf<Schema, Root>> | null
      : Keywords<Schema, At, RootOf<Schema, Root>>

/** TypeBox 0.34 states its own type. */
type OfStatic<Value, At extends Side> = At extends 'response' ? WithDates<Value> : Value

type WithDates<Value> = Value extends string
  ? Value | (string extends Value ? Date : never)
  : Value extends Date | Blob
    ? Value
    : Value extends object
      ? { [Key in keyof Value]: WithDates<Value[Key]> }
      : Value

type RootOf<Schema, Root> = Schema extends { $defs: object } | { definitions: object }
  ? Schema
  : Root

type Keywords<Schema, At extends Side, Root> = Schema extends { const: infer Value }
  ? Value
  : Schema extends { enum: readonly (infer Value)[] }
    ? Value
    : Schema extends { $ref: infer Ref }
      ? Infer<Target<Ref, Root>, At, Root>
      : OwnType<Schema, At, Root> & Choice<Schema, At, Root> & Every<Schema, At, Root>

type Target<Ref, Root> = Ref extends '#'
  ? Root
  : Root extends { $defs: infer Defs } | { definitions: infer Defs }
    ? Named<Defs, Ref extends `#/${'$defs' | 'definitions'}/${infer Name}` ? Name : Ref>
    : unknown

type Named<Defs, Name> = Name extends keyof Defs ? Defs[Name] : unknown

type Choice<Schema, At extends Side, Root> = Schema extends
  | { anyOf: readonly (infer Each)[] }
  | { oneOf: readonly (infer Each)[] }
  ? Infer<Each, At, Root>
  : unknown

type Every<Schema, At extends Side, Root> = Schema extends {
  allOf: readonly [infer First, ...infer Rest]
}
  ? Infer<First, At, Root> & Every<{ allOf: Rest }, At, Root>
  : unknown

type OwnType<Schema, At extends Side, Root> = Schema extends { type: infer Type }
  ? OfName<Type extends readonly (infer Name)[] ? Name : Type, Schema, At, Root>
  : Schema extends { properties: object }
    ? ObjectOf<Schema, At, Root>
    : unknown

interface Scalars {
  number: number
  integer: number
  boolean: boolean
  null: null
}

type OfName<Name, Schema, At extends Side, Root> = Name extends 'string'
  ? TextOf<Schema, At>
  : Name extends keyof Scalars
    ? Scalars[Name]
    : Name extends 'array'
      ? ArrayOf<Schema, At, Root>
      : Name extends 'object'
        ? ObjectOf<Schema, At, Root>
        : unknown

type TextOf<Schema, At extends Side> = At extends 'response'
  ? string | DateFor<Schema>
  : Schema extends { format: 'binary' }
    ? File
    : string

/** The type of a TypeBox string does not show its options, so any may be a `date-time`. */
type DateFor<Schema> = Schema extends { format: infer Format }
  ? 'date-time' extends Format
    ? Date
    : never
  : Schema extends { '~kind': 'String' }
    ? Date
    : never

type ArrayOf<Schema, At extends Side, Root> = Schema extends
  | { prefixItems: infer Items extends readonly unknown[] }
  | { items: infer Items extends readonly unknown[] }
  ? { -readonly [Index in keyof Items]: Infer<Items[Index], At, Root> }
  : Schema extends { items: infer Item }
    ? Infer<Item, At, Root>[]
    : unknown[]

type ObjectOf<Schema, At extends Side, Root> = Schema extends { properties: infer Fields }
  ? Fielded<Fields, Present<Schema, Fields, At>, At, Root> &
      ([Others<Schema>] extends [never] ? unknown : { [name: string]: unknown })
  : { [name: string]: [Others<Schema>] extends [never] ? unknown : Infer<Others<Schema>, At, Root> }

type Fielded<Fields, Sure, At extends Side, Root> = Flat<
  { -readonly [Name in keyof Fields & Sure]: Infer<Fields[Name], At, Root> } & {
    -readonly [Name in Exclude<keyof Fields, Sure>]?: Infer<Fields[Name], At, Root>
  }
>

type Others<Schema> = Schema extends { patternProperties: infer Patterns }
  ? Patterns[keyof Patterns]
  : Schema extends { additionalProperties: infer Other }
    ? Exclude<Other, false>
    : never

/** A field with a default may be left out of an input, and is always in the output. */
type Present<Schema, Fields, At extends Side> = At extends 'output'
  ? Required<Schema> | Defaulted<Fields>
  : Exclude<Required<Schema>, Defaulted<Fields>>

type Required<Schema> = Schema extends { required: readonly (infer Name)[] } ? Name : never

type Defaulted<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { default: unknown } ? Name : never
}[keyof Fields]
