import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { PartOf } from '../vars/param/types.ts'
import type { Detail, Flat, Needed, Reach } from '../vars/read/types.ts'
import type { UrlValue } from './url.ts'

/** What `url()` takes for one var: its parsed type if a URL can hold that, or else text. */
type Written<Value> = [Value] extends [UrlValue]
  ? Value
  : [Value] extends [readonly (infer Item)[]]
    ? readonly Written<Item>[]
    : string

export type UrlVars<Path, Vars, Others> = Flat<
  {
    [Name in keyof Path as Exclude<Name, keyof Others>]: Name extends keyof Vars
      ? Written<NonNullable<Vars[Name]>>
      : string
  } & Others
>

type Entry = { key: PropertyKey; schema: StandardSchemaV1 }

/** An object in a query: it may lack what its input may, and has the parsed type of each field. */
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

/** Whether a request can leave the var out. An object is then given `{}`. */
export type MayLack<Schema extends StandardSchemaV1> =
  undefined extends Input<Schema>
    ? true
    : Record<never, never> extends Input<Schema>
      ? IsObject<Schema>
      : false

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

/** The handler has these as text, so `url()` takes that too. */
type NeededInPath<Schema> = Exclude<
  Extract<Needed<Schema>, Entry>,
  { schema: { '~from': unknown } } | { key: keyof Schema }
>

/** What `url()` takes for the query vars, and for the path vars that only other vars parse. */
export type QueryVars<Schema> = Schema extends StandardSchemaV1
  ? unknown
  : ToRecord<InQuery<Reach<Schema>>, never> & ToRecord<NeededInPath<Schema>, string>
