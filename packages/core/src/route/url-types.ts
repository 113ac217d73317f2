// The type of the vars that a route's `url()` takes.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { PartOf } from '../vars/param/types.ts'
import type { Detail, Flat, Reach } from '../vars/read/types.ts'
import type { UrlValue } from './url.ts'

/** What `url()` takes for one var: its parsed type if a URL can hold that, or else text. */
type Written<Value> = [Value] extends [UrlValue]
  ? Value
  : [Value] extends [readonly (infer Item)[]]
    ? readonly Written<Item>[]
    : string

/** The path's vars, with the types that `Vars` has for them, and `Others` from `QueryVars`. */
export type UrlVars<Path, Vars, Others> = Flat<
  {
    [Name in keyof Path as Exclude<Name, keyof Others>]: Name extends keyof Vars
      ? Written<NonNullable<Vars[Name]>>
      : string
  } & Others
>

type Entry = { key: PropertyKey; schema: StandardSchemaV1 }

/** What `url()` takes for `from.queryObject`: the keys of the schema's input, with the types of its output. */
type WrittenObject<In, Out> = In extends readonly (infer Item)[]
  ? readonly WrittenObject<Item, PartOf<Out, number>>[]
  : In extends UrlValue
    ? WrittenField<In, Out>
    : In extends object
      ? { [Key in keyof In]: WrittenObject<In[Key], PartOf<Out, Key>> }
      : unknown extends In
        ? WrittenField<string, Out>
        : In

type WrittenField<In, Out> = [NonNullable<Out>] extends [UrlValue | readonly UrlValue[]]
  ? Written<NonNullable<Out>>
  : In

type IsObject<Schema> = [Detail<Schema, 'object'>] extends [never] ? false : true

type ValueOf<Schema extends StandardSchemaV1> =
  IsObject<Schema> extends true
    ? WrittenObject<NonNullable<Input<Schema>>, StandardSchemaV1.InferOutput<Schema>>
    : Written<NonNullable<StandardSchemaV1.InferOutput<Schema>>>

type Input<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>

/** Whether a request can leave the var out. For `from.queryObject`, that is if its schema takes `{}`. */
export type MayLack<Schema extends StandardSchemaV1> =
  undefined extends Input<Schema>
    ? true
    : Record<never, never> extends Input<Schema>
      ? IsObject<Schema>
      : false

/** A union of `{ key, schema }` as one object. Each key takes its var's type, or `Also`. */
type ToRecord<Entries extends Entry, Also> = [Entries] extends [never]
  ? unknown
  : Flat<
      {
        [Each in Entries as MayLack<Each['schema']> extends true ? never : Each['key']]:
          | ValueOf<Each['schema']>
          | Also
      } & {
        [Each in Entries as MayLack<Each['schema']> extends true ? Each['key'] : never]?:
          | ValueOf<Each['schema']>
          | Also
          | undefined
      }
    >

type InQuery<Entries> = Extract<Entries, Entry & { schema: { '~from': { in: 'query' } } }>

/** The path vars among these, less those that the route's own schema parses. */
type OnlyNeeded<Entries, Own> = Exclude<
  Extract<Entries, Entry>,
  { schema: { '~from': unknown } } | { key: Own }
>

/** The handler has a path var as text if only another var parses it, so `url()` takes text for it too. */
type ForUrl<Entries, Own> = ToRecord<InQuery<Entries>, never> &
  ToRecord<OnlyNeeded<Entries, Own>, string>

/** What `url()` takes for the query vars, and for the path vars that only guards and other vars parse. */
export type QueryVars<Schema, Guard = never> = Schema extends StandardSchemaV1
  ? ForUrl<Detail<Guard, 'needs'>, keyof Input<Schema>>
  : ForUrl<Reach<Schema> | Detail<Guard, 'needs'>, keyof Schema>
