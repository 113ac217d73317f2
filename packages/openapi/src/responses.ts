import type { StandardSchemaV1 } from '@standard-schema/spec'
import { HttpError, type Route } from '@withvars/core'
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
  return (
    TITLES[status] ??
    (code >= 300 ? 'Redirection' : code || status === '2XX' ? 'Success' : 'Any other answer')
  )
}

type Declared = NonNullable<Route['options']['responses']>[number]

/** The answers that the route declares, and the refusals that withvars gives for it. */
export function describeResponses(
  place: Place,
  inputs: Inputs,
  describer: Describer,
): Record<string, Json> {
  const { responses = {} } = place.route.options
  const declared = Object.keys(responses)
  const statuses = [...declared, ...refusalsOf(place, inputs).map(String)]
  const described = Object.fromEntries(
    statuses.map((status) => [status, describeStatus(status, place, describer)]),
  )
  if (declared.length === 0) return { ...described, default: {} }
  // In OpenAPI, `default` would otherwise speak for a success too.
  const lacksSuccess = 'default' in responses && !declared.some((status) => /^[23]/.test(status))
  return lacksSuccess ? { '2XX': {}, ...described } : described
}

/** What the route declares for a status. A handler may throw any of 400 or above, so those have the error format too. */
export function describeStatus(status: string, place: Place, describer: Describer): Json {
  const responses: Record<string, Declared> = place.route.options.responses ?? {}
  const isError = /^[45]/.test(status) || (status === 'default' && status in responses)
  const own = responses[status]
  const declared = own === undefined && isError ? responses.default : own
  const subject = `the ${status} answer of "${place.pattern}"`
  const types = /^(204|205|304)$/.test(status) ? {} : contentOf(declared)
  const schemas = mapValues(types, (each) => each && describer.describe(each, 'output', subject))
  const content = mapValues(schemas, (schema): Json => (schema ? { schema } : {}))

  // With 'throw', the app's error handler writes errors, in a format of its own.
  if (isError && place.errors !== 'throw') {
    const [bare, formats] = describeErrors(status, place, describer)
    // Listed twice, with and without a charset, one type would have two schemas.
    const type = Object.keys(schemas).find((each) => each.split(/ *;/)[0] === bare) ?? bare
    const beside = type in schemas ? [schemas[type] ?? {}] : []
    const anyOf = [...new Set([...beside, ...formats])]
    content[type] = { schema: anyOf.length > 1 ? { anyOf } : anyOf[0] }
  }
  const description = own?.['~long']?.description
  return {
    ...(description && { description }),
    ...(Object.keys(content).length > 0 && { content }),
  }
}

function contentOf(declared: Declared | undefined): Record<string, StandardSchemaV1 | null> {
  if (!declared) return {}
  const long = declared['~long']
  return long ? (long.content ?? {}) : { 'application/json': declared }
}

/** The media type of an `HttpError` with this status, and each schema that it may have. */
function describeErrors(status: string, place: Place, describer: Describer): [string, Json[]] {
  const { errors, pattern } = place
  if (typeof errors !== 'object') return ['application/problem+json', [{ $ref: describer.problem }]]
  const byStatus: Record<string, StandardSchemaV1 | undefined> = errors.schemas ?? {}
  // A range, or `default`, stands for statuses that may each have a schema of their own.
  const own =
    /^\d+$/.test(status) || !errors.schemas ? (byStatus[status] ?? errors.schema) : undefined
  const described = (own ? [own] : Object.values(byStatus)).map((schema) =>
    describer.describe(schema as StandardSchemaV1, 'output', `the error format of "${pattern}"`),
  )
  return ['application/json', described.length > 0 ? described : [{}]]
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
