import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { toJson } from '../base/encode.ts'
import { PROBLEM_TYPE } from '../base/http-error.ts'
import { IssueList } from '../base/issues.ts'
import { isThenable, type MaybePromise } from '../base/maybe-async.ts'
import { isStatus } from '../base/status.ts'
import type { VarsRequest } from '../request/request.ts'
import { JsonValue } from '../response/json.ts'
import type { VarsResponse } from '../response/response.ts'
import { isSchema, type Result, validatorOf } from '../schema/validate.ts'

/** For each status, the schema of its JSON, or `null` for an answer that is not described. */
export type Responses = Readonly<Record<number, StandardSchemaV1 | null>>

export type ResponseFilter = (req: VarsRequest, res: VarsResponse) => MaybePromise<void>

export function checkResponses(responses: unknown): void {
  if (responses === undefined) return
  const fix = 'The option "responses" maps a status from 200 to 599 to a schema or null'
  check(typeof responses === 'object' && responses && !isSchema(responses), fix)
  for (const [status, schema] of Object.entries(responses)) {
    const isValid = isStatus(Number(status), 200, 599) && (schema === null || isSchema(schema))
    check(isValid, `${fix}, which "${status}" does not`)
  }
}

/** Replaces the JSON that was recorded by the output of its status's schema. */
export function createResponseFilter(responses: Responses, isStrict = false): ResponseFilter {
  const validators = new Map(
    Object.entries(responses).map(([status, schema]) => [
      Number(status),
      schema && validatorOf(schema),
    ]),
  )
  const successes = [...validators.keys()].filter((status) => status < 300)

  return (req, res) => {
    const { draft } = res
    const json = draft.body
    const validate = validators.get(res.statusCode)
    if (!(json instanceof JsonValue) || json.isChecked) return
    if (validate === undefined && isStrict && res.statusCode < 300 && successes.length > 0) {
      throw new Error(
        `${nameOf(req, res)} is JSON, but the route declares only ${successes.join(' and ')}. ` +
          `Call res.status(${successes[0]}), or add ${res.statusCode} to responses`,
      )
    }
    if (!validate || draft.headers.type?.startsWith(PROBLEM_TYPE)) return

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
      draft.body = draft.request?.filtersJson ? new JsonValue(value, true) : toJson(value)
    }

    let result: MaybePromise<Result>
    try {
      result = validate(json.value)
    } catch (error) {
      fail(error)
    }
    return isThenable(result) ? (result as Promise<Result>).then(accept, fail) : accept(result)
  }
}

function nameOf(req: VarsRequest, res: VarsResponse): string {
  return `The ${res.statusCode} answer of ${req.method} ${req.route ?? req.path}`
}
