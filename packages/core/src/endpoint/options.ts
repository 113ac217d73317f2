import { check } from '../base/check.ts'
import { isPlain } from '../base/copy.ts'
import { isStatus } from '../base/status.ts'
import { isFromVar } from '../read/origin.ts'
import { checkResponses, type Responses } from './responses.ts'
import type { Middleware } from './types.ts'

/** The options of `withVars` and `route`. */
export interface Options {
  /** Middleware, outermost first. It runs before vars are parsed. */
  use?: readonly Middleware[] | undefined
  /** The status when a var fails its schema. Default: 400. */
  invalidStatus?: number | undefined
  /** The largest request body in bytes, counted after decompression. Default: 1 MiB. */
  bodyLimit?: number | undefined
  /** `'throw'` hands an `HttpError` to the host's error handler. Default: `'respond'`. */
  errors?: 'respond' | 'throw' | undefined
}

/** The options of `route`. */
export interface RouteOptions<Declared extends Responses = Responses> extends Options {
  /** Types `res.json()`, and sends the output of the schema for the answer's status. */
  responses?: Declared | undefined
  /** Merged into the route's OpenAPI operation. `false` leaves the route out of the document. */
  openapi?: object | false | undefined
}

const SHARED_KEYS = ['use', 'invalidStatus', 'bodyLimit', 'errors', 'state', 'responses', 'openapi']

/** Options that only some calls take. Anywhere else, the guards in them would be ignored. */
const HOMES: Record<string, string> = {
  before: 'mount() on Express, Koa and Hono',
  routeOptions: 'mount() on Fastify',
}

const FIX = "Pass middleware as { use: [auth] }, and the host's own to the host or to mount()"
const VAR_FIX = 'A from var belongs in the schema record, before the handler'

/** `ownKeys` are the options that this call takes beside the shared ones. */
export function checkOptions(options: Options, ownKeys: readonly string[] = []): void {
  check(
    typeof options !== 'function' && !Array.isArray(options),
    `The options must be an object. ${FIX}`,
  )
  check(!isFromVar(options), `The options must be an object. ${VAR_FIX}`)
  const known = [...SHARED_KEYS, ...ownKeys]
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) checkUnknown(key, value, known)
  }
  checkValues(options)
}

function checkUnknown(key: string, value: unknown, known: readonly string[]): void {
  const meant = known.find((each) => each.toLowerCase() === key.toLowerCase())
  check(!meant, `Unknown option "${key}". Write it as "${meant}"`)
  check(
    !holdsVar(value),
    `The unknown option "${key}" holds a var, which would never run. ${VAR_FIX}`,
  )
  const isGuard = holdsFunction(value)
  if (Object.hasOwn(HOMES, key) && value && (isGuard || typeof value === 'object')) {
    throw new TypeError(`The option "${key}" would never run here. It belongs to ${HOMES[key]}`)
  }
  check(!isGuard, `The unknown option "${key}" holds a function, which would never run. ${FIX}`)
}

function holdsFunction(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsFunction) : typeof value === 'function'
}

/** Looks through lists, sets and records, as in `{ guards: [admin] }` and `{ vars: { admin } }`. */
function holdsVar(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null || depth > 3) return false
  const isList = Array.isArray(value) || value instanceof Set
  const items = isList ? [...value] : isPlain(value) ? Object.values(value) : []
  return isFromVar(value) || items.some((item) => holdsVar(item, depth + 1))
}

export function checkFunctions(key: string, list: unknown): void {
  check(
    list === undefined || (Array.isArray(list) && list.every((each) => typeof each === 'function')),
    `The option "${key}" must be an array of functions`,
  )
}

function checkValues({ use, invalidStatus, bodyLimit, errors, responses }: RouteOptions): void {
  checkResponses(responses)
  checkFunctions('use', use)
  check(
    invalidStatus === undefined || isStatus(invalidStatus, 400, 599),
    `The option "invalidStatus" must be from 400 to 599, not ${invalidStatus}`,
  )
  check(
    bodyLimit === undefined || (typeof bodyLimit === 'number' && bodyLimit >= 0),
    `The option "bodyLimit" must be a number of bytes, not ${bodyLimit}`,
  )
  check(
    errors === undefined || errors === 'respond' || errors === 'throw',
    `The option "errors" must be 'respond' or 'throw', not ${errors}`,
  )
}
