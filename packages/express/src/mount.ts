import type { Route } from '@withvars/core'
import {
  checkNoMore,
  type MountOptions,
  planWholeRoutes,
  withOwnNames,
} from '@withvars/core/adapter'
import { hasSpellings, toPathToRegexp } from '@withvars/core/node'
import type { IRouter, RequestHandler } from 'express'
import { beforeStack } from './before.ts'
import type { Native } from './call.ts'
import { host, toHandler } from './host.ts'
import { ignoresCase, matchPartials, matchUnencoded, refuseDodging } from './layer.ts'

/** The part of an app or router that is the same in the types of Express 4 and 5. */
interface Router {
  route(path: string): unknown
}

interface Options extends MountOptions<Native> {
  /** Express middleware that runs before each of this call's routes, and no others. */
  before?: readonly RequestHandler[] | undefined
}

/**
 * Registers routes on an Express app or router, most specific first.
 *
 * @example
 * mount(app, routes, { prefix: '/api' })
 */
export function mount(
  app: Router,
  routes: readonly Route[],
  options?: Options,
  ...more: never[]
): void {
  if (typeof app?.route !== 'function')
    throw new TypeError('mount() takes an Express app or router')
  checkNoMore('mount()', [app, routes, options, ...more], 3)
  // Only Express 4 has these: the first on an app, the second on a router.
  const legacy = 'lazyrouter' in app || 'process_params' in app
  for (const planned of planWholeRoutes(app, routes, options, ['before'])) {
    const { method, segments, bind } = planned
    const verb = method.toLowerCase() as Lowercase<typeof method>
    const route = (app as IRouter).route(toPathToRegexp(withOwnNames(segments), legacy))
    if (segments.some(({ parts }) => parts)) {
      matchPartials(app, route, withOwnNames(segments, ignoresCase(app)), legacy)
    }
    if (hasSpellings(segments)) matchUnencoded(app, route)
    const first = hasSpellings(segments) ? [refuseDodging(segments)] : []
    route[verb](...first, ...beforeStack(planned), toHandler(bind(host, 'before')))
  }
}
