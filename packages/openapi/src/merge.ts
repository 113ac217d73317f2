import { isRecord } from '@withvars/core/adapter'
import { canonical, type Json } from './types.ts'

/** Joins objects at every depth. Any other value of `added` replaces the one in `base`. */
export function merge(base: Json, added: Json): Json {
  const merged = { ...base }
  for (const [key, value] of Object.entries(added)) {
    if (value === undefined) continue
    const old = merged[key]
    // Nothing may stand beside a reference.
    merged[key] = isRecord(old) && isRecord(value) && !value.$ref ? merge(old, value) : value
  }
  return merged
}

/** As `merge`, but `tags` and `parameters` are added to. */
export function mergeOperation(base: Json, added: Json): Json {
  const lists = (key: string) => [base[key] ?? [], added[key] ?? []].flat()
  const merged = merge(base, added)
  if (merged.tags) merged.tags = [...new Set(lists('tags'))]
  if (merged.parameters) merged.parameters = joinParameters(lists('parameters') as Json[])
  return merged
}

/** Each of a route's `from.request` vars must pass, so their `security` is needed together. */
export function mergeGuard(base: Json, added: Json): Json {
  const merged = mergeOperation(base, added)
  const [earlier, later] = [base.security, added.security] as (Json[] | undefined)[]
  return earlier?.length ? { ...merged, security: both(earlier, later) } : merged
}

/** As `mergeGuard`, but a route can make itself open with `[]`, or optional with `{}`. */
export function mergeOwn(base: Json, own: Json): Json {
  const security = own.security as Json[] | undefined
  const isOpen = security?.length === 0 || security?.some((each) => Object.keys(each).length === 0)
  return isOpen ? mergeOperation(base, own) : mergeGuard(base, own)
}

/** Any one requirement of each list. */
export function both(earlier: Json[], later: Json[] | undefined): Json[] {
  const pairs = earlier.flatMap((one) =>
    (later?.length ? later : [{}]).map((other) => together(one, other)),
  )
  return [...new Map(pairs.map((pair) => [canonical(pair), pair])).values()]
}

function together(one: Json, other: Json): Json {
  const scopesOf = (scheme: string) => [...new Set([one[scheme] ?? [], other[scheme] ?? []].flat())]
  return Object.fromEntries(Object.keys({ ...one, ...other }).map((each) => [each, scopesOf(each)]))
}

function joinParameters(parameters: Json[]): Json[] {
  const byName = new Map<unknown, Json>()
  for (const parameter of parameters) {
    const name = parameter.in === 'header' ? `${parameter.name}`.toLowerCase() : parameter.name
    const key = parameter.$ref ?? `${parameter.in} ${name}`
    const earlier = byName.get(key) ?? {}
    byName.set(key, merge(merge(earlier, parameter), earlier.required ? { required: true } : {}))
  }
  return [...byName.values()].map(withOneForm)
}

/** `content` takes the place of `schema`, and of what says how that is written. */
function withOneForm(parameter: Json): Json {
  const { schema, style, explode, ...rest } = parameter
  return parameter.content ? rest : parameter
}
