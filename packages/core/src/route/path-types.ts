import type { Flat } from '../vars/read/types.ts'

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

/** The name of the pattern's optional var. */
export type OptionalVar<Pattern> = OptionalName<VarSegments<Pattern>>
