// Express has no public way to refuse a match or to read a router's middleware, so this file alone
// touches its layers. A version that lacks them gets an error, never an open route.

import { type Segment, splitAsSent } from '@withvars/core/adapter'
import { encodeUnsafe, hasUnencodedLiteral, otherSpellings } from '@withvars/core/node'
import type { RequestHandler } from 'express'

interface Match {
  params: Record<string, unknown>
  keys: unknown[]
}

interface Layer extends Match {
  /** Older versions write the match to the layer, and give `true`. */
  match(path: string): Match | boolean
  route: unknown
  handle: Router
}

interface Router {
  stack?: Layer[]
  caseSensitive?: boolean
}

/** How deep in a path a sub-router or sub-app is looked for. */
const MAX_MOUNT_DEPTH = 32

function routerOf(app: object): Router {
  const { stack, _router, lazyrouter } = Object(app)
  return stack ? app : ((lazyrouter ? _router : Object(app).router) ?? {})
}

/** Ask once the router has a route, since Express 4 makes it only then. */
export function ignoresCase(app: object): boolean {
  const router = routerOf(app)
  return 'caseSensitive' in router && !router.caseSensitive
}

function layerOf(app: object, route: unknown, need: string): Layer {
  const layer = routerOf(app).stack?.at(-1)
  if (layer?.match && layer.route === route) return layer
  throw new Error(`withvars does not know this Express, so it cannot route ${need}`)
}

/** Makes `route`, which is registered as `/a%7Cb`, match `/a|b` too. */
export function matchUnencoded(app: object, route: unknown): void {
  const layer = layerOf(app, route, 'a path with special characters')
  const { match } = layer
  layer.match = function (path) {
    return match.call(this, path && encodeUnsafe(path))
  }
}

/**
 * Makes `route` match only the partial segments that fit. Their vars are then in `req.params`, and
 * `app.param()` runs for them.
 */
export function matchPartials(
  app: object,
  route: unknown,
  segments: readonly Segment[],
  legacy: boolean,
): void {
  const layer = layerOf(app, route, 'a partial segment')
  const { match, keys } = layer
  layer.match = function (path) {
    if (legacy) this.keys = keys
    const found = match.call(this, path)
    const result = found === true ? this : found
    const params = result && splitAsSent(segments, result.params, path, encodeURI)
    if (!params) return false
    result.params = params
    result.keys = Object.keys(params).map((name) => (legacy ? { name } : name))
    return found
  }
}

/** Passes the request on if its spelling may have kept it from a guard on another. */
export function refuseDodging(segments: readonly Segment[]): RequestHandler {
  return (req, _res, next) => {
    const sent = req.baseUrl + req.path
    const spellings = otherSpellings(sent)
    if (spellings.length === 0) return next()
    const layers = layersFrom(req.app)
    const dodges = (other: string) => {
      const others = tailsOf(other)
      return tailsOf(sent).some((tail, depth) =>
        layers.some((layer) => matches(layer, others[depth]) && !matches(layer, tail)),
      )
    }
    // An app that calls this router from a function of its own may hide its guards that way too.
    const isHidden = !layers.some(({ route }) => route === req.route)
    const isUnchecked = isHidden && hasUnencodedLiteral(segments, req.path)
    next(isUnchecked || spellings.some(dodges) ? 'route' : undefined)
  }
}

/** What each router on the way might have been given. */
function tailsOf(path: string): string[] {
  const starts = [...path.matchAll(/\//g)].slice(0, MAX_MOUNT_DEPTH)
  return starts.map(({ index }) => path.slice(index))
}

function layersFrom(app: object | undefined): Layer[] {
  if (!app) return []
  const layers = new Set([...(routerOf(app).stack as Layer[])])
  for (const { handle } of layers) for (const inner of handle.stack ?? []) layers.add(inner)
  return [...layers, ...layersFrom(Object(app).parent)]
}

function matches(layer: Layer, path = ''): boolean {
  // On a copy, since another request may be about to read the layer's last match.
  return Boolean((Object.create(layer) as Layer).match(path))
}
