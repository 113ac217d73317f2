import { check } from '../base/check.ts'
import { isStatus } from '../base/status.ts'
import { holdsFunction, holdsVar, MIDDLEWARE_FIX, VAR_FIX } from '../vars/read/lost-guards.ts'
import { isFromVar } from '../vars/read/origin.ts'
import { DEFAULT_STATUSES, statusesOf } from '../vars/read/statuses.ts'
import type { Options, RouteOptions } from './options.ts'
import { checkResponses } from './responses.ts'

const SHARED_KEYS = [
  'use',
  'guards',
  'invalidStatus',
  'bodyLimit',
  'errors',
  'inherit',
  'state',
  'closing',
  'responses',
  'strictResponses',
  'openapi',
]

/** Options that only some calls take. Anywhere else, the guards in them would be ignored. */
const HOMES: Record<string, string> = {
  before: 'mount() on Express, Koa and Hono, and its routes',
  routeOptions: 'mount() on Fastify, and its routes',
}

/** `ownKeys` are the options that this call takes beside the shared ones. */
export function checkOptions(options: Options, ownKeys: readonly string[] = []): void {
  check(
    typeof options !== 'function' && !Array.isArray(options),
    `The options must be an object. ${MIDDLEWARE_FIX}`,
  )
  check(!isFromVar(options), `The options must be an object. ${VAR_FIX}`)
  const known = [...SHARED_KEYS, ...ownKeys]
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) checkUnknown(key, value, known)
  }
  checkValues(options)
}

/** As `checkOptions`, for a call that also takes a prefix, which may be given in their place by mistake. */
export function checkOptionsWithPrefix(options: Options, ownKeys: readonly string[]): void {
  check(Object(options)[0] !== '/', "The options must be an object, such as { prefix: '/api' }")
  checkOptions(options, ['prefix', ...ownKeys])
}

function checkUnknown(key: string, value: unknown, known: readonly string[]): void {
  const meant = known.find((each) => each.toLowerCase() === key.toLowerCase())
  check(!meant, `Unknown option "${key}". Write it as "${meant}"`)
  check(
    !holdsVar(value),
    `The unknown option "${key}" holds a var, which would never run. ${VAR_FIX}`,
  )
  const isGuard = holdsFunction(value)
  const isMisplaced = Object.hasOwn(HOMES, key) && value && (isGuard || typeof value === 'object')
  check(!isMisplaced, `The option "${key}" would never run here. It belongs to ${HOMES[key]}`)
  check(
    !isGuard,
    `The unknown option "${key}" holds a function, which would never run. ${MIDDLEWARE_FIX}`,
  )
}

export function checkFunctions(key: string, list: unknown): void {
  check(
    list === undefined || (Array.isArray(list) && list.every((each) => typeof each === 'function')),
    `The option "${key}" must be an array of functions`,
  )
}

function checkValues(options: RouteOptions): void {
  const {
    use,
    guards = [],
    invalidStatus,
    bodyLimit,
    errors,
    responses,
    strictResponses = false,
  } = options
  checkResponses(responses)
  check(!holdsVar(use), `The option "use" must be an array of functions. ${VAR_FIX}`)
  checkFunctions('use', use)
  check(
    Array.isArray(guards) && guards.every((each) => Object(each).read && isFromVar(each)),
    'The option "guards" must be an array of from.request() vars. Middleware goes in "use"',
  )
  const { closing } = options as { closing?: Partial<AbortSignal> }
  check(
    !closing || closing.addEventListener,
    'The option "closing" must be an AbortSignal, such as controller.signal',
  )
  check(typeof strictResponses === 'boolean', 'The option "strictResponses" must be true or false')
  for (const [place, status] of Object.entries(statusesOf(invalidStatus))) {
    check(
      Object.hasOwn(DEFAULT_STATUSES, place),
      `The option "invalidStatus" takes path, query, header, cookie and body, not "${place}"`,
    )
    check(
      isStatus(status, 400, 599),
      `The option "invalidStatus" must be from 400 to 599, not ${status}`,
    )
  }
  check(
    bodyLimit === undefined || (typeof bodyLimit === 'number' && bodyLimit >= 0),
    `The option "bodyLimit" must be a number of bytes, not ${bodyLimit}`,
  )
  check(
    errors === undefined || errors === 'respond' || errors === 'throw' || Object(errors).write,
    `The option "errors" must be 'respond' or 'throw', not ${errors}. Or pass an errorFormat()`,
  )
}
