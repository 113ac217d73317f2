import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { BodyKeys, Flat, InferVars, KeysFrom } from '../read/types.ts'
import type { VarsRequest } from '../request/request.ts'
import type { ResponseFor } from './typed-response.ts'
import type { UrlValue } from './url.ts'

/** The segments of a pattern that are vars, such as `':id' | '*rest'`. */
type VarSegments<Pattern> = Pattern extends `${infer Head}/${infer Tail}`
  ? VarSegments<Head> | VarSegments<Tail>
  : Extract<Pattern, `${':' | '*'}${string}`>

type RequiredName<Segment> = Segment extends `${string}?`
  ? never
  : Segment extends `${':' | '*'}${infer Name}`
    ? Name
    : never

type BracedName<Pattern> = Pattern extends `${string}{${infer Name}}${infer Tail}`
  ? Name | BracedName<Tail>
  : never

type OptionalName<Segment> = Segment extends `:${infer Name}?` ? Name : never

/** The vars that a pattern gives, as text. */
export type PathVars<Pattern> = Flat<
  { [Name in RequiredName<VarSegments<Pattern>> | BracedName<Pattern>]: string } & {
    [Name in OptionalName<VarSegments<Pattern>>]?: string
  }
>

/** A pattern's vars, with the schema's types in place of text. */
export type RouteVars<Pattern, Schema> = Flat<
  InferVars<Schema> & Omit<PathVars<Pattern>, keyof InferVars<Schema>>
>

/** It returns `void`, since `unknown` would make a route that calls its own `url()` circular. */
export type RouteHandler<Vars, Declared> = (
  req: VarsRequest,
  res: ResponseFor<Declared>,
  vars: Vars,
) => void

/** What `url()` takes for one var: its parsed type if a URL can hold that, or else text. */
type Written<Value> = [Value] extends [UrlValue]
  ? Value
  : [Value] extends [readonly (infer Item)[]]
    ? readonly Written<Item>[]
    : string

export type UrlVars<Path, Vars, Query> = Flat<
  {
    [Name in keyof Path]: Name extends keyof Vars ? Written<NonNullable<Vars[Name]>> : string
  } & Query
>

type OptionalInputs<Schema> = {
  [Name in keyof Schema]: undefined extends Inputs<Schema[Name]> ? Name : never
}[keyof Schema]

type QueryValue<Schema> = Schema extends StandardSchemaV1
  ? Written<NonNullable<StandardSchemaV1.InferOutput<Schema>>>
  : never

type QueryVarsOf<Schema, Names extends keyof Schema> = [Names] extends [never]
  ? unknown
  : Flat<
      { [Name in Exclude<Names, OptionalInputs<Schema>>]: QueryValue<Schema[Name]> } & {
        [Name in Extract<Names, OptionalInputs<Schema>>]?: QueryValue<Schema[Name]> | undefined
      }
    >

/** What `url()` takes for a schema's `from.query` vars. */
export type QueryVars<Schema> = Schema extends StandardSchemaV1
  ? unknown
  : QueryVarsOf<Schema, KeysFrom<Schema, 'query'>>

/** The input that a schema accepts for each of its vars. */
type Inputs<Schema> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferInput<Schema>
  : { [Name in keyof Schema]: Inputs<Schema[Name]> }

type Mistake<Pattern extends string, Input, Name> = Name extends keyof Input & string
  ? string extends Name
    ? never
    : Name extends keyof PathVars<Pattern>
      ? undefined extends Input[Name]
        ? never
        : Name extends OptionalName<VarSegments<Pattern>>
          ? `The var '${Name}' is optional in '${Pattern}', so wrap its schema in param.optional()`
          : never
      : `The schema has the key '${Name}', but '${Pattern}' has no such var`
  : never

type FromMistake<Pattern extends string, Schema, Name> = Name extends keyof PathVars<Pattern> &
  string
  ? `The var '${Name}' is in the path '${Pattern}', so it cannot also be a from var`
  : Name extends BodyKeys<Schema> & string
    ? Pattern extends `${'GET' | 'HEAD'} ${string}`
      ? `The var '${Name}' reads a body, but '${Pattern}' has none`
      : never
    : never

type OrSentence<Sentence> = [Sentence] extends [never] ? unknown : Sentence

/** `unknown` if the schema fits the pattern. Otherwise a sentence, which the compiler prints. */
export type CheckSchema<Pattern extends string, Schema> = OrSentence<
  Schema extends StandardSchemaV1
    ? Mistake<Pattern, Inputs<Schema>, keyof Inputs<Schema>>
    :
        | Mistake<Pattern, Inputs<Schema>, Exclude<keyof Schema, KeysFrom<Schema, string>>>
        | FromMistake<Pattern, Schema, KeysFrom<Schema, string>>
>
