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
      ? [Declared<Terms>] extends [never]
        ? Flat<Listed & { default: Reply<unknown> }>
        : Listed
      : never
  } & RequestBody<BodyOf<Reached<Terms>>>
>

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
    ? { requestBody?: { content: Media<Body['kind'], Body['value']> } }
    : { requestBody: { content: Media<Body['kind'], Body['value']> } }

type Media<Kind, Value> = Kind extends 'json'
  ? { 'application/json': Value }
  : Kind extends 'stream'
    ? { [Type in Value & string]: string }
    : [Value] extends [FilesAsText<Value>]
      ? { 'application/x-www-form-urlencoded': Value; 'multipart/form-data': Value }
      : { 'multipart/form-data': FilesAsText<Value> }

/** A document calls a file a binary string. */
type FilesAsText<Value> = Value extends Blob
  ? string
  : Value extends object
    ? { [Key in keyof Value]: FilesAsText<Value[Key]> }
    : Value

type Reply<Types> = [keyof Types] extends [never]
  ? { headers: { [name: string]: unknown }; content?: never }
  : { headers: { [name: string]: unknown }; content: Flat<Types> }

type AsJsonContent<Json> = [Json] extends [never] ? unknown : { 'application/json': Json }

type Content<
  Terms extends Contract,
  Status extends number,
  Own = JsonOf<SchemaAt<Terms, Status>>,
  Format = IsError<Status> extends true ? Terms['errors'] : 'throw',
> = [Format] extends ['throw']
  ? AsJsonContent<Own>
  : [Format] extends [ErrorFormat]
    ? AsJsonContent<Own | ErrorJson<Format>>
    : AsJsonContent<Own> & { 'application/problem+json': ErrorJson<Format> }
