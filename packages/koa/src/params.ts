import type { Segment } from '@withvars/core/adapter'
import type { ParameterizedContext } from 'koa'

interface Key {
  name: string | number
  type?: string
  modifier?: string
}

/** What @koa/router adds to the context. */
interface Routed {
  params?: Record<string, unknown>
  captures?: (string | undefined)[]
  routerPath?: unknown
  matched?: { path: unknown; paramNames: Key[] }[]
}

/** The running route's keys, in the order of `captures`. */
function keysOf({ matched, routerPath }: Routed): Key[] | undefined {
  return matched?.find((layer) => layer.path === routerPath)?.paramNames
}

/** The running route's own params: `ctx.params` also keeps those of earlier matching routes. */
export function params(ctx: ParameterizedContext): Record<string, unknown> {
  const { params: all = {}, captures = [] } = ctx as Routed
  const keys = keysOf(ctx as Routed)
  if (!keys) return all
  const own: Record<string, unknown> = {}
  let index = 0
  for (const { name } of keys) {
    const raw = captures[index++]
    if (raw) own[name] = raw.includes('+') ? restorePlus(raw, all[name]) : all[name]
  }
  return own
}

/** As `params`, with the vars that the layer has split out in place of each partial segment. */
export function splitParamsOf(
  ctx: ParameterizedContext,
  segments: readonly Segment[],
): Record<string, unknown> {
  const entries = Object.entries(params(ctx)).flatMap(([name, value]) => {
    const names = segments.find(({ text, parts }) => parts && text === name)?.parts?.names
    return names?.map((each) => [each, (ctx as Routed).params?.[each]]) ?? [[name, value]]
  })
  return Object.fromEntries(entries)
}

/** @koa/router 13 reads `+` as a space. A value that `router.param` has replaced is left alone. */
function restorePlus(raw: string, value: unknown): unknown {
  return value === decodeURIComponent(raw.replaceAll('+', ' ')) ? decodeURIComponent(raw) : value
}

export function isCatchAll(ctx: ParameterizedContext, name: string): boolean {
  return !!keysOf(ctx as Routed)?.some(
    (key, index) =>
      `${key.name}` === name &&
      (key.type === 'wildcard' || key.modifier === '*' || (ctx as Routed).captures?.[index] === ''),
  )
}
