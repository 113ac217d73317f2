import { HttpError } from '@withvars/core'
import { mapValues, statusesOf } from '@withvars/core/adapter'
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

/** For a body that is malformed, too large, or of the wrong type. */
const UNREADABLE = [400, 413, 415]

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
  const { responses = {} } = place.route.options
  const described: Record<string, Json> = Object.keys(responses).length > 0 ? {} : { default: {} }
  for (const [status, declared] of Object.entries(responses)) {
    const subject = `the ${status} answer of "${place.pattern}"`
    const hasJson = declared && !/^(204|205|304)$/.test(status)
    const schema = hasJson && describer.describe(declared, 'output', subject)
    described[status] = schema ? { content: { 'application/json': { schema } } } : {}
  }
  for (const status of refusalsOf(place, inputs)) described[status] ??= {}
  return mapValues(described, (answer, status) => withErrorFormat(answer, status, place, describer))
}

/** A handler may throw any status of 400 or above, so each has the route's format beside its own. */
export function withErrorFormat(
  answer: Json,
  status: string,
  place: Place,
  describer: Describer,
): Json {
  const { errors } = place
  // With 'throw', the app's error handler writes them, in a format of its own.
  if (!/^[45]/.test(status) || errors === 'throw') return answer
  const content: Record<string, Json> = Object(answer.content)
  if (typeof errors !== 'object') {
    const problem = { schema: { $ref: describer.problem } }
    return { ...answer, content: { ...content, 'application/problem+json': problem } }
  }
  const subject = `the error format of "${place.pattern}"`
  const format = errors.schema ? describer.describe(errors.schema, 'output', subject) : {}
  const own = content['application/json']?.schema
  const schema = own && own !== format ? { anyOf: [own, format] } : format
  return { ...answer, content: { ...content, 'application/json': { schema } } }
}

function refusalsOf(
  { invalidStatus, vars }: Place,
  { wholePath, path, origins }: Inputs,
): number[] {
  const statuses = statusesOf(invalidStatus)
  const checksPath = vars.some(([name]) => wholePath || path.has(name))
  const ofOthers = origins.flatMap(([, origin]) => {
    if (origin.in === 'request') return origin.isBody ? UNREADABLE : []
    if (origin.in === 'json' || origin.in === 'form') return [...UNREADABLE, statuses.body]
    return statuses[origin.in]
  })
  return checksPath ? [statuses.path, ...ofOthers] : ofOthers
}
