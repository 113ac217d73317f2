import { type Segment, splitParams } from '@withvars/core/adapter'
import type { Context, Hono } from 'hono'
import { getPathNoStrict } from 'hono/utils/url'
import { host } from './host.ts'

/** Characters that Hono's routers read as syntax, or put into a regular expression unescaped. */
const RESERVED = /[:*@|+()$^[\]]/g

/** Starts the name of a param that stands in for a literal. It must suit a regular expression's group. */
const STAND_IN = '__literal'

export function toPath(segments: readonly Segment[], app: object): string {
  const path = `/${segments.map(toHono).join('/')}`
  return segments.at(-1)?.text === '' && dropsTrailingSlash(app) ? path.slice(0, -1) : path
}

/** With `strict: false`, Hono takes the slash off the request and not off the route. */
function dropsTrailingSlash(app: object): boolean {
  // It is not called, since it may be the app's. The name tells that of another copy of Hono.
  const { getPath } = app as Partial<Hono>
  return getPath === getPathNoStrict || getPath?.name === 'getPathNoStrict'
}

/** Hono decodes the path before matching it, but for %25 and the reserved characters. */
export function spell(literal: string): string {
  return literal.replaceAll('%', '%25')
}

function toHono({ kind, text }: Segment, index: number): string {
  if (kind === 'var') return `:${text}`
  if (kind === 'rest') return `:${text}{[\\s\\S]+}`
  const literal = spell(text)
  const escaped = literal.replace(RESERVED, (char) => `\\x${char.charCodeAt(0).toString(16)}`)
  // Hono has no way to escape a literal, but a param can be made to match just that text.
  return escaped === literal ? literal : `:${STAND_IN}${index}{${escaped.replaceAll('.', '\\.')}}`
}

/** Leaves out the stand-ins, and restores the path's order, which Hono's default router reverses. */
export function hostFor(path: string, segments: readonly Segment[]): typeof host {
  const last = path.match(/(?<=\/:)\w+/g)?.at(-1)
  const hasStandIns = path.includes(`:${STAND_IN}`)
  function inOrder(c: Context): Record<string, unknown> {
    const found = routerParams(c)
    const names = Object.keys(found)
    if (names.length < 2 && !hasStandIns) return found
    if (names[0] === last) names.reverse()
    const params: Record<string, unknown> = {}
    for (const name of names) {
      if (!hasStandIns || !name.startsWith(STAND_IN)) params[name] = found[name]
    }
    return params
  }
  const ownNames = segments.flatMap(({ kind, text }) => (kind === 'literal' ? [] : text))
  // A parent app's prefix may hold more params, and makes the path deeper. A final slash would
  // hide that, since some routers let the request leave it out.
  const ownDepth = path.endsWith('/') ? 0 : depthOf(path)
  /** Hono is far quicker to give a param by its name than to list them. */
  function byName(c: Context): Record<string, unknown> {
    if (depthOf(c.req.path) !== ownDepth) return inOrder(c)
    const params: Record<string, unknown> = {}
    for (const name of ownNames) params[name] = c.req.param(name)
    return params
  }
  const split = (c: Context) => splitParams(segments, inOrder(c)) ?? {}
  return { ...host, params: segments.some(({ parts }) => parts) ? split : byName }
}

function depthOf(path: string): number {
  let depth = 0
  for (let at = 0; at < path.length; at++) if (path[at] === '/') depth++
  return depth
}

/** What the router found, whether or not a gate has put a `param` of its own on the request. */
export function routerParams({ req }: Context): Record<string, string> {
  return (Object.hasOwn(req, 'param') ? Object.getPrototypeOf(req) : req).param.call(req)
}
