import { HttpError } from '@withvars/core'
import { statusesOf } from '@withvars/core/adapter'
import type { Describer } from './describer.ts'
import type { Inputs } from './inputs.ts'
import type { Place } from './paths.ts'
import type { Json } from './types.ts'

const TITLES: Record<string, string> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
}

export function descriptionOf(status: string): string {
  const code = Number(status)
  if (code >= 400 && code < 600) return new HttpError(code).message
  return TITLES[status] ?? (code >= 300 ? 'Redirection' : code ? 'Success' : 'Any other answer')
}

/** The answers that the route declares, and the refusals that withvars gives for it. */
export function describeResponses(
  place: Place,
  inputs: Inputs,
  describer: Describer,
): Record<string, Json> {
  const { responses = {}, errors } = place.route.options
  const described: Record<string, Json> = Object.keys(responses).length > 0 ? {} : { default: {} }
  for (const [status, declared] of Object.entries(responses)) {
    const subject = `the ${status} answer of "${place.pattern}"`
    const hasJson = declared && !/^(204|205|304)$/.test(status)
    const schema = hasJson && describer.describe(declared, 'output', subject)
    described[status] = schema ? { content: { 'application/json': { schema } } } : {}
  }
  for (const status of refusalsOf(place, inputs)) {
    described[status] ??= {}
    // The app's error handler then writes them, in a format of its own.
    if (errors === 'throw') continue
    const problem = { 'application/problem+json': { schema: { $ref: describer.problem } } }
    described[status].content = { ...Object(described[status].content), ...problem }
  }
  return described
}

function refusalsOf({ route, vars }: Place, { wholePath, path, origins }: Inputs): number[] {
  const checksPath = vars.some(([name]) => wholePath || path.has(name))
  const ofOthers = origins.flatMap(([, origin]) => {
    if (origin.in === 'request') return []
    return origin.in === 'json' || origin.in === 'form' ? [400, 413, 415, 422] : 400
  })
  return checksPath ? [statusesOf(route.options.invalidStatus).path, ...ofOthers] : ofOthers
}
