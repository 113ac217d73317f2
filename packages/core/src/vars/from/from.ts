import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import { isSchema } from '../../schema/validate.ts'
import { checkSchema } from '../param/wrappers.ts'
import { checkNoMore } from '../read/lost-guards.ts'
import type { TextPlace } from '../read/origin.ts'
import { pairWriter } from '../text/url-object.ts'
import { checkObject, checkText } from './check-text.ts'
import { declareVar } from './declare.ts'
import { type RequestVarMaker, requestVar, responseVar } from './request-var.ts'
import { type ResourceVarMaker, resourceVar } from './resource-var.ts'
import { streamVar } from './stream-var.ts'
import type { BodyMaker, FormMaker, QueryObjectMaker, SourceOf, TextVarMaker } from './types.ts'

/** Vars from the rest of the request, for the schema record of `withVars` or `route`. */
export const from: {
  /**
   * A query parameter. A blank one is absent; for several values, use an array or `param.list()`.
   *
   * @example
   * const vars = { page: from.query(param.optional(param.int(), 1)) }
   */
  query: TextVarMaker<'query'>
  /**
   * The query, or a part of it in brackets, as one object.
   *
   * @example
   * const vars = { filter: from.queryObject('filter', z.object({ status: z.string() })) }
   */
  queryObject: QueryObjectMaker
  /**
   * A header, by its name in any case.
   *
   * @example
   * const vars = { key: from.header('x-api-key', param.string()) }
   */
  header: TextVarMaker<'header'>
  /**
   * A cookie, unquoted and percent-decoded.
   *
   * @example
   * const vars = { theme: from.cookie(param.oneOf(['light', 'dark'])) }
   */
  cookie: TextVarMaker<'cookie'>
  /**
   * What `req.json(schema)` gives. An empty body is absent, if the schema allows that.
   *
   * @example
   * const vars = { user: from.json(z.object({ name: z.string() })) }
   */
  json<Schema extends StandardSchemaV1>(schema: Schema): SourceOf<'json', Schema>
  /**
   * A urlencoded or multipart body. An upload is a `File`.
   *
   * @example
   * const vars = { post: from.form(z.object({ title: z.string(), cover: z.file() })) }
   */
  form: FormMaker
  /**
   * JSON or a form, by the content type, with one object schema.
   *
   * @example
   * const login = from.body(z.object({ name: z.string(), password: z.string() }))
   */
  body: BodyMaker
  /**
   * The body, unbuffered. With a `type`, such as `image/*`, any other is a 415.
   *
   * @example
   * const vars = { image: from.stream('image/png') }
   */
  stream: typeof streamVar
  /**
   * What a function of the request gives, such as the signed-in user.
   *
   * @example
   * const user = from.request((req) => req.cookie('user') ?? redirect('/login'))
   */
  request: RequestVarMaker
  /**
   * A var that closes after the handler, such as a transaction.
   *
   * @example
   * declare const db: { transaction<Result>(work: (tx: object) => Promise<Result>): Promise<Result> }
   * const tx = from.resource((req, use) => db.transaction(use))
   */
  resource: ResourceVarMaker
  /**
   * The request's `res`, for a var that sets a header or a cookie, or responds.
   *
   * @example
   * const visit = from.request({ res: from.response() }, (req, { res }) => res.cookie('seen', '1'))
   */
  response: typeof responseVar
} = {
  query: (...args: unknown[]) => textVar<never>('query', args),
  header: (...args: unknown[]) => textVar<never>('header', args),
  cookie: (...args: unknown[]) => textVar<never>('cookie', args),

  queryObject<Made>(...args: unknown[]): Made {
    const [name, schema] = nameAndSchema('from.queryObject()', args)
    checkObject('from.queryObject()', schema)
    return declareVar({
      in: 'query',
      name,
      schema,
      toPairs: pairWriter(schema, name),
    })
  },

  json(...args) {
    const [schema] = args
    checkNoMore('from.json()', args, 1)
    check(
      isSchema(schema),
      'from.json() takes a schema, such as z.object(…). Wrap TypeBox or JSON Schema in jsonSchema()',
    )
    checkSchema('from.json()', schema)
    return declareVar({ in: 'json', schema })
  },

  form<Made>(...args: unknown[]): Made {
    const [given] = args
    checkNoMore('from.form()', args, 1)
    if (isSchema(given)) {
      checkObject('from.form()', given)
      return declareVar({ in: 'form', fields: {}, schema: given })
    }
    check(
      typeof given === 'object' && given,
      'from.form() takes an object schema, or a schema for each field, such as { title: param.string() }',
    )
    for (const [name, schema] of Object.entries(given)) checkText(`The field "${name}"`, schema)
    return declareVar({ in: 'form', fields: given as Record<string, StandardSchemaV1> })
  },

  body<Made>(...args: unknown[]): Made {
    const [schema] = args
    checkNoMore('from.body()', args, 1)
    checkObject('from.body()', schema)
    return declareVar({ in: 'json', schema, orForm: true })
  },

  stream: streamVar,
  request: requestVar,
  resource: resourceVar,
  response: responseVar,
}

function textVar<Made>(place: TextPlace, args: unknown[]): Made {
  const [name, schema] = nameAndSchema(`from.${place}()`, args)
  checkText(`from.${place}()`, schema)
  return declareVar({ in: place, name, schema })
}

function nameAndSchema(caller: string, args: unknown[]): [string | undefined, unknown] {
  const [first, second] = args
  checkNoMore(caller, args, typeof first === 'string' ? 2 : 1)
  check(first !== '', `${caller} cannot read an empty name`)
  return typeof first === 'string' ? [first, second] : [undefined, first]
}
