import { isPlain } from '../base/copy.ts'
import type { GuardList } from '../handler/options.ts'
import { isDotSegment } from '../request/target.ts'
import { fieldOf } from '../schema/encode.ts'
import { isSchema } from '../schema/validate.ts'
import { originOf } from '../vars/read/origin.ts'
import { type ListedVar, reachOf } from '../vars/read/reach.ts'
import type { VarsSchema } from '../vars/read/types.ts'
import { toText, toTexts } from '../vars/text/url-text.ts'
import type { Segment } from './path/pattern.ts'
import { type Parts, splitSegment } from './path/split.ts'

export type UrlValue = string | number | bigint | boolean | Date

export type UrlOptions = {
  /** An array repeats its key, and `undefined` leaves the key out. */
  query?: URLSearchParams | Record<string, UrlValue | readonly UrlValue[] | undefined> | undefined
  /** Put before the path as it is: a mount prefix, an origin or both. */
  base?: string | undefined
}

interface UrlRoute {
  pattern: string
  segments: readonly Segment[]
  schema: VarsSchema | undefined
  guards: GuardList
}

type Vars = Record<string, unknown>

export function buildUrl(route: UrlRoute, vars: Vars = {}, options: UrlOptions = {}): string {
  const { query = {}, base = '' } = options
  const path = route.segments.map((segment) => writeSegment(route, segment, vars)).join('')
  const search = new URLSearchParams([...queryVars(route, vars), ...extraQuery(route, query)])
  return (base.replace(/\/$/, '') + path || '/') + (search.size > 0 ? `?${search}` : '')
}

/** Every var that the route reads. Its own come first, so that their schemas decide how a value is written. */
function varsOf({ schema, guards }: UrlRoute): ListedVar[] {
  return [...reachOf(schema), ...guards.flatMap((guard) => reachOf({ guard }))]
}

function refusal({ pattern }: UrlRoute, name: string, value: unknown): TypeError {
  const shown = value && isPlain(value) ? 'this object' : `"${String(value)}"`
  return new TypeError(
    `A URL for "${pattern}" cannot carry ${shown} as "${name}". Pass a value that the ` +
      'route would read back. If its schema transforms the text, pass that text, or use a codec',
  )
}

function writeSegment(route: UrlRoute, { kind, text: name, parts }: Segment, vars: Vars): string {
  if (parts) return `/${writeParts(route, parts, vars)}`
  if (kind === 'literal') return `/${encodeURI(name)}`
  if (kind === 'optional' && isAbsent(vars[name])) return ''
  const text = pathText(route, name, vars)
  const steps = kind === 'rest' ? text.split('/') : [text]
  if (steps.some(isDotSegment)) throw refusal(route, name, text)
  // With an empty segment, slashes are encoded: routers trim one, and a leading one makes "//host".
  return `/${(steps.includes('') ? [text] : steps).map(encodeURIComponent).join('/')}`
}

function writeParts(route: UrlRoute, parts: Parts, vars: Vars): string {
  const { literals, names } = parts
  const texts = names.map((name) => pathText(route, name, vars))
  const back = splitSegment(parts, String.raw({ raw: literals }, ...texts))
  if (!back?.every(([, text], index) => text === texts[index])) {
    throw refusal(route, names.join('" and "'), texts.join('" and "'))
  }
  return String.raw({ raw: literals.map(encodeURI) }, ...texts.map(encodeURIComponent))
}

function isAbsent(value: unknown): boolean {
  return value === undefined || (Array.isArray(value) && value.length === 0)
}

function pathText(route: UrlRoute, name: string, vars: Vars): string {
  const field = isSchema(route.schema) ? fieldOf(route.schema, name) : undefined
  const schema =
    field ?? varsOf(route).find(({ key, schema }) => key === name && !originOf(schema))?.schema
  const [text, ...more] = toTexts(vars[name], schema) ?? []
  if (!text || more.length > 0) throw refusal(route, name, vars[name])
  return text
}

function* queryVars(route: UrlRoute, vars: Vars): Iterable<[string, string]> {
  const written = new Set<string>()
  for (const { key, schema } of varsOf(route)) {
    const origin = originOf(schema)
    if (origin?.in !== 'query') continue
    if (origin.toPairs) {
      const pairs = origin.toPairs(vars[key])
      if (!pairs) throw refusal(route, key, vars[key])
      yield* pairs.filter(([name]) => !written.has(name))
      for (const [name] of pairs) written.add(name)
      continue
    }
    const { name = key } = origin
    const texts = written.has(name) ? [] : toTexts(vars[key], origin.schema)
    if (!texts) throw refusal(route, key, vars[key])
    if (texts.length > 0) written.add(name)
    for (const text of texts) yield [name, text]
  }
}

function* extraQuery(
  route: UrlRoute,
  query: NonNullable<UrlOptions['query']>,
): Iterable<[string, string]> {
  for (const [name, values] of query instanceof URLSearchParams ? query : Object.entries(query)) {
    for (const value of values === undefined ? [] : [values].flat()) {
      const text = toText(value)
      if (text === undefined) throw refusal(route, name, value)
      yield [name, text]
    }
  }
}
