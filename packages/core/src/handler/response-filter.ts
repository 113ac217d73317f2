import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { toJson } from '../base/encode.ts'
import { PROBLEM_TYPE } from '../base/http-error.ts'
import { IssueList } from '../base/issues.ts'
import { isThenable, type MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { holdJson, JSON_TYPE, JsonValue } from '../response/json.ts'
import type { VarsResponse } from '../response/response.ts'
import { createWriter, type Writer } from '../schema/serialize.ts'
import type { Result } from '../schema/validate.ts'
import { itemOf } from '../vars/param/traits.ts'

/** What `res` asks of a filter, and the step that follows the handler. */
export type Filter = NonNullable<VarsResponse['filter']> & Pick<ResponseFilter, 'apply'>

/** Sends the output of the schema for a response's status, in place of the JSON that was given. */
export class ResponseFilter {
  readonly #writers = new Map<number, Writer | null>()
  /** Under `strictResponses`, the declared 2xx statuses. JSON with any other 2xx is a mistake. */
  readonly #successes: number[]
  /** The class that `res` knows. Once Jest has reset its modules, loading this file makes a second one. */
  readonly #Json: typeof JsonValue

  constructor(
    schemas: Readonly<Record<number, StandardSchemaV1 | null>>,
    isStrict = false,
    Json: typeof JsonValue = JsonValue,
  ) {
    this.#Json = Json
    for (const [status, schema] of Object.entries(schemas)) {
      checkUnwrapped(status, schema)
      this.#writers.set(Number(status), schema && createWriter(schema))
    }
    this.#successes = [...this.#writers.keys()].filter((status) => isStrict && status < 300)
  }

  /** What `res.json()` records. A value that can be checked and written at once needs no copy. */
  hold(res: VarsResponse, value: unknown): JsonValue {
    const status = res.statusCode
    const text = res.draft.request?.filtersJson
      ? undefined
      : this.#writers.get(status)?.tryNow(value)
    if (text === undefined) return new this.#Json(holdJson(value).value)
    return new this.#Json(value, false, { status, text })
  }

  /** Called once the status is final. */
  apply(req: VarsRequest, res: VarsResponse): MaybePromise<void> {
    const { draft, statusCode } = res
    const json = draft.body
    if (!(json instanceof this.#Json) || json.isChecked) return
    const writer = this.#writers.get(statusCode)
    const successes = this.#successes
    if (writer === undefined && statusCode < 300 && successes[0]) {
      throw new Error(
        `${nameOf(req, res)} is JSON, but the route declares only ${successes.join(' and ')}. ` +
          `Call res.status(${successes[0]}), or add ${statusCode} to responses`,
      )
    }
    const { type } = draft.headers
    if (!writer || (type !== JSON_TYPE && type?.startsWith(PROBLEM_TYPE))) return
    if (json.written?.status !== statusCode)
      return replaceJson(req, res, writer, json.value, this.#Json)
    draft.body = json.written.text
  }
}

/** Inside a `param` wrapper or a long form, a `jsonSchema()` only validates, so undeclared fields would be sent. */
export function checkUnwrapped(status: string, schema: StandardSchemaV1 | null): void {
  const inner = schema && itemOf(schema)
  check(
    !(inner && '~long' in inner),
    `The ${status} response is a long form, which only route() and group() take, as a whole status`,
  )
  check(
    inner === schema || !('~serializer' in (inner as object)),
    `The ${status} response wraps a jsonSchema() in param. Write the array or choice in JSON Schema`,
  )
}

function replaceJson(
  req: VarsRequest,
  res: VarsResponse,
  writer: Writer,
  given: unknown,
  Json: typeof JsonValue,
): MaybePromise<void> {
  // A schema's message may quote the value, and some hosts send an error's message to the client.
  function fail(cause: unknown, place = ''): never {
    throw new Error(`${nameOf(req, res)} fails its schema${place}`, { cause })
  }
  function accept(result: Result): void {
    if (result.issues) {
      const issues = new IssueList().add(result.issues)
      fail(issues.listed, issues.firstPlace)
    }
    const { value } = result
    const { draft } = res
    if (!draft.request?.filtersJson) draft.body = writer.givesText ? `${value}` : toJson(value)
    else draft.body = new Json(writer.givesText ? JSON.parse(`${value}`) : value, true)
  }

  let result: MaybePromise<Result>
  try {
    result = writer.run(given)
  } catch (error) {
    fail(error)
  }
  return isThenable(result) ? (result as Promise<Result>).then(accept, fail) : accept(result)
}

export function nameOf(req: VarsRequest, res: VarsResponse): string {
  return `The ${res.statusCode} answer of ${req.method} ${req.route ?? req.path}`
}
