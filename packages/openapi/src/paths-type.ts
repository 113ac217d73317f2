// The document as a type, in the form that openapi-typescript generates.
import type { ErrorFormat, Route } from '@withvars/core'
import type {
  BodyOf,
  Contract,
  ContractOf,
  Declared,
  ErrorJson,
  Field,
  FieldsIn,
  FieldsOf,
  Flat,
  IsError,
  JsonOf,
  Mounted,
  MountTerms,
  PathOf,
  Reached,
  SchemaAt,
  StatusesOf,
  ToObject,
} from '@withvars/core/adapter'

/**
 * The routes as `openapi-fetch` takes them: `createClient<Paths<typeof routes>>()`. `Options` is the
 * type of what was given to `mount`, such as `{ prefix: '/api' }`.
 */
export type Paths<
  Routes extends readonly Route[] | { readonly [Name in keyof Routes]: Route },
  Options extends MountTerms = Record<never, never>,
> = {
  [Each in Places<
    Mounted<
      ContractOf<Routes extends readonly (infer Item)[] ? Item : Routes[keyof Routes]>,
      Options
    >
  > as Each['path']]: PathItem<Each>
}

interface Place {
  method: string
  path: string
  /** The optional var that this form of the route lacks. */
  without: string
  terms: Contract
}

type Places<Terms> = Terms extends Contract
  ? IsHidden<Terms['openapi']> extends true
    ? never
    : Terms['pattern'] extends `${infer Method} ${infer Path}`
      ? Forms<Path> extends infer Form
        ? Form extends { path: string; without: string }
          ? {
              method: Lowercase<Method>
              path: Form['path']
              without: Form['without']
              terms: Terms
            }
          : never
        : never
      : never
  : never

type IsHidden<Doc> = object | false extends Doc ? false : false extends Doc ? true : false

type Template<Path> = Path extends `/${infer Head}/${infer Tail}`
  ? `${Template<`/${Head}`>}${Template<`/${Tail}`>}`
  : Path extends `/${':' | '*'}${infer Name}`
    ? `/{${Name}}`
    : Path & string

/** A route with an optional segment has two. */
type Forms<Path, Before extends string = ''> = Path extends `${string}?`
  ? Path extends `/${infer Head}/${infer Tail}`
    ? Forms<`/${Tail}`, `${Before}/${Head}`>
    : Path extends `/:${infer Name}?`
      ?
          | { path: Before extends '' ? '/' : Template<Before>; without: Name }
          | { path: Template<`${Before}/:${Name}`>; without: never }
      : never
  : { path: Template<Path>; without: never }

type Method = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch' | 'trace'

type PathItem<Here extends Place> = Flat<
  { parameters: { query?: never; header?: never; path?: never; cookie?: never } } & {
    [Each in Here as Each['method']]: Operation<Each['terms'], Each['without']>
  } & { [Name in Exclude<Method, Here['method']>]?: never }
>

type Operation<Terms extends Contract, Without extends string> = Flat<
  {
    parameters: Flat<
      Part<'query', FieldsIn<Reached<Terms>, 'query'>> &
        Part<'header', Sendable<FieldsIn<Reached<Terms>, 'header'>>> &
        Part<'path', FieldsOf<Required<Omit<PathOf<Terms>, Without>>>> &
        Part<'cookie', FieldsIn<Reached<Terms>, 'cookie'>>
    >
    responses: {
      [Status in StatusesOf<Terms, Without>]: Reply<Content<Terms, Status>>
    } extends infer Listed
      ? Flat<Listed & Unlisted<Terms>>
      : never
  } & RequestBody<BodyOf<Reached<Terms>>>
>

/** The responses that stand for many statuses. */
type Unlisted<Terms extends Contract> =
  'default' extends DeclaredKeys<Terms>
    ? { default: Reply<Content<Terms, 'default'>> } & ([
        Extract<`${Declared<Terms>}`, `${2 | 3}${string}`>,
      ] extends [never]
        ? { '2XX': Reply<unknown> }
        : unknown)
    : [Declared<Terms>] extends [never]
      ? { default: Reply<unknown> }
      : unknown

type DeclaredKeys<Terms extends Contract> = number extends keyof Terms['responses']
  ? never
  : keyof Terms['responses']

/** OpenAPI has no parameter for these headers. */
type Sendable<Header> = Header extends Field
  ? Lowercase<Header['name']> extends 'accept' | 'authorization' | 'content-type'
    ? never
    : Header
  : never

type Part<Name extends string, Fields> = [Fields] extends [never]
  ? { [Key in Name]?: never }
  : [Fields] extends [{ isOptional: true }]
    ? { [Key in Name]?: ToObject<Fields & Field> }
    : { [Key in Name]: ToObject<Fields & Field> }

type RequestBody<Body extends { kind: string; value: unknown; isOptional: boolean }> = [
  Body,
] extends [never]
  ? { requestBody?: never }
  : Body['isOptional'] extends true
    ? { requestBody?: { content: BodyContent<Body['kind'], Body['value']> } }
    : { requestBody: { content: BodyContent<Body['kind'], Body['value']> } }

/** `from.body` is of two kinds, and has the types of both. */
type BodyContent<Kind, Value> = 'json' | 'form' extends Kind
  ? Media<'json', [FilesIn<Value>] extends [never] ? Value : WithBinaries<Value>> &
      Media<'form', Value>
  : Media<Kind, Value>

type Media<Kind, Value> = Kind extends 'json'
  ? { 'application/json': Value }
  : Kind extends 'stream'
    ? { [Type in Value & string]: Binary }
    : [FilesIn<Value>] extends [never]
      ? { 'application/x-www-form-urlencoded': Value; 'multipart/form-data': Value }
      : { 'multipart/form-data': WithBinaries<Value> }

/** A document calls a file a binary string, and code that was typed from one passes a string. */
type Binary = Blob | string

/** To five levels, since a form's type may be recursive. */
type FilesIn<Value, Depth extends unknown[] = []> = Value extends Blob
  ? Value
  : Depth['length'] extends 5
    ? never
    : Value extends readonly (infer Item)[]
      ? FilesIn<Item, [...Depth, 0]>
      : Value extends object
        ? FilesIn<Value[keyof Value], [...Depth, 0]>
        : never

type WithBinaries<Value> = Value extends Blob
  ? Binary
  : Value extends object
    ? { [Key in keyof Value]: WithBinaries<Value[Key]> }
    : Value

type Reply<Types> = [keyof Types] extends [never]
  ? { headers: { [name: string]: unknown }; content?: never }
  : { headers: { [name: string]: unknown }; content: Flat<Types> }

/** What a status's own schemas send, for each of its media types. */
type OwnContent<Entry> = [Entry] extends [never]
  ? Record<never, never>
  : [Entry] extends [{ '~standard': unknown }]
    ? { 'application/json': JsonOf<Entry> }
    : [Entry] extends [{ content: infer Types }]
      ? {
          -readonly [Type in keyof Types]: Types[Type] extends null ? unknown : JsonOf<Types[Type]>
        }
      : Record<never, never>

type WithError<Own, Type extends string, Json> = Omit<Own, Type> & {
  [Key in Type]: Own[Type & keyof Own] | Json
}

type Content<
  Terms extends Contract,
  Status extends number | 'default',
  Own = OwnContent<SchemaAt<Terms, Status>>,
  Format = Status extends number
    ? IsError<Status> extends true
      ? Terms['errors']
      : 'throw'
    : Terms['errors'],
> = [Format] extends ['throw']
  ? Own
  : WithError<
      Own,
      [Format] extends [ErrorFormat] ? 'application/json' : 'application/problem+json',
      ErrorJson<Format, Extract<Status, number>>
    >
