import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { itemOf } from '../param/traits.ts'
import { checkSchema, type TakesText } from '../param/wrappers.ts'
import type { Origin, Source, TextPlace } from '../read/origin.ts'
import type { InferVars, SchemaRecord } from '../read/types.ts'
import { refusesAllText } from '../schema/inspect.ts'
import { isSchema } from '../schema/validate.ts'
import { declareVar } from './declare.ts'
import { type RequestVarMaker, requestVar } from './request-var.ts'

type SourceOf<Place extends Origin['in'], Schema extends StandardSchemaV1> = Source<
  Place,
  StandardSchemaV1.InferInput<Schema>,
  StandardSchemaV1.InferOutput<Schema>
>

interface TextSource<Place extends TextPlace> {
  /** The name on the wire is the var's key. */
  <Schema extends StandardSchemaV1>(
    schema: Schema & NoInfer<TakesText<Schema>>,
  ): SourceOf<Place, Schema>
  <Schema extends StandardSchemaV1>(
    name: string,
    schema: Schema & NoInfer<TakesText<Schema>>,
  ): SourceOf<Place, Schema>
}

/** Vars from the rest of the request, for the schema record of `withVars` or `route`. */
export const from: {
  /** A query parameter. A blank one is absent; for several values, use `param.list()`. */
  query: TextSource<'query'>
  /** A header, by its name in any case. */
  header: TextSource<'header'>
  cookie: TextSource<'cookie'>
  /** What `req.json(schema)` gives. An empty body is absent, if the schema allows that. */
  json<Schema extends StandardSchemaV1>(schema: Schema): SourceOf<'json', Schema>
  /** A urlencoded or multipart body, read by the query's rules. An upload is a `File`. */
  form<Fields extends SchemaRecord>(
    fields: Fields & NoInfer<{ [Name in keyof Fields]: TakesText<Fields[Name], Blob> }>,
  ): Source<'form', unknown, InferVars<Fields>>
  request: RequestVarMaker
} = {
  query: (...args: unknown[]) => textSource('query', args),
  header: (...args: unknown[]) => textSource('header', args),
  cookie: (...args: unknown[]) => textSource('cookie', args),

  json(schema) {
    checkSchema('from.json()', schema)
    return declareVar({ in: 'json', schema })
  },

  form(fields) {
    const isRecord = typeof fields === 'object' && fields !== null && !isSchema(fields)
    check(isRecord, 'from.form() takes a schema for each field, such as { title: param.string() }')
    for (const [name, schema] of Object.entries(fields)) checkText(`The field "${name}"`, schema)
    return declareVar({ in: 'form', fields })
  },

  request: requestVar,
}

function textSource<Made>(place: TextPlace, args: unknown[]): Made {
  const [name, schema] = typeof args[0] === 'string' ? [args[0], args[1]] : [undefined, args[0]]
  check(name !== '', `from.${place}() cannot read an empty name`)
  checkText(`from.${place}()`, schema)
  return declareVar({ in: place, name, schema })
}

function checkText(caller: string, schema: unknown): asserts schema is StandardSchemaV1 {
  checkSchema(caller, schema)
  check(
    !refusesAllText(itemOf(schema)),
    `${caller} has a schema that cannot take text. Use param.int(), param.list() or one that converts`,
  )
}
