import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { toJson } from '../base/encode.ts'
import type { HttpError } from '../base/http-error.ts'
import { ignore, isThenable } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { isSchema } from '../schema/validate.ts'
import { checkNoMore } from '../vars/read/lost-guards.ts'

type Format<Body> = (error: HttpError, req: VarsRequest) => Body

type ByStatus = Readonly<{ [status: number]: StandardSchemaV1; default?: StandardSchemaV1 }>

type OutputOf<Schema> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<Schema>
  : never

/** One schema may be inferred as `Schemas` too. */
type OnlyByStatus<Schemas extends ByStatus> = '~standard' extends keyof Schemas ? ByStatus : Schemas

type BodiesOf<Schemas> = number extends keyof Schemas ? never : OutputOf<Schemas[keyof Schemas]>

/** An app's own JSON for errors, for the option `errors`. */
export interface ErrorFormat<Body = unknown, Schemas extends ByStatus = ByStatus> {
  /** Describes the JSON of any status that has no schema of its own. It is never run. */
  readonly schema: StandardSchemaV1 | undefined
  /** All the schemas, if they were given by status. */
  readonly schemas?: Schemas | undefined
  readonly format: Format<Body>
  /** @internal The JSON text. Throws if the function fails or gives none. */
  write(error: HttpError, req: VarsRequest): string
}

/**
 * Sends each `HttpError` as the JSON that `format` gives, with the error's status and headers.
 *
 * @example
 * const errors = errorFormat((error) => ({ message: error.message }))
 * const api = group({ errors })
 */
export function errorFormat<Body>(format: Format<Body>): ErrorFormat<Body>
/**
 * `schema` types the function, and describes its JSON in the OpenAPI document. It may be a schema for
 * each status, as in `{ 422: Invalid, default: Message }`, and the function then gives one of them.
 *
 * @example
 * const Failure = z.object({ message: z.string() })
 * const errors = errorFormat(Failure, (error) => ({ message: error.message }))
 */
export function errorFormat<Body = never, Schemas extends ByStatus = ByStatus>(
  // Not two overloads, which would bury the compiler's message about a wrong function.
  schema: StandardSchemaV1<unknown, Body> | (Schemas & { '~standard'?: never }),
  format: Format<NoInfer<Body | BodiesOf<OnlyByStatus<Schemas>>>>,
): ErrorFormat<Body | BodiesOf<OnlyByStatus<Schemas>>, OnlyByStatus<Schemas>>
export function errorFormat(...args: unknown[]): ErrorFormat {
  const [described, given] = args.length > 1 ? args : [undefined, args[0]]
  const schemas = isByStatus(described) ? { ...described } : undefined
  const schema = schemas ? schemas.default : described
  check(
    typeof given === 'function' && !isSchema(given) && (schema === undefined || isSchema(schema)),
    'errorFormat() takes a function of (error, req), after any schema, or schemas by status as in { 422: Invalid, default: Message }',
  )
  checkNoMore('errorFormat()', args, 2)
  const format = given as Format<unknown>

  function write(error: HttpError, req: VarsRequest): string {
    try {
      const body = format(error, req)
      if (!isThenable(body)) return toJson(body)
      body.then(ignore, ignore)
      throw new TypeError('It gave a promise. Make it synchronous')
    } catch (cause) {
      throw new Error(`The error format failed: ${Object(cause).message}`, { cause })
    }
  }
  return { schema, ...(schemas && { schemas }), format, write }
}

function isByStatus(given: unknown): given is ByStatus {
  const entries = Object.entries(Object(given))
  const fits = ([status, schema]: [string, unknown]) =>
    /^([45]\d\d|default)$/.test(status) && isSchema(schema)
  return entries.length > 0 && entries.every(fits)
}
