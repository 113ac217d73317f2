// @koa/router has no public way to refuse a match, so this file alone touches its layers. A parent
// router copies a layer and changes its path, so the methods here go by `this`.
import { type Segment, splitParams } from '@withvars/core/adapter'
import { hasSpellings, otherSpellings, respell } from '@withvars/core/node'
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
  stack: Layer[]
  params: Record<string, unknown>
}

/** Makes the route that was added last match every spelling of its literals, and only what fits. */
export function refineLastRoute(router: Router, segments: readonly Segment[]): void {
  const { stack, params } = router as unknown as Internals
  const layer = stack.at(-1) as Layer
  if (hasSpellings(segments)) matchAnySpelling(layer)
  const names = segments.flatMap(({ parts }) => parts?.names ?? [])
  if (names.length === 0) return
  splitPartials(layer, segments)
  runParamMiddleware(layer, names)
  for (const name of names) for (const each of [params[name] ?? []].flat()) layer.param(name, each)
}

function matchAnySpelling(layer: Layer): void {
  const { match, captures } = layer
  layer.match = function (path) {
    return match.call(this, respell(path))
  }
  layer.captures = function (path) {
    return captures.call(this, respell(path))
  }
}

function splitPartials(layer: Layer, segments: readonly Segment[]): void {
  const { match, params } = layer
  function varsOf({ paramNames }: Layer, captures: string[]): Params | undefined {
    const found = paramNames.flatMap(({ name }, index) =>
      segments.some(({ text, parts }) => parts && text === name)
        ? [[name, decode(captures[index])]]
        : [],
    )
    return splitParams(segments, Object.fromEntries(found))
  }
  layer.match = function (path) {
    return match.call(this, path) && varsOf(this, this.captures(path)) !== undefined
  }
  layer.params = function (path, captures, earlier) {
    return Object.assign(params.call(this, path, captures, earlier), varsOf(this, captures))
  }
}

/** Core refuses a malformed escape, if the request gets that far. */
function decode(raw = ''): string {
  try {
    return decodeURIComponent(raw)
  } catch {
    return raw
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

/** Answers 404 if the request's spelling has kept it from a router's middleware, such as a guard. */
export function refuseDodging(ctx: Native, next: () => Promise<unknown>): unknown {
  const routers = [ctx, ...ctx.app.middleware].map((each) => Object(each).router as Internals)
  const dodges = (other: string) =>
    routers.some((router) =>
      router?.stack.some((each) => each.match(other) && !each.match(ctx.path)),
    )
  return otherSpellings(ctx.path).some(dodges) ? undefined : next()
}
