import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { OwnWire, SentAs, TakesText, WireOf } from '../param/types.ts'
import type { Origin, Source, TextPlace } from '../read/origin.ts'
import type { Flat, InferVars, SchemaRecord } from '../read/types.ts'

export type SourceOf<
  Place extends Origin['in'],
  Schema extends StandardSchemaV1,
  Details = unknown,
> = Source<
  Place,
  StandardSchemaV1.InferInput<Schema>,
  StandardSchemaV1.InferOutput<Schema>,
  Details
>

/**
 * Keeps the name that a var is sent under in its type, for typed clients. It is held as an optional
 * key, so that vars with different names can still be assigned to each other.
 */
type Named<Name extends string> = string extends Name
  ? unknown
  : { [Key in 'named' | `name ${Name}`]?: true }

export interface TextVarMaker<Place extends TextPlace> {
  /**
   * Reads the query parameter, header or cookie that has the var's key as its name.
   *
   * @example
   * const vars = { page: from.query(param.optional(param.int(), 1)) }
   */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesText<Schema>>,
  ): SourceOf<Place, Schema> & SentAs<OwnWire<Schema>>
  /**
   * Reads the query parameter, header or cookie called `name`.
   *
   * @example
   * const vars = { key: from.header('x-api-key', param.string()) }
   */
  <Schema extends StandardSchemaV1, Name extends string = string>(
    name: Name,
    schema: Schema & NoInfer<TakesText<Schema>>,
  ): SourceOf<Place, Schema, Named<Name>> & SentAs<OwnWire<Schema>>
}

type TakesObject<Schema extends StandardSchemaV1> =
  unknown extends StandardSchemaV1.InferInput<Schema>
    ? unknown
    : NonNullable<StandardSchemaV1.InferInput<Schema>> extends object
      ? unknown
      : 'This takes an object schema, such as z.object({ title: z.string() })'

export interface QueryObjectMaker {
  /**
   * The whole query, less what the route's other vars read.
   *
   * @example
   * const vars = { search: from.queryObject(z.object({ text: z.string(), page: z.number() })) }
   */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesObject<Schema>>,
  ): SourceOf<'query', Schema, { object: 'whole' }>
  /**
   * The keys that begin with `name`, as in `filter[status]=open`.
   *
   * @example
   * const vars = { filter: from.queryObject('filter', z.object({ status: z.string() })) }
   */
  <Schema extends StandardSchemaV1, Name extends string = string>(
    name: Name,
    schema: Schema & NoInfer<TakesObject<Schema>>,
  ): SourceOf<'query', Schema, { object: 'named' } & Named<Name>>
}

/** To all that does not look for `orForm`, it is a JSON body. */
export type BodyMaker = <Schema extends StandardSchemaV1>(
  schema: Schema & NoInfer<TakesObject<Schema>>,
) => SourceOf<'json', Schema, { orForm: true }>

type MayLack<Fields extends SchemaRecord> = {
  [Name in keyof Fields]: undefined extends StandardSchemaV1.InferInput<Fields[Name]> ? Name : never
}[keyof Fields]

type WireOfFields<Fields extends SchemaRecord> = Flat<
  { [Name in Exclude<keyof Fields, MayLack<Fields>>]: WireOf<Fields[Name]> } & {
    [Name in MayLack<Fields>]?: WireOf<Fields[Name]>
  }
>

export interface FormMaker {
  /**
   * One object schema. Brackets nest, as in `items[0][name]`.
   *
   * @example
   * const vars = { post: from.form(z.object({ title: z.string(), cover: z.file() })) }
   */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesObject<Schema>>,
  ): SourceOf<'form', Schema>
  /**
   * A schema for each field, read by the query's rules.
   *
   * @example
   * const vars = { post: from.form({ title: param.string(), draft: param.boolean() }) }
   */
  <Fields extends SchemaRecord>(
    fields: Fields & NoInfer<{ [Name in keyof Fields]: TakesText<Fields[Name], Blob> }>,
  ): Source<'form', unknown, InferVars<Fields>> & SentAs<WireOfFields<Fields>>
}
