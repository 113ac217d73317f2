// @koa/router has no public way to refuse a match, so this file alone touches its layers. A parent
// router copies a layer and changes its path, so the methods here go by `this`.

import { decodeLeniently, type Segment, splitAsSent } from '@withvars/core/adapter'
import { encodeUnsafe, hasUnencodedLiteral, otherSpellings } from '@withvars/core/node'
import type { Native } from './host.ts'
import type { Router } from './router.ts'

type Params = Record<string, unknown>

interface Layer {
  paramNames: { name: string }[]
  match(path: string): boolean
  captures(path: string): string[]
  params(path: string, captures: string[], earlier?: Params): Params
  param(name: string, middleware: unknown): unknown
}

interface Internals {
  stack?: Layer[]
  params?: Record<string, unknown>
}

const METHODS = ['match', 'captures', 'params', 'param'] as const

/** Makes the route that was added last, which is registered as `/a%7Cb`, match `/a|b` too. */
export function matchUnencoded(router: Router): void {
  const layer = (router as Internals).stack?.at(-1)
  if (!layer?.match || !layer.captures) {
    throw new Error(
      'withvars does not know this router, so it cannot route a path with special characters',
    )
  }
  const { match, captures } = layer
  // A parent router's prefix is in the layer's path as the app wrote it.
  const spelled = (copy: Layer, path: string) =>
    match.call(copy, path) ? path : encodeUnsafe(path)
  layer.match = function (path) {
    return match.call(this, spelled(this, path))
  }
  layer.captures = function (path) {
    return captures.call(this, spelled(this, path))
  }
}

/** Makes the route that was added last match only the partial segments that fit. */
export function matchPartials(router: Router, segments: readonly Segment[]): void {
  const { stack, params } = router as Internals
  const layer = stack?.at(-1)
  if (!params || !layer?.paramNames || !METHODS.every((name) => layer[name])) {
    throw new Error('withvars does not know this router, so it cannot route a partial segment')
  }
  splitPartials(layer, segments)
  const listed = layer.paramNames.map(({ name }) => name)
  const names = segments
    .flatMap(({ parts }) => parts?.names ?? [])
    .filter((name) => !listed.includes(name))
  runParamMiddleware(layer, names)
  for (const name of names) for (const each of [params[name] ?? []].flat()) layer.param(name, each)
}

function splitPartials(layer: Layer, segments: readonly Segment[]): void {
  const { match, params } = layer
  function varsOf({ paramNames }: Layer, path: string, captures: string[]): Params | undefined {
    const found = paramNames.flatMap(({ name }, index) =>
      segments.some(({ text, parts }) => parts && text === name)
        ? [[name, decodeLeniently(captures[index])]]
        : [],
    )
    return splitAsSent(segments, Object.fromEntries(found), encodeUnsafe(path), encodeURI)
  }
  layer.match = function (path) {
    return match.call(this, path) && varsOf(this, path, this.captures(path)) !== undefined
  }
  layer.params = function (path, captures, earlier) {
    return Object.assign(params.call(this, path, captures, earlier), varsOf(this, path, captures))
  }
}

/** `router.param()` passes over a layer that does not list the name. */
function runParamMiddleware(layer: Layer, names: string[]): void {
  const { param } = layer
  layer.param = function (name, middleware) {
    const paramNames = [...this.paramNames, ...names.map((each) => ({ name: each }))]
    param.call(Object.assign(Object.create(this), { paramNames }), name, middleware)
    return this
  }
}

/** Leaves the request a 404 if its spelling may have kept it from a guard on another. */
export function refuseDodging(
  segments: readonly Segment[],
): (ctx: Native, next: () => Promise<unknown>) => unknown {
  return (ctx, next) => {
    const [own, ...ofApp] = [ctx, ...ctx.app.middleware].map(
      (each) => Object(each).router as Required<Internals> | undefined,
    )
    const dodges = (other: string) =>
      [own, ...ofApp].some((router) =>
        router?.stack.some((each) => each.match(other) && !each.match(ctx.path)),
      )
    // An app that calls this router from a function of its own may hide its guards that way too.
    const isHidden = !own || !ofApp.includes(own)
    const isUnchecked = isHidden && hasUnencodedLiteral(segments, ctx.path)
    return isUnchecked || otherSpellings(ctx.path).some(dodges) ? undefined : next()
  }
}
