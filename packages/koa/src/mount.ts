import type { Route } from '@withvars/core'
import {
  checkNoMore,
  type MountOptions,
  planWholeRoutes,
  withOwnNames,
} from '@withvars/core/adapter'
import { hasSpellings, toPathToRegexp } from '@withvars/core/node'
import { beforeStack } from './before.ts'
import { host, type Native } from './host.ts'
import { matchPartials, matchUnencoded, refuseDodging } from './layer.ts'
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

/**
 * Registers routes on a @koa/router, most specific first.
 *
 * @example
 * import Router from '@koa/router'
 *
 * const router = new Router()
 * mount(router, routes)
 * app.use(router.routes())
 */
export function mount(
  router: Router,
  routes: readonly Route[],
  options?: Options,
  ...more: never[]
): void {
  if (typeof router?.register !== 'function') {
    throw new TypeError('mount() takes a @koa/router. Add that with app.use(router.routes())')
  }
  checkNoMore('mount()', [router, routes, options, ...more], 3)
  const legacy = isLegacy(router)
  const plan = planWholeRoutes(router, routes, options, ['before'])
  for (const planned of inOrderFor(router, plan)) {
    const segments = withOwnNames(planned.segments, ignoresCase(router))
    const hasParts = segments.some(({ parts }) => parts)
    const routeHost: typeof host = hasParts
      ? { ...host, params: (ctx) => splitParamsOf(ctx, segments) }
      : host
    const first = hasSpellings(segments) ? [refuseDodging(segments)] : []
    const before = beforeStack(planned, routeHost)
    const stack = [...first, ...before, planned.bind(routeHost, 'before')]
    router.register(toPathToRegexp(segments, legacy), [planned.method], stack as never)
    if (hasSpellings(segments)) matchUnencoded(router)
    if (hasParts) matchPartials(router, segments)
  }
}
