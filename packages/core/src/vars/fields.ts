import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../base/issues.ts'
import type { MaybePromise } from '../base/maybe-async.ts'
import { type Result, validateAll, validatorOf } from '../base/schema.ts'
import type { VarsRequest } from '../request/request.ts'
import { missingVar } from './missing-var.ts'
import type { Gathered } from './slots.ts'
import type { TextPlace } from './source.ts'

export type Vars = Record<string, unknown>

/** One request, on its way to vars. */
export interface Reading {
  req: VarsRequest
  vars: Vars
  query: Gathered | undefined
}

/** A var that comes from the path, the query, a header or a cookie. */
export interface Field {
  key: string
  /** Its name on the wire. */
  name: string
  /** `undefined` for the path. */
  place: TextPlace | undefined
  check(reading: Reading): MaybePromise<Result>
}

export function pathField([name, schema]: [string, StandardSchemaV1]): Field {
  const validate = validatorOf(schema)
  return {
    key: name,
    name,
    place: undefined,
    check: ({ req: { params } }) =>
      validate(Object.hasOwn(params, name) ? params[name] : undefined),
  }
}

/** Adds the fields' values to `reading.vars`, or throws one refusal that lists every failure. */
export function checkFields(
  fields: readonly Field[],
  reading: Reading,
  pathStatus: number,
): MaybePromise<Vars> {
  if (fields.length === 0) return reading.vars
  const results = validateAll(fields, (field) => field.check(reading))
  // Not `andThen`, which would need a closure for every request, async or not.
  if (Array.isArray(results)) return setVars(fields, results, reading, pathStatus)
  return results.then((settled) => setVars(fields, settled, reading, pathStatus))
}

function setVars(
  fields: readonly Field[],
  results: Result[],
  { req, vars }: Reading,
  pathStatus: number,
): Vars {
  for (let index = 0; index < fields.length; index++) {
    const result = results[index] as Result
    if (result.issues) throw refusalOf(fields, results, req, pathStatus)
    setVar(vars, (fields[index] as Field).key, result.value)
  }
  return vars
}

/** An absent var has no key. */
export function setVar(vars: Vars, key: string, value: unknown): void {
  if (value === undefined) delete vars[key]
  else vars[key] = value
}

function refusalOf(
  fields: readonly Field[],
  results: Result[],
  req: VarsRequest,
  pathStatus: number,
): Error {
  const list = new IssueList()
  let status = 400
  for (const [index, { name, place }] of fields.entries()) {
    const issues = results[index]?.issues
    if (!issues) continue
    if (!place && !Object.hasOwn(req.params, name)) return missingVar(req, name)
    if (!place) status = pathStatus
    list.add(issues, name, place)
  }
  return list.toRefusal(status, 'path')
}
