import { mapValues } from '@withvars/core/adapter'
import type { Describer } from './describer.ts'
import { inputsOf } from './inputs.ts'
import { mergeGuard, mergeOwn } from './merge.ts'
import type { Place } from './paths.ts'
import { describeRequest } from './request.ts'
import { describeResponses, describeStatus, descriptionOf } from './responses.ts'
import type { Json } from './types.ts'

/** What the route's schemas say, then the `openapi` fields of its groups, guards, vars and itself. */
export function describeOperation(place: Place, describer: Describer): Json {
  const inputs = inputsOf(place)
  const responses = describeResponses(place, inputs, describer)
  const derived: Json = { ...describeRequest(place, inputs, describer), responses }
  const guarded = inputs.inherited
    .map((fields) => inPlace(fields, place))
    .reduce(mergeGuard, derived)
  const operation = mergeOwn(guarded, inPlace((place.route.options.openapi || {}) as Json, place))

  operation.responses = mapValues(operation.responses as Record<string, Json>, (answer, status) => {
    if (answer.$ref) return answer
    const whole = answer.content
      ? answer
      : { ...describeStatus(status, place, describer), ...answer }
    // OpenAPI demands a description of every answer.
    return { description: descriptionOf(status), ...whole }
  })
  return operation
}

/** An `openapi` option, with its path parameters under the names that this path has. */
function inPlace(fields: Json & { parameters?: Json[] }, { vars }: Place): Json {
  const parameters = fields.parameters?.flatMap((parameter) => {
    if (parameter.in !== 'path') return parameter
    const name = vars.find(([own]) => own === parameter.name)?.[1]
    return name ? { ...parameter, name } : []
  })
  return { ...fields, parameters }
}
