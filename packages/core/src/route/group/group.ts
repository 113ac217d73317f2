import { check } from '../../base/check.ts'
import { checkOptionsWithPrefix } from '../../handler/check-options.ts'
import { define } from '../../handler/define.ts'
import { joinOptions, type RouteOptions } from '../../handler/options.ts'
import { isSchema } from '../../schema/validate.ts'
import { checkOneBody, checkRecord } from '../../vars/read/check-record.ts'
import { checkNoMore } from '../../vars/read/lost-guards.ts'
import { SHARED_KEYS, sharedKeysOf } from '../../vars/read/origin.ts'
import type { SchemaRecord, VarsSchema } from '../../vars/read/types.ts'
import {
  checkFrameworkOptions,
  FRAMEWORK_KEYS,
  joinFrameworkOptions,
} from '../framework-options.ts'
import { parsePath, parsePattern, underPrefix } from '../path/pattern.ts'
import { type Route, route } from '../route.ts'
import type { GroupMaker, Outermost } from './group-types.ts'

interface GroupOptions extends RouteOptions {
  prefix?: string | undefined
  vars?: SchemaRecord | undefined
}

/** A group, joined with those around it. */
interface Joined {
  prefix: string
  vars: SchemaRecord | undefined
  options: RouteOptions
  openapi: object[]
}

/**
 * Makes routes that share a prefix, vars and options. Prefixes, `vars` and `use` lists are joined,
 * `responses` merge by status, and of any other option the inner one wins.
 *
 * @example
 * const org = group({ prefix: '/orgs/:org', vars: { org: param.int() } })
 * const show = org.route('GET /', (req, res, vars) => res.json({ id: vars.org }))
 */
export const group: GroupMaker<Outermost> = (...args) =>
  createGroup(
    { prefix: '', vars: undefined, options: { strictResponses: true }, openapi: [] },
    args,
  ) as never

function createGroup(outer: Joined, args: unknown[]): object {
  checkNoMore('group()', args, 1)
  const [given = {}] = args as [GroupOptions?]
  checkOptionsWithPrefix(given, ['vars', ...FRAMEWORK_KEYS])
  const { prefix = '', vars, ...options } = given
  check(!isSchema(vars), 'The "vars" of a group are a record, such as { user, org: param.int() }')
  const joined = {
    prefix: joinPrefix(outer.prefix, prefix),
    vars: joinVars(outer.vars, vars) as SchemaRecord | undefined,
    options: inherit(outer.options, options),
    openapi: [...outer.openapi, ...(options.openapi ? [options.openapi] : [])],
  }
  return {
    route: (pattern: string, ...args: unknown[]) => routeIn(joined, pattern, args),
    group: (...inner: unknown[]) => createGroup(joined, inner),
  }
}

function routeIn(
  { prefix, vars, options, openapi }: Joined,
  pattern: string,
  args: unknown[],
): Route {
  const { method, path } = parsePattern(pattern)
  const own = define(args, FRAMEWORK_KEYS)
  const made = (route as (...args: unknown[]) => Route)(
    `${method} ${underPrefix(prefix, path)}`,
    joinVars(vars, own.schema),
    own.handler,
    inherit(options, own.options),
  )
  return { ...made, groupsOpenapi: openapi }
}

function joinPrefix(outer: string, inner: string): string {
  check(
    typeof inner === 'string' && /^(\/|$)/.test(inner),
    `The prefix "${inner}" must start with a slash. A method belongs in each route's pattern`,
  )
  const prefix = outer + inner.replace(/\/$/, '')
  check(
    parsePath(prefix || '/', prefix).every(({ kind }) => kind === 'literal' || kind === 'var'),
    `The prefix "${inner}" has a catch-all or an optional var. Put that in each route's pattern`,
  )
  return prefix
}

function joinVars(
  outer: SchemaRecord | undefined,
  inner: VarsSchema | undefined,
): VarsSchema | undefined {
  if (inner === undefined) return outer
  const keys = Object.keys(outer ?? {})
  if (isSchema(inner)) {
    check(
      keys.length === 0,
      `The group has the var "${keys[0]}", so give this route a schema for each var`,
    )
    return inner
  }
  checkRecord(inner)
  checkOneBody(inner)
  const repeated = keys.find((key) => Object.hasOwn(inner, key))
  check(
    !repeated,
    `The group already has the var "${repeated}". Remove it here, or give it another key`,
  )
  // A group's var that the route lists again under another key must still run once, so note that key.
  const shared = Object.values(outer ?? {}).flatMap(
    (each) => Object.keys(inner).find((key) => inner[key] === each) ?? [],
  )
  const sharedKeys = [...sharedKeysOf(outer ?? {}), ...shared]
  return { ...outer, ...inner, ...(sharedKeys.length > 0 && { [SHARED_KEYS]: sharedKeys }) }
}

function inherit(outer: RouteOptions, inner: RouteOptions): RouteOptions {
  checkFrameworkOptions(inner)
  return {
    ...joinOptions(outer, inner),
    ...joinFrameworkOptions(outer, inner),
    responses: outer.responses ? { ...outer.responses, ...inner.responses } : inner.responses,
    // All of a hidden group stays hidden. The fields of a shown one are in `groupsOpenapi`.
    openapi: outer.openapi === false ? false : inner.openapi,
  }
}
