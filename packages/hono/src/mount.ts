import type { Route } from '@withvars/core'
import { type MountOptions, planRoutes, type Segment } from '@withvars/core/adapter'
import type { Context, Env, Hono, MiddlewareHandler, Schema } from 'hono'
import { host } from './host.ts'

/** Characters that Hono's routers read as syntax, or put into a regular expression unescaped. */
const RESERVED = /[:*@|+()$^[\]]/g

/** Starts the name of a param that stands in for a literal. It must suit a regular expression's group. */
const STAND_IN = '__literal'

interface Options extends MountOptions<Context> {
  /** Hono middleware that runs before each of this call's routes, and no others. */
  before?: readonly MiddlewareHandler[] | undefined
}

/** Registers routes on a Hono app, most specific first. */
export function mount<AppEnv extends Env, AppSchema extends Schema, Base extends string>(
  app: Pick<Hono<AppEnv, AppSchema, Base>, 'on'>,
  routes: readonly Route[],
  options?: Options,
): void {
  if (typeof app?.on !== 'function') throw new TypeError('mount() takes a Hono app')
  for (const { method, segments, bind } of planRoutes(app, routes, options, ['before'])) {
    const path = `/${segments.map(toHono).join('/')}`
    const handlers = [...(options?.before ?? []), bind(hostFor(path))] as MiddlewareHandler[]
    for (const handler of handlers) {
      if (method !== 'HEAD') app.on(method, path, handler)
      // Hono routes a HEAD request as a GET.
      else
        app.on('GET', path, async (c, next) =>
          c.req.method === 'HEAD' ? handler(c, next) : next(),
        )
    }
  }
}

function toHono({ kind, text }: Segment, index: number): string {
  if (kind === 'var') return `:${text}`
  if (kind === 'rest') return `:${text}{[\\s\\S]+}`
  // Hono decodes the path before matching it, but for %25.
  const literal = text.replaceAll('%', '%25')
  const escaped = literal.replace(RESERVED, (char) => `\\x${char.charCodeAt(0).toString(16)}`)
  // Hono has no way to escape a literal, but a param can be made to match just that text.
  return escaped === literal ? literal : `:${STAND_IN}${index}{${escaped.replaceAll('.', '\\.')}}`
}

/** Leaves out the stand-ins, and restores the path's order, which Hono's default router reverses. */
function hostFor(path: string): typeof host {
  const last = path.match(/(?<=\/:)\w+/g)?.at(-1)
  const hasStandIns = path.includes(`:${STAND_IN}`)
  return {
    ...host,
    params(c) {
      const found = c.req.param()
      const names = Object.keys(found)
      if (names.length < 2 && !hasStandIns) return found
      if (names[0] === last) names.reverse()
      const params: Record<string, unknown> = {}
      for (const name of names) if (!name.startsWith(STAND_IN)) params[name] = found[name]
      return params
    },
  }
}
