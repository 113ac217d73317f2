// A guard in a place where nothing reads it would let everyone in, so these find one at start-up.
import { check } from '../../base/check.ts'
import { isPlain } from '../../base/copy.ts'
import { isFromVar } from './origin.ts'

export const MIDDLEWARE_FIX: string =
  "Pass middleware as { use } only if it is written for withvars' req and res. " +
  "The framework's own goes in { before } or { routeOptions }"

export const VAR_FIX =
  'A from var belongs in the schema record, before the handler, or in { guards }'

export function holdsFunction(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsFunction) : typeof value === 'function'
}

export function holdsVar(value: unknown): boolean {
  return holds(isFromVar, value)
}

/** Throws if an argument after the first `count`, which `caller` takes, holds a var or a function. */
export function checkNoMore(caller: string, args: readonly unknown[], count: number): void {
  // `handlers.map(withVars)` passes each handler with its index and the whole list.
  if (typeof args[1] !== 'object' && Object.values(Object(args[2])).includes(args[0])) return
  const more = args.slice(count)
  const ignored = `${caller} has an extra argument, which would never run.`
  check(!holdsVar(more), `${ignored} ${VAR_FIX}`)
  check(!holds(holdsFunction, more), `${ignored} ${MIDDLEWARE_FIX}`)
}

/** Looks through lists, sets and records, as in `{ checks: [admin] }` and `{ vars: { admin } }`. */
function holds(isGuard: (value: unknown) => boolean, value: unknown, depth = 0): boolean {
  if (isGuard(value)) return true
  if (typeof value !== 'object' || value === null || depth > 4) return false
  const isList = Array.isArray(value) || value instanceof Set
  const items = isList ? [...value] : isPlain(value) ? Object.values(value) : []
  return items.some((item) => holds(isGuard, item, depth + 1))
}
