// Routes as the schema type of a Hono app, which `hc` and `testClient` read.
import type {
  BodyOf,
  Contract,
  Declared,
  ErrorJson,
  Field,
  FieldsIn,
  FieldsOf,
  IsError,
  JsonOf,
  PathOf,
  Reached,
  SchemaAt,
  StatusesOf,
  ToObject,
} from '@withvars/core/adapter'
import type { Schema } from 'hono'
import type { MergePath } from 'hono/types'
import type {
  ClientErrorStatusCode,
  RedirectStatusCode,
  ServerErrorStatusCode,
  StatusCode,
  SuccessStatusCode,
} from 'hono/utils/http-status'

export type ToSchema<Terms extends Contract, Base extends string> = {
  [Each in Terms as PathFor<Each['pattern'], Base>]: {
    [One in Each as MethodOf<One['pattern']>]: Endpoints<One, InputOf<One>>
  }
} extends infer Made extends Schema
  ? Made
  : never

type MethodOf<Pattern> = Pattern extends `${infer Method} ${string}`
  ? `$${Lowercase<Method>}`
  : never

/** `never` for a path with a partial segment, which `hc` cannot fill in, or one that is not known. */
type PathFor<Pattern, Base extends string> = Pattern extends `${string} ${infer Path}`
  ? InHonoSyntax<Path> extends infer Written extends string
    ? Written extends `${string}{${string}`
      ? never
      : Record<never, never> extends Record<Written, 1>
        ? never
        : MergePath<Base, Written>
    : never
  : never

type InHonoSyntax<Path> = Path extends `/${infer Head}/${infer Tail}`
  ? `${InHonoSyntax<`/${Head}`>}${InHonoSyntax<`/${Tail}`>}`
  : Path extends `/*${infer Name}` | `/{${infer Name}}`
    ? Name extends `${string}{${string}`
      ? Path
      : `/:${Name}`
    : Path & string

type InputOf<Terms extends Contract> = Part<'param', AlwaysNamed<FieldsOf<PathOf<Terms>>>> &
  Part<'query', InBrackets<FieldsIn<Reached<Terms>, 'query'>>> &
  Part<'header', FieldsIn<Reached<Terms>, 'header'>> &
  Part<'cookie', FieldsIn<Reached<Terms>, 'cookie'>> &
  BodyPart<BodyOf<Reached<Terms>>>

/** `hc` leaves `:name?` in the URL unless it is given that key, if only as `undefined`. */
type AlwaysNamed<Fields> = Fields extends Field & { isOptional: true }
  ? { name: Fields['name']; value: Fields['value'] | undefined; isOptional: false }
  : Fields

type Part<Name extends string, Fields> = [Fields] extends [never]
  ? Record<never, never>
  : [Fields] extends [{ isOptional: true }]
    ? { [Key in Name]?: AsText<ToObject<Fields & Field>> }
    : { [Key in Name]: AsText<ToObject<Fields & Field>> }

/** `hc` would want every member of a union at once, so the two kinds of `from.body` are both optional. */
type BodyPart<Body extends { kind: string }> = 'json' | 'form' extends Body['kind']
  ? Partial<KindPart<Extract<Body, { kind: 'json' }>> & KindPart<Extract<Body, { kind: 'form' }>>>
  : KindPart<Body>

type KindPart<Body> = [Body] extends [never]
  ? unknown
  : Body extends { kind: 'json'; value: infer Value; isOptional: infer IsOptional }
    ? IsOptional extends true
      ? { json?: Value }
      : { json: Value }
    : Body extends { kind: 'form'; value: infer Value }
      ? { form: AsText<ToObject<InBrackets<FieldsOf<Value>> & Field>> }
      : unknown

/** `hc` sends every value as text, so a number or a boolean may also be passed as a string. `null` would be "null". */
type AsText<Fields> = { [Name in keyof Fields]: OrText<Fields[Name]> }

type OrText<Value> = Value extends readonly (infer Item)[]
  ? OrText<Item> | (Value extends readonly [unknown] ? [OrText<Item>] : OrText<Item>[])
  : Value extends number | boolean
    ? Value | string
    : Exclude<Value, null>

/** `hc` cannot nest, so an object's fields are passed as `filter[status]`, to three levels. */
type InBrackets<Fields, Depth extends unknown[] = []> = Fields extends Field
  ? NonNullable<Fields['value']> extends
      | string
      | number
      | boolean
      | Blob
      | readonly (string | number | boolean | Blob)[]
    ? Fields
    : NonNullable<Fields['value']> extends readonly unknown[]
      ? AnyUnder<Fields['name']>
      : unknown extends Fields['value']
        ? Fields
        : Depth['length'] extends 3
          ? AnyUnder<Fields['name']>
          : InBrackets<Under<Fields, FieldsOf<NonNullable<Fields['value']>>>, [...Depth, 0]>
  : never

type Under<Outer extends Field, Inner> = Inner extends Field
  ? {
      name: `${Outer['name']}[${Inner['name']}]`
      value: Inner['value']
      isOptional: Outer['isOptional'] extends true ? true : Inner['isOptional']
    }
  : never

/** Any key under `name[…]`, for a list of objects or an object that is nested too deep. */
type AnyUnder<Name extends string> = {
  name: `${Name}[${string}]`
  value: string | number | boolean | Blob
  isOptional: true
}

/** One entry for each known status. With no declared success, any 2xx or 3xx may come, with any body. */
type Endpoints<Terms extends Contract, Input> =
  | EndpointAt<Terms, Input, StatusesOf<Terms>>
  | AtDefault<Terms, Input>
  | ([Extract<Declared<Terms>, SuccessStatusCode | RedirectStatusCode>] extends [never]
      ? {
          input: Input
          output: unknown
          outputFormat: string
          status: SuccessStatusCode | RedirectStatusCode
        }
      : never)

/** With `default` in its `responses`, a route has every other error status too. */
type AtDefault<Terms extends Contract, Input> = number extends keyof Terms['responses']
  ? never
  : 'default' extends keyof Terms['responses']
    ? WithOutput<
        Input,
        Exclude<ClientErrorStatusCode | ServerErrorStatusCode, StatusesOf<Terms>>,
        JsonOf<SchemaAt<Terms, 'default'>> | ErrorJson<Terms['errors']>
      >
    : never

type EndpointAt<Terms extends Contract, Input, Status> = Status extends StatusCode
  ? WithOutput<
      Input,
      Status,
      | JsonOf<SchemaAt<Terms, Status>>
      | (IsError<Status> extends true ? ErrorJson<Terms['errors'], Status> : never)
    >
  : never

type WithOutput<Input, Status, Json> = [Json] extends [never]
  ? { input: Input; output: null; outputFormat: 'body'; status: Status }
  : { input: Input; output: Json; outputFormat: 'json'; status: Status }
