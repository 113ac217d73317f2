import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../../base/issues.ts'
import { andThen, isThenable, type MaybePromise } from '../../base/maybe-async.ts'
import { emptyVar } from '../../request/params.ts'
import type { VarsRequest } from '../../request/request.ts'
import { type Result, validateAll } from '../../schema/validate.ts'
import { textValidator } from '../param/convert.ts'
import type { Gathered } from '../text/slots.ts'
import type { TextPlace } from './origin.ts'
import type { StatusByPlace } from './statuses.ts'

export type Vars = Record<string, unknown>

/** One request, on its way to vars. */
export interface Reading {
  req: VarsRequest
  statuses: StatusByPlace
  /** The query, once a var has asked for it. */
  query: Gathered | undefined
  /** What each var gave, by its place. */
  values: Record<string | number, unknown>
}

/** A var that comes from the path, the query, a header or a cookie. */
export interface TextVar {
  key: string
  /** Its place in `reading.values`. Default: its key. */
  at?: number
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

/** Puts each var's value in its place, or throws one validation error that lists every failure. */
export function checkTextVars(textVars: readonly TextVar[], reading: Reading): MaybePromise<void> {
  for (let index = 0; index < textVars.length; index++) {
    const { key, at = key, check } = textVars[index] as TextVar
    const result = check(reading)
    if (isThenable(result) || result.issues)
      return checkRest(textVars.slice(index), result, reading)
    setVar(reading.values, at, result.value)
  }
}

/** The slow path, once a var has failed or given a promise: it gathers every remaining result. */
function checkRest(
  rest: readonly TextVar[],
  first: MaybePromise<Result>,
  reading: Reading,
): MaybePromise<void> {
  const pending = validateAll(rest, (each) => (each === rest[0] ? first : each.check(reading)))
  return andThen(pending, (results) => {
    for (const [index, result] of results.entries()) {
      if (result.issues) throw refusalOf(rest, results, reading)
      const { key, at = key } = rest[index] as TextVar
      setVar(reading.values, at, result.value)
    }
  })
}

/** The vars start as the params. Not a spread, whose copy is slow to take new keys. */
export function startVars({ params }: VarsRequest): Vars {
  return Object.assign({}, params)
}

/** An absent var has no key. */
export function setVar(vars: Vars, key: string | number, value: unknown): void {
  if (value !== undefined) vars[key] = value
  else if (key in vars) delete vars[key]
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

/** An empty catch-all is the client's doing. Any other missing var is a mistake in the app. */
export function missingVar(req: VarsRequest, name: string): Error {
  const { reader, hostObjects, params } = req
  if (reader.isCatchAll?.(hostObjects, name)) return emptyVar(name)
  const supplied = Object.keys(params).join(', ') || 'none'
  return new Error(
    `The schema needs the var "${name}", but the router supplied: ${supplied}. ` +
      `Check its name, or use param.optional(). ${reader.missingVarHint ?? ''}`.trim(),
  )
}
