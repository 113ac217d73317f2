import type { Route } from '@withvars/core'
import { toJson } from '@withvars/core/adapter'
import { idsIn, type PathItems, prepareBase } from './base.ts'
import { placeComponents } from './components.ts'
import { openIntersections } from './corrections.ts'
import { Describer } from './describer.ts'
import { merge } from './merge.ts'
import { Metadata } from './metadata.ts'
import { describeOperation } from './operation.ts'
import { operationIds } from './operation-ids.ts'
import { type Place, placesOf } from './paths.ts'
import { Security } from './security.ts'
import type { Json, OpenApiDocument, OpenApiOptions } from './types.ts'

/**
 * Adds the routes to a copy of `base`, in place of any operations that it has for them.
 *
 * @example
 * const base = { openapi: '3.1.0', info: { title: 'Users', version: '1.0.0' }, paths: {} }
 * const document = openapi(routes, { base })
 */
export function openapi<Base extends object>(
  routes: readonly Route[],
  options: Partial<OpenApiOptions> & { base: Base },
): OpenApiDocument & Base
/**
 * Describes routes as an OpenAPI 3.1 document. Options other than `metadata` and those of `mount` are fields of it.
 * Throws for a schema that cannot describe itself.
 *
 * @example
 * const document = openapi(routes, { info: { title: 'Users', version: '1.0.0' } })
 */
export function openapi(routes: readonly Route[], options: OpenApiOptions): OpenApiDocument
export function openapi(
  routes: readonly Route[],
  options?: Partial<OpenApiOptions>,
): OpenApiDocument {
  const { prefix, errors, invalidStatus, guards, metadata, base: given, ...fields } = options ?? {}
  const usage = 'openapi() takes an array of routes, and { info: { title, version } } or { base }'
  if (!Array.isArray(routes)) throw new TypeError(usage)
  const base = given === undefined ? {} : prepareBase(given, routes, prefix)
  const others = merge(base, fields)
  const info = Object(others.info)
  if (!info.title || info.version === undefined) throw new TypeError(usage)

  const paths: PathItems = { ...(base.paths as PathItems) }
  const shown = routes.filter((route) => route?.options?.openapi !== false)
  const places = placesOf(shown, { prefix, errors, invalidStatus, guards }, Object.keys(paths))
  const ids = operationIds(places, idsIn(paths))
  const describer = new Describer(metadata && survey(new Metadata(metadata), places))
  const security = new Security(others)
  for (const [index, place] of places.entries()) {
    const described = security.apply(describeOperation(place, describer), place.pattern)
    const operation = { ...described, operationId: ids[index] }
    paths[place.path] = { ...paths[place.path], [place.route.method.toLowerCase()]: operation }
  }

  const schemas = placeComponents(
    describer.components,
    schemasIn(base),
    Object.keys(schemasIn(fields)),
  )
  // Only now, or a component would differ from itself where it is in no intersection.
  openIntersections(describer.described)
  const components = withoutEmpty({ schemas, securitySchemes: security.added })
  const document = merge({ openapi: '3.1.0', info, ...base, paths }, withoutEmpty({ components }))
  // Through JSON, which writes each reference and leaves nothing shared with the routes.
  return JSON.parse(toJson(merge(document, fields)))
}

/** Which fields are a component's own is known only once every use of it has been seen. */
function survey(metadata: Metadata, places: Place[]): Metadata {
  const describer = new Describer(metadata)
  for (const place of places) describeOperation(place, describer)
  metadata.restart()
  return metadata
}

function schemasIn({ components }: Json): Record<string, Json> {
  return Object(components).schemas ?? {}
}

function withoutEmpty(parts: Record<string, Json>): Json {
  return Object.fromEntries(
    Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0),
  )
}
