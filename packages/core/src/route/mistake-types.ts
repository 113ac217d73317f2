// The ways in which a schema or a guard can fail to fit a route's pattern. Each type here is `never`
// if it fits, and otherwise a sentence for the compiler to print.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { BodyKeys, Detail, KeysFrom } from '../vars/read/types.ts'
import type { OptionalVar, PathVars } from './path-types.ts'

/** The input that a schema accepts for each of its vars. */
type Inputs<Schema> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferInput<Schema>
  : { [Name in keyof Schema]: Inputs<Schema[Name]> }

type FixFor<Pattern, Name extends string> = Pattern extends `${'POST' | 'PUT' | 'PATCH'} ${string}`
  ? `Use from.json() for the body. Otherwise rename it, add :${Name} to the path, or use from.query()`
  : `Rename it, add :${Name} to the path, or use from.query()`

/** For a var that is read from the path: the pattern lacks it, or may lack it while its schema may not. */
type Mistake<Pattern extends string, Input, Name> = Name extends keyof Input & string
  ? string extends Name
    ? never
    : Name extends keyof PathVars<Pattern>
      ? undefined extends Input[Name]
        ? never
        : Name extends OptionalVar<Pattern>
          ? `The var '${Name}' is optional in '${Pattern}', so wrap its schema in param.optional()`
          : never
      : `The schema has the key '${Name}', but '${Pattern}' has no such var. ${FixFor<Pattern, Name>}`
  : never

/** For a `from` var: the path has the same name, or it reads a body that the method does not have. */
type FromMistake<Pattern extends string, Schema, Name> = Name extends keyof PathVars<Pattern> &
  string
  ? `The var '${Name}' is in the path '${Pattern}', so it cannot also be a from var. Give it another key`
  : Name extends BodyKeys<Schema> & string
    ? Pattern extends `${'GET' | 'HEAD'} ${string}`
      ? `The var '${Name}' reads a body, but '${Pattern}' has none. Use POST, or from.query()`
      : never
    : never

/** For a var that another needs. `Who` names that other, to start the sentence. */
type NeedMistake<Pattern extends string, Who extends string, Need> = Need extends {
  key: infer Key extends string
  schema: infer Schema
}
  ? Schema extends { '~from': unknown }
    ? never
    : Key extends keyof PathVars<Pattern>
      ? Mistake<Pattern, { [Each in Key]: Inputs<Schema> }, Key>
      : `${Who} needs the path var '${Key}', but '${Pattern}' has none. Add :${Key} to the path`
  : never

type NeedsMistake<Pattern extends string, Schema, Name> = Name extends keyof Schema & string
  ? NeedMistake<Pattern, `The var '${Name}'`, Detail<Schema[Name], 'needs'>>
  : never

/** `never` if the pattern has every path var that these guards, a union, need. */
export type GuardMistake<Pattern extends string, Guard> = NeedMistake<
  Pattern,
  'A guard',
  Detail<Guard, 'needs'>
>

/** `never` if the schema fits the pattern. */
export type SchemaMistake<Pattern extends string, Schema> = Schema extends StandardSchemaV1
  ? Mistake<Pattern, Inputs<Schema>, keyof Inputs<Schema>>
  :
      | Mistake<Pattern, Inputs<Schema>, Exclude<keyof Schema, KeysFrom<Schema, string>>>
      | FromMistake<Pattern, Schema, KeysFrom<Schema, string>>
      | NeedsMistake<Pattern, Schema, KeysFrom<Schema, 'request'>>
