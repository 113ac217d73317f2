import type { Route } from '@withvars/core'
import { type MountOptions, planRoutes, withOwnNames } from '@withvars/core/adapter'
import { hasSpellings, toPathToRegexp } from '@withvars/core/node'
import { host, type Native } from './host.ts'
import { matchPartials, refuseDodging } from './layer.ts'
import { splitParamsOf } from './params.ts'
import { ignoresCase, inOrderFor, isLegacy, type Router } from './router.ts'

/** As a method, it also takes middleware that is typed for a router's or an app's own context. */
interface Before {
  middleware(ctx: Native, next: () => Promise<unknown>): unknown
}

interface Options extends MountOptions<Native> {
  /** Koa middleware that runs before each of this call's routes, and no others. */
  before?: readonly Before['middleware'][] | undefined
}

/** Registers routes on a @koa/router, most specific first. */
export function mount(router: Router, routes: readonly Route[], options?: Options): void {
  if (typeof router?.register !== 'function') {
    throw new TypeError('mount() takes a @koa/router. Add that with app.use(router.routes())')
  }
  const legacy = isLegacy(router)
  const plan = planRoutes(router, routes, options, ['before'])
  for (const { method, segments: planned, bind } of inOrderFor(router, plan)) {
    const segments = withOwnNames(planned, ignoresCase(router))
    const hasParts = segments.some(({ parts }) => parts)
    const serve = bind(hasParts ? { ...host, params: (ctx) => splitParamsOf(ctx, segments) } : host)
    const first = hasSpellings(segments) ? [refuseDodging] : []
    const stack = [...first, ...(options?.before ?? []), serve]
    router.register(toPathToRegexp(segments, legacy), [method], stack as never)
    if (hasParts) matchPartials(router, segments)
  }
}
