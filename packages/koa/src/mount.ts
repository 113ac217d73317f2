import type { Route } from '@withvars/core'
import { type MountOptions, planRoutes } from '@withvars/core/adapter'
import { hasSpellings, toPathToRegexp } from '@withvars/core/node'
import { host, type Native } from './host.ts'
import { refineLastRoute, refuseDodging } from './layer.ts'
import { inOrderFor, isLegacy, type Router } from './router.ts'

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
  const planned = planRoutes(router, routes, options, ['before'])
  for (const { method, segments, bind } of inOrderFor(router, planned)) {
    const first = hasSpellings(segments) ? [refuseDodging] : []
    const stack = [...first, ...(options?.before ?? []), bind(host)]
    router.register(toPathToRegexp(segments, legacy), [method], stack as never)
    refineLastRoute(router, segments)
  }
}
