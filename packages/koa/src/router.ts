import { mayOverlap, type PlannedRoute } from '@withvars/core/adapter'
import type { Native } from './host.ts'

/** The part of @koa/router that versions 13 to 15 share. */
export interface Router {
  register(path: string, methods: string[], middleware: never): unknown
}

/** For trying out what this version can do. */
interface Spare {
  register(path: string, methods: string[], middleware: () => void): unknown
  routes(): (ctx: object, next: () => void) => unknown
}

/** A router of the library's own class. The constructor of an app's subclass must not be run. */
function spareOf(router: Router, options?: object): Spare {
  let own: object = router
  for (let each = own; each; each = Object.getPrototypeOf(each)) {
    if (Object.hasOwn(each, 'register')) own = each
  }
  return new (own.constructor as new (options?: object) => Spare)(options)
}

export function ignoresCase(router: Router): boolean {
  const { opts } = Object(router)
  return Boolean(opts) && !opts.sensitive
}

/** Whether it lacks the newer syntax for a catch-all. */
export function isLegacy(router: Router): boolean {
  try {
    spareOf(router).register('/*rest', ['GET'], () => {})
    return false
  } catch {
    return true
  }
}

/** The routes in the order that makes this router pick the most specific one. */
export function inOrderFor<Planned extends PlannedRoute<Native>>(
  router: Router,
  planned: Planned[],
): Planned[] {
  const { exclusive } = Object(Object(router).opts)
  if (!Object(router).exclusive) return planned
  // An exclusive router runs the last route that matches, or else the first with the fewest params.
  if (!picksFirst(router, exclusive)) return planned.toReversed()
  for (const [index, route] of planned.entries()) {
    const usurper = planned.find((other, at) => at > index && usurps(other, route))
    if (!usurper) continue
    throw new TypeError(
      `Bad route "${route.pattern}": with exclusive: 'specificity', "${usurper.pattern}" ` +
        'would take its requests. Use exclusive: true, or leave that option out',
    )
  }
  return planned
}

function picksFirst(router: Router, exclusive: unknown): boolean {
  const spare = spareOf(router, { exclusive })
  let picked: string | undefined
  for (const name of ['first', 'last']) {
    spare.register(`/:${name}`, ['GET'], () => {
      picked = name
    })
  }
  spare.routes()({ method: 'GET', path: '/a', request: {} }, () => {})
  return picked === 'first'
}

function usurps(later: PlannedRoute<Native>, earlier: PlannedRoute<Native>): boolean {
  const sharesMethod = later.method === earlier.method || [later, earlier].every(answersHead)
  const hasFewer = sharesMethod && countParams(later) < countParams(earlier)
  return hasFewer && mayOverlap(later.segments, earlier.segments)
}

function answersHead({ method }: PlannedRoute<Native>): boolean {
  return method === 'GET' || method === 'HEAD'
}

function countParams({ segments }: PlannedRoute<Native>): number {
  return segments.filter(({ kind }) => kind !== 'literal').length
}
