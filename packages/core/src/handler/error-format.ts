import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { toJson } from '../base/encode.ts'
import type { HttpError } from '../base/http-error.ts'
import { ignore, isThenable } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { isSchema } from '../schema/validate.ts'
import { checkNoMore } from '../vars/read/lost-guards.ts'

type Format<Body> = (error: HttpError, req: VarsRequest) => Body

/** An app's own JSON for errors, for the option `errors`. */
export interface ErrorFormat<Body = unknown> {
  /** Describes the JSON. It is never run. */
  readonly schema: StandardSchemaV1 | undefined
  readonly format: Format<Body>
  /** @internal The JSON text. Throws if the function fails or gives none. */
  write(error: HttpError, req: VarsRequest): string
}

/** Sends each `HttpError` as the JSON that `format` gives, with the error's status and headers. */
export function errorFormat<Body>(format: Format<Body>): ErrorFormat<Body>
/** `schema` types the function, and describes its JSON in the OpenAPI document. */
export function errorFormat<Body>(
  schema: StandardSchemaV1<unknown, Body>,
  format: Format<NoInfer<Body>>,
): ErrorFormat<Body>
export function errorFormat(...args: unknown[]): ErrorFormat {
  const [schema, given] = args.length > 1 ? args : [undefined, args[0]]
  check(
    typeof given === 'function' && !isSchema(given) && (schema === undefined || isSchema(schema)),
    'errorFormat() takes a function of (error, req), after the schema if there is one',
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
  return { schema, format, write }
}
