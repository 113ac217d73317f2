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

/** The name on the wire, as an optional key: one var can still be assigned where another was inferred. */
type Named<Name extends string> = string extends Name
  ? unknown
  : { [Key in 'named' | `name ${Name}`]?: true }

export interface TextVarMaker<Place extends TextPlace> {
  /** The name on the wire is the var's key. */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesText<Schema>>,
  ): SourceOf<Place, Schema> & SentAs<OwnWire<Schema>>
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
  /** The whole query, less what the route's other vars read. */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesObject<Schema>>,
  ): SourceOf<'query', Schema, { object: 'whole' }>
  /** The keys that begin with `name`, as in `filter[status]=open`. */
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
  /** One object schema. Brackets nest, as in `items[0][name]`. */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesObject<Schema>>,
  ): SourceOf<'form', Schema>
  /** A schema for each field, read by the query's rules. */
  <Fields extends SchemaRecord>(
    fields: Fields & NoInfer<{ [Name in keyof Fields]: TakesText<Fields[Name], Blob> }>,
  ): Source<'form', unknown, InferVars<Fields>> & SentAs<WireOfFields<Fields>>
}
