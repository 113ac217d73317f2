import type { Route } from '@withvars/core'
import { toJson } from '@withvars/core/adapter'
import { placeComponents } from './components.ts'
import { Describer } from './describer.ts'
import { inputsOf } from './inputs.ts'
import { merge, mergeGuard, mergeOperation } from './merge.ts'
import { operationIds } from './operation-ids.ts'
import { type Place, placesOf } from './paths.ts'
import { describeRequest } from './request.ts'
import { describeResponses, descriptionOf } from './responses.ts'
import type { Json, OpenApiDocument, OpenApiOptions } from './types.ts'
import { mapValues } from './walk.ts'

/**
 * Describes routes as an OpenAPI 3.1 document. Options other than `prefix` are fields of it. Throws
 * for a schema that cannot describe itself.
 */
export function openapi(routes: readonly Route[], options: OpenApiOptions): OpenApiDocument {
  if (!Array.isArray(routes) || !options?.info?.title || options.info.version === undefined) {
    throw new TypeError('openapi() takes an array of routes, and { info: { title, version } }')
  }
  const { prefix, ...fields } = options
  const shown = routes.filter((route) => route?.options?.openapi !== false)
  const places = placesOf(shown, prefix)
  const ids = operationIds(places)

  const describer = new Describer()
  const paths: Record<string, Json> = {}
  for (const [index, place] of places.entries()) {
    const operation = { ...describeOperation(place, describer), operationId: ids[index] }
    paths[place.path] = { ...paths[place.path], [place.route.method.toLowerCase()]: operation }
  }
  const reserved = Object.keys(Object(fields.components).schemas ?? {})
  const schemas = placeComponents(describer.components, reserved)
  const components = Object.keys(schemas).length > 0 ? { schemas } : undefined

  // Through JSON, which writes each reference and leaves nothing shared with the routes.
  const document = merge({ openapi: '3.1.0', info: fields.info, paths, components }, fields)
  return JSON.parse(toJson(document))
}

function describeOperation(place: Place, describer: Describer): Json {
  const inputs = inputsOf(place.route)
  const responses = describeResponses(place, inputs, describer)
  const derived: Json = { ...describeRequest(place, inputs, describer), responses }
  const guards = inputs.origins.flatMap(
    ([, origin]) => (origin.in === 'request' && origin.openapi) || [],
  )
  const guarded = (guards as Json[]).reduce(mergeGuard, derived)
  const operation = mergeOperation(guarded, ownFields(place))
  // OpenAPI demands a description of every answer.
  operation.responses = mapValues(operation.responses as Record<string, Json>, (answer, status) =>
    answer.$ref ? answer : { description: descriptionOf(status), ...answer },
  )
  return operation
}

/** The route's `openapi` option, with its path parameters under the names that this path has. */
function ownFields({ route, vars }: Place): Json {
  const fields = (route.options.openapi || {}) as Json & { parameters?: Json[] }
  const parameters = fields.parameters?.flatMap((parameter) => {
    if (parameter.in !== 'path') return parameter
    const name = vars.find(([own]) => own === parameter.name)?.[1]
    return name ? { ...parameter, name } : []
  })
  return { ...fields, parameters }
}
