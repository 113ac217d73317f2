import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../base/issues.ts'
import { andThen, type MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { type Result, validateAll, validatorOf } from '../schema/validate.ts'
import type { Gathered } from '../text/slots.ts'
import { missingVar } from './missing-var.ts'
import type { TextPlace } from './origin.ts'

export type Vars = Record<string, unknown>

/** One request, on its way to vars. */
export interface Reading {
  req: VarsRequest
  vars: Vars
  query: Gathered | undefined
}

/** A var that comes from the path, the query, a header or a cookie. */
export interface TextVar {
  key: string
  /** Its name on the wire. */
  name: string
  /** `undefined` for the path. */
  place: TextPlace | undefined
  check(reading: Reading): MaybePromise<Result>
}

export function pathVar([name, schema]: [string, StandardSchemaV1]): TextVar {
  const validate = validatorOf(schema)
  return {
    key: name,
    name,
    place: undefined,
    check: ({ req: { params } }) =>
      validate(Object.hasOwn(params, name) ? params[name] : undefined),
  }
}

/** Adds the vars' values to `reading.vars`, or throws one refusal that lists every failure. */
export function checkTextVars(
  textVars: readonly TextVar[],
  reading: Reading,
  pathStatus: number,
): MaybePromise<Vars> {
  const results = validateAll(textVars, (each) => each.check(reading))
  return andThen(results, (settled) => setVars(textVars, settled, reading, pathStatus))
}

function setVars(
  textVars: readonly TextVar[],
  results: Result[],
  { req, vars }: Reading,
  pathStatus: number,
): Vars {
  for (let index = 0; index < textVars.length; index++) {
    const result = results[index] as Result
    if (result.issues) throw refusalOf(textVars, results, req, pathStatus)
    setVar(vars, (textVars[index] as TextVar).key, result.value)
  }
  return vars
}

/** An absent var has no key. */
export function setVar(vars: Vars, key: string, value: unknown): void {
  if (value === undefined) delete vars[key]
  else vars[key] = value
}

function refusalOf(
  textVars: readonly TextVar[],
  results: Result[],
  req: VarsRequest,
  pathStatus: number,
): Error {
  const list = new IssueList()
  let status = 400
  for (const [index, { name, place }] of textVars.entries()) {
    const issues = results[index]?.issues
    if (!issues) continue
    if (!place && !Object.hasOwn(req.params, name)) return missingVar(req, name)
    if (!place) status = pathStatus
    list.add(issues, name, place)
  }
  return list.toRefusal(status, 'path')
}
