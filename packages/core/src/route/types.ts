import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Flat, InferVars } from '../vars/types.ts'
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

type OptionalName<Segment> = Segment extends `:${infer Name}?` ? Name : never

/** The vars that a pattern gives, as text. */
export type PathVars<Pattern> = Flat<
  { [Name in RequiredName<VarSegments<Pattern>>]: string } & {
    [Name in OptionalName<VarSegments<Pattern>>]?: string
  }
>

/** A pattern's vars, with the schema's types in place of text. */
export type RouteVars<Pattern, Schema> = Flat<
  InferVars<Schema> & Omit<PathVars<Pattern>, keyof InferVars<Schema>>
>

/** What `url()` takes for each var: its parsed type if a URL can hold that, or else text. */
export type UrlVars<Path, Vars> = Flat<{
  [Name in keyof Path]: Name extends keyof Vars
    ? NonNullable<Vars[Name]> extends UrlValue
      ? NonNullable<Vars[Name]>
      : string
    : string
}>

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

type OrSentence<Sentence> = [Sentence] extends [never] ? unknown : Sentence

/** `unknown` if the schema fits the pattern. Otherwise a sentence, which the compiler prints. */
export type CheckSchema<Pattern extends string, Schema> = OrSentence<
  Mistake<Pattern, Inputs<Schema>, keyof Inputs<Schema>>
>
