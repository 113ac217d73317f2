import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../../base/issues.ts'
import { andThen, isThenable, type MaybePromise } from '../../base/maybe-async.ts'
import type { VarsRequest } from '../../request/request.ts'
import { type Result, validateAll } from '../../schema/validate.ts'
import { textValidator } from '../param/convert.ts'
import type { Gathered } from '../text/slots.ts'
import { missingVar } from './missing-var.ts'
import type { TextPlace } from './origin.ts'
import type { StatusByPlace } from './statuses.ts'

export type Vars = Record<string, unknown>

/** One request, on its way to vars. */
export interface Reading {
  req: VarsRequest
  statuses: StatusByPlace
  /** The query, once a var has asked for it. */
  query?: Gathered
  /** What each var gave that several records list. */
  known?: Map<object, unknown>
}

/** A var that comes from the path, the query, a header or a cookie. */
export interface TextVar {
  key: string
  /** Its name on the wire, unless its issues name their own fields. */
  name: string | undefined
  /** `undefined` for the path. */
  place: TextPlace | undefined
  check(reading: Reading): MaybePromise<Result>
}

export function pathVar([name, schema]: [string, StandardSchemaV1]): TextVar {
  const validate = textValidator(schema)
  return {
    key: name,
    name,
    place: undefined,
    check: ({ req: { params } }) =>
      validate(Object.hasOwn(params, name) ? params[name] : undefined),
  }
}

/** Adds each var's value to `vars`, or throws one refusal that lists every failure. */
export function checkTextVars(
  textVars: readonly TextVar[],
  reading: Reading,
  vars: Vars,
): MaybePromise<Vars> {
  for (let at = 0; at < textVars.length; at++) {
    const { key, check } = textVars[at] as TextVar
    const result = check(reading)
    if (isThenable(result) || result.issues)
      return checkRest(textVars.slice(at), result, reading, vars)
    setVar(vars, key, result.value)
  }
  return vars
}

/** From a var that has failed, or gives a promise, all the results are gathered first. */
function checkRest(
  rest: readonly TextVar[],
  first: MaybePromise<Result>,
  reading: Reading,
  vars: Vars,
): MaybePromise<Vars> {
  const pending = validateAll(rest, (each) => (each === rest[0] ? first : each.check(reading)))
  return andThen(pending, (results) => {
    for (const [index, result] of results.entries()) {
      if (result.issues) throw refusalOf(rest, results, reading)
      setVar(vars, (rest[index] as TextVar).key, result.value)
    }
    return vars
  })
}

/** The vars start as the params. Not a spread, whose copy is slow to take new keys. */
export function startVars({ params }: VarsRequest): Vars {
  return Object.assign({}, params)
}

/** An absent var has no key. */
export function setVar(vars: Vars, key: string, value: unknown): void {
  if (value === undefined) delete vars[key]
  else vars[key] = value
}

function refusalOf(
  textVars: readonly TextVar[],
  results: Result[],
  { req, statuses }: Reading,
): Error {
  const list = new IssueList()
  const failed = new Set<string>()
  for (const [index, { key, name, place }] of textVars.entries()) {
    const issues = results[index]?.issues
    if (!issues) continue
    if (!place && !Object.hasOwn(req.params, key)) return missingVar(req, key)
    failed.add(place ?? 'path')
    list.add(issues, name, place)
  }
  const [, status = 400] = Object.entries(statuses).find(([place]) => failed.has(place)) ?? []
  return list.toRefusal(status, 'path')
}
