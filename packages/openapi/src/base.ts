// The document that an app already has, to which the routes are added.
import type { Route } from '@withvars/core'
import { decodeLeniently, isRecord, planRoutes, toJson, withOwnNames } from '@withvars/core/adapter'
import { shapeOf, toTemplate } from './paths.ts'
import type { Json } from './types.ts'

const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/

export type PathItems = Record<string, Json>

/** A copy of `base`, without the operations that the host's own generator made for the routes. */
export function prepareBase(
  base: unknown,
  routes: readonly Route[],
  prefix: string | undefined,
): Json {
  checkBase(base)
  const copy: Json & { paths?: PathItems } = JSON.parse(toJson(base))
  // One at a time, since a hidden route may have the shape of a shown one.
  const ours = new Set(routes.flatMap((route) => keysOf(route, prefix)))
  for (const [path, item] of Object.entries(copy.paths ?? {})) {
    const replaced = methodsOf(item).filter((method) =>
      [path, shapeOf(path)].some((each) => ours.has(`${method} ${decodeLeniently(each)}`)),
    )
    for (const method of replaced) delete item[method]
    if (replaced.length > 0 && methodsOf(item).length === 0) delete copy.paths?.[path]
  }
  return copy
}

function checkBase(base: unknown): void {
  const version = isRecord(base) && (base.openapi ?? base.swagger)
  if (!version) throw new TypeError('The option "base" must be an OpenAPI document, as an object')
  if (/^3\.1\.\d/.test(`${version}`)) return
  throw new TypeError(
    `The base document is OpenAPI ${version}, and must be 3.1. Set openapi: '3.1.0' where its generator takes the ` +
      "document's info, and in schemas written by hand replace nullable with the type 'null'. " +
      "swagger-jsdoc takes { definition: { openapi: '3.1.0' } }, @fastify/swagger takes " +
      "{ openapi: { openapi: '3.1.0' } }, and Hono has getOpenAPI31Document()",
  )
}

/** Each method and shape under which a generator may have listed the route. */
function keysOf(route: Route, prefix: string | undefined): string[] {
  return planRoutes({}, [route], { prefix }).flatMap(({ method, segments }) => {
    const shape = decodeLeniently(shapeOf(`/${segments.map(toTemplate).join('/')}`))
    // On Fastify a partial segment may be one param, and the root of a prefix ends in a slash.
    const asParams = withOwnNames(segments).map(({ kind, text }) =>
      kind === 'literal' ? text : `{${text}}`,
    )
    // A route from `routesOf()` has its prefix in its path, and so says if it was the root.
    const isRoot = route.path === '/' || 'isRootOfPrefix' in route
    const others = [`/${asParams.join('/')}`, ...(isRoot ? [`${shape}/`] : [])]
    return [shape, ...others].map((each) => `${method.toLowerCase()} ${each}`)
  })
}

function methodsOf(item: Json): string[] {
  return Object.keys(item).filter((key) => METHOD.test(key))
}

/** For each `operationId` in these paths, its method and path. */
export function idsIn(paths: PathItems): Map<string, string> {
  const ids = new Map<string, string>()
  for (const [path, item] of Object.entries(paths)) {
    for (const method of methodsOf(item)) {
      const id = Object(item[method]).operationId
      if (id) ids.set(id, `${method.toUpperCase()} ${path}`)
    }
  }
  return ids
}
