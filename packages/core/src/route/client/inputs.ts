// What a client sends to a route, from the route's type alone.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { SentIn, WireOf } from '../../vars/param/types.ts'
import type { Detail, Flat, Reach } from '../../vars/read/types.ts'
import type { Contract, GuardsOf } from '../contract.ts'
import type { PathVars } from '../path-types.ts'
import type { MayLack } from '../url-types.ts'

/** One value that is sent under a name. */
export interface Field {
  name: string
  value: unknown
  isOptional: boolean
}

/** A union of fields, as one object. */
export type ToObject<Fields extends Field> = Flat<
  { [Each in Fields as Each['isOptional'] extends true ? never : Each['name']]: Each['value'] } & {
    [Each in Fields as Each['isOptional'] extends true ? Each['name'] : never]?: Each['value']
  }
>

/** An object, as a union of fields. If `Value` is a union of objects, a field that any lacks is optional. */
export type FieldsOf<Value, All = Value> = Value extends unknown
  ? {
      [Name in keyof Value & string]: {
        name: Name
        value: Exclude<Value[Name], undefined>
        isOptional: [All] extends [Record<Name, unknown>] ? false : true
      }
    }[keyof Value & string]
  : never

/** Every var that the route reads, as a union of `{ key, schema }`: its own, its guards, and all that those need. */
export type Reached<Terms extends Contract> =
  | (Terms['schema'] extends StandardSchemaV1 ? never : Reach<Terms['schema']>)
  | GuardReach<GuardsOf<Terms>>

/** A guard has no key of its own. Nothing is sent under the one that it gets here. */
type GuardReach<Guard> = Guard extends unknown ? Reach<{ guard: Guard }> : never

/** The name under which a var is sent: the one in `from.query('name', …)`, or else its key. */
type NameOf<Key, Schema> = Schema extends { '~details'?: infer Details }
  ? [Extract<keyof Details, `name ${string}`>] extends [never]
    ? Key
    : Extract<keyof Details, `name ${string}`> extends `name ${infer Name}`
      ? Name
      : Key
  : Key

/** The fields that these vars read in the query, the headers or the cookies. */
export type FieldsIn<Vars, Place> = Vars extends {
  key: infer Key
  schema: infer Schema extends StandardSchemaV1 & { '~from': { in: Place } }
}
  ? [Extract<Detail<Schema, 'object'>, 'whole'>] extends [never]
    ? {
        name: NameOf<Key, Schema> & string
        value: SentIn<WireOf<Schema>, Place>
        isOptional: MayLack<Schema>
      }
    : FieldsOf<WireOf<Schema>>
  : never

/** The vars that parse a part of the path. */
export type InPath<Vars> = Exclude<Vars, { schema: { '~from': unknown } }>

/** What a client sends for one path var: what its schema takes, or text if it has none. */
type PathValue<Terms extends Contract, Name> = Terms['schema'] extends StandardSchemaV1
  ? Name extends keyof WireOf<Terms['schema']>
    ? NonNullable<WireOf<Terms['schema']>[Name]>
    : ValueAmong<Reached<Terms>, Name>
  : ValueAmong<Reached<Terms>, Name>

type ValueAmong<Vars, Name> =
  Extract<InPath<Vars>, { key: Name }> extends infer Own extends { schema: unknown }
    ? [Own] extends [never]
      ? string
      : WireOf<Own['schema']>
    : never

/** The path's vars. An optional one is optional here too. */
export type PathOf<Terms extends Contract> = {
  [Name in keyof PathVars<Terms['pattern']>]: SentIn<PathValue<Terms, Name>, 'path'>
}

/** The route's body, or `never`. `kind` is `json`, `form` or `stream`. `from.body` gives the first two. */
export type BodyOf<Vars> = Vars extends { schema: infer Schema extends StandardSchemaV1 }
  ? Schema extends { '~from': { in: infer Kind extends 'json' | 'form' } }
    ? BodyAs<
        [Detail<Schema, 'orForm'>] extends [never] ? Kind : 'json' | 'form',
        WireOf<Schema>,
        Kind extends 'json' ? MayLack<Schema> : false
      >
    : Schema extends { '~from': { isBody: true } }
      ? { kind: 'stream'; value: Detail<Schema, 'type'>; isOptional: false }
      : never
  : never

type BodyAs<Kind, Value, IsOptional> = Kind extends unknown
  ? { kind: Kind; value: Value; isOptional: IsOptional }
  : never
