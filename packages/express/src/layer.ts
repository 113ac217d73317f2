// Express has no public way to refuse a match or to read a router's middleware, so this file alone
// touches its layers.
import { type Segment, splitParams } from '@withvars/core/adapter'
import { hasSpellings, otherSpellings, respell } from '@withvars/core/node'
import type { RequestHandler } from 'express'

interface Match {
  params: Record<string, unknown>
  keys: unknown[]
}

interface Layer extends Match {
  /** Older versions write the match to the layer, and give `true`. */
  match(path: string): Match | boolean
  handle: { stack?: Layer[] }
}

/** How deep in a path a sub-router or sub-app is looked for. */
const MAX_MOUNT_DEPTH = 32

function layersOf(app: object): Layer[] {
  const { stack, _router, lazyrouter } = Object(app)
  return stack ?? (lazyrouter ? _router : Object(app).router).stack
}

/**
 * Makes the route that was added last match every spelling of its literals, and only the partial
 * segments that fit. Their vars are then in `req.params`, and `app.param()` runs for them.
 */
export function refineLastRoute(app: object, segments: readonly Segment[], legacy: boolean): void {
  const respells = hasSpellings(segments)
  if (!respells && !segments.some(({ parts }) => parts)) return
  const layer = layersOf(app).at(-1) as Layer
  const { match, keys } = layer
  layer.match = function (path) {
    if (legacy) this.keys = keys
    const found = match.call(this, respells && path ? respell(path) : path)
    const result = found === true ? this : found
    const params = result && splitParams(segments, result.params)
    if (!params) return false
    result.params = params
    result.keys = Object.keys(params).map((name) => (legacy ? { name } : name))
    return found
  }
}

/** Passes the request on if its spelling has kept it from some middleware, which may be a guard. */
export const refuseDodging: RequestHandler = (req, _res, next) => {
  const sent = req.baseUrl + req.path
  const dodges = (other: string) => {
    const [others, layers] = [tailsOf(other), layersFrom(req.app)]
    return tailsOf(sent).some((tail, depth) =>
      layers.some((layer) => matches(layer, others[depth]) && !matches(layer, tail)),
    )
  }
  next(otherSpellings(sent).some(dodges) ? 'route' : undefined)
}

/** What each router on the way might have been given. */
function tailsOf(path: string): string[] {
  const starts = [...path.matchAll(/\//g)].slice(0, MAX_MOUNT_DEPTH)
  return starts.map(({ index }) => path.slice(index))
}

function layersFrom(app: object | undefined): Layer[] {
  if (!app) return []
  const layers = new Set(layersOf(app))
  for (const { handle } of layers) for (const inner of handle.stack ?? []) layers.add(inner)
  return [...layers, ...layersFrom(Object(app).parent)]
}

function matches(layer: Layer, path = ''): boolean {
  // On a copy, since another request may be about to read the layer's last match.
  return Boolean((Object.create(layer) as Layer).match(path))
}
