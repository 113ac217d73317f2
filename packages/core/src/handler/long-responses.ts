// The long form of a status in `responses`, and the status `default`. `route()` brings this file in,
// so an app that has only `withVars` does not bundle it.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../base/check.ts'
import { isPlain } from '../base/copy.ts'
import { IssueList } from '../base/issues.ts'
import type { MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { JSON_TYPE, JsonValue } from '../response/json.ts'
import type { VarsResponse } from '../response/response.ts'
import type { ServerEvent } from '../response/stream/events.ts'
import type { Opened } from '../response/stream/source.ts'
import { createWriter, type Writer } from '../schema/serialize.ts'
import { isSchema } from '../schema/validate.ts'
import type { RouteOptions } from './options.ts'
import { checkUnwrapped, type Filter, nameOf, ResponseFilter } from './response-filter.ts'
import {
  checkResponse,
  type KeptResponses,
  type KeptSchema,
  type LongForm,
  withFilter,
} from './responses.ts'

const MEDIA_TYPE = /^[\w.+*-]+\/[\w.+*-]+( *;[ -~]*)?$/
const JSON_MEDIA = /^application\/([\w.-]+\+)?json *(;|$)/i
const PROBLEM_MEDIA = /^application\/problem\+json *(;|$)/i
const EVENT_MEDIA = /^text\/event-stream *(;|$)/i

/** What one status declares. */
interface Declared {
  /** Its media types. A bare schema has none. */
  types: string[]
  json: StandardSchemaV1 | null
  /** `undefined` if it declares no event stream. */
  events: Writer | null | undefined
}

/** Checks a route's `responses`, and gives options whose `responses` bring their filter. */
export function withResponseFilter(options: RouteOptions): RouteOptions<KeptResponses> {
  const { responses } = options
  if (!responses) return options as RouteOptions<KeptResponses>
  // An entry may come from another route's options.
  const entries = Object.entries(responses).map(
    ([status, entry]) => [status, (entry as KeptSchema | null)?.['~long'] ?? entry] as const,
  )
  const declared = new Map(entries.map(([status, entry]) => [status, read(status, entry)]))
  const isLong = declared.has('default') || entries.some(([, entry]) => isLongForm(entry))
  const make = (isStrict = false) => (isLong ? createFilter : listedFilter)(declared, isStrict)
  const kept = entries.map(([status, entry]) => [
    status,
    isLongForm(entry) ? asSchema(entry, declared.get(status)?.json) : entry,
  ])
  return { ...options, responses: withFilter(Object.fromEntries(kept), make) }
}

/** The added members are not enumerable, so a spread of the result is a plain long form again. */
function asSchema(long: LongForm, json: StandardSchemaV1 | null | undefined): KeptSchema {
  const own = json?.['~standard']
  const standard: StandardSchemaV1.Props = {
    ...own,
    version: 1,
    // Under its library's name, a tool would look for that library's own members.
    vendor: 'withvars',
    validate: own ? own.validate.bind(own) : (value) => ({ value }),
  }
  const members = { '~standard': { value: standard }, '~long': { value: long } }
  return Object.defineProperties({ ...long }, members) as KeptSchema
}

function isLongForm(entry: unknown): entry is LongForm {
  return isRecord(entry) && ('description' in entry || 'content' in entry)
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && isPlain(value) && !isSchema(value)
}

function read(status: string, entry: unknown): Declared {
  const code = status === 'default' ? 400 : Number(status)
  if (!isLongForm(entry)) {
    checkResponse(status, entry, code)
    checkUnwrapped(status, entry)
    return { types: [], json: entry, events: undefined }
  }
  checkResponse(status, null, code)
  const subject = `The ${status} response`
  const { description = '', content = {}, ...others } = entry
  check(
    typeof description === 'string' && isRecord(content) && Object.keys(others).length === 0,
    `${subject} takes only a description and content, as in { content: { 'application/json': User } }. ` +
      'Other fields belong in the option "openapi"',
  )
  for (const [type, schema] of Object.entries(content)) {
    check(MEDIA_TYPE.test(type), `${subject} has "${type}" in its content, which is no media type`)
    check(
      schema === null || isSchema(schema),
      `${subject} needs the schema itself, or null, for "${type}"`,
    )
    check(
      schema === null || JSON_MEDIA.test(type) || EVENT_MEDIA.test(type),
      `${subject} has a schema for "${type}", which would never run. Write null`,
    )
    checkUnwrapped(status, schema)
  }

  function schemaFor(media: RegExp): StandardSchemaV1 | null | undefined {
    const types = Object.keys(content).filter((type) => media.test(type))
    const [schema, ...more] = new Set(types.map((type) => content[type]))
    check(more.length === 0, `${subject} must have one schema for ${types.join(' and ')}`)
    return schema
  }
  const events = schemaFor(EVENT_MEDIA)
  const json = schemaFor(JSON_MEDIA) ?? null
  return { types: Object.keys(content), json, events: events && createWriter(events) }
}

function listedFilter(declared: Map<string, Declared>, isStrict: boolean): ResponseFilter {
  const listed = [...declared].filter(([status]) => status !== 'default')
  const schemas = Object.fromEntries(listed.map(([status, { json }]) => [status, json]))
  return new ResponseFilter(schemas, isStrict)
}

function createFilter(declared: Map<string, Declared>, isStrict: boolean): Filter {
  const ofListed = listedFilter(declared, isStrict)
  /** For each status that `default` has stood for so far. */
  const ofDefault = new Map<number, ResponseFilter>()
  /** The body of each response whose handler had set no type, and the type that it got instead. */
  const untyped = new WeakMap<VarsResponse, { body: unknown; type: string }>()
  const filtersEvents = [...declared.values()].some(({ events }) => events)

  function declaredAt(status: number): Declared | undefined {
    return declared.get(`${status}`) ?? (status >= 400 ? declared.get('default') : undefined)
  }

  function jsonFilterAt(status: number): ResponseFilter {
    const json = !declared.has(`${status}`) && declaredAt(status)?.json
    if (!json) return ofListed
    if (!ofDefault.has(status)) ofDefault.set(status, new ResponseFilter({ [status]: json }))
    return ofDefault.get(status) as ResponseFilter
  }

  function sending(res: VarsResponse, body: unknown, type: string): void {
    if (res.draft.headers.type === undefined) untyped.set(res, { body, type })
  }

  function hold(res: VarsResponse, value: unknown): JsonValue {
    const json = jsonFilterAt(res.statusCode).hold(res, value)
    sending(res, json, JSON_TYPE)
    return json
  }

  function apply(req: VarsRequest, res: VarsResponse): MaybePromise<void> {
    const { statusCode, draft } = res
    const { body, headers } = draft
    const types = declaredAt(statusCode)?.types ?? []
    const noted = untyped.get(res)
    untyped.delete(res)
    if (noted && noted.body === body && noted.type === headers.type) {
      headers.type = typeFor(body, types) ?? headers.type
    }
    if (!(body instanceof JsonValue) || body.isChecked) return
    const hasJson = types.some((type) => JSON_MEDIA.test(type))
    if (statusCode < 400 && types.length > 0 && !hasJson) {
      throw new Error(
        `${nameOf(req, res)} is JSON, but the route declares only ${types.join(' and ')}`,
      )
    }
    // The filter passes over a problem document, but here that may be the type with the schema.
    const { type } = headers
    if (types.some((each) => PROBLEM_MEDIA.test(each))) headers.type = JSON_TYPE
    try {
      return jsonFilterAt(statusCode).apply(req, res)
    } finally {
      headers.type = type
    }
  }

  function events(res: VarsResponse, source: Opened<ServerEvent>): Opened<ServerEvent> {
    const atFirst = declaredAt(res.statusCode)?.events
    return {
      release: source.release,
      async read() {
        // The handler may have set the status after it gave the source, or middleware changed it.
        const { events: atLast, types = [] } = declaredAt(res.statusCode) ?? {}
        const mustDeclare = filtersEvents || types.length > 0
        if (mustDeclare && atFirst === undefined && atLast === undefined) {
          throw new Error(
            `The route has no event stream under the status ${res.statusCode}. Add it to responses`,
          )
        }
        const writer = atLast ?? atFirst
        const next = await source.read()
        if (!writer || next.done || next.value?.data === undefined) return next
        return { value: await filterEvent(next.value, writer) }
      },
    }
  }

  return { hold, apply, sending, events }
}

/** The type that the body must have, if the status leaves only one. */
function typeFor(body: unknown, types: string[]): string | undefined {
  const isJson = body instanceof JsonValue
  const [type, ...more] = types.filter((each) => JSON_MEDIA.test(each) === isJson)
  if (!type || more.length > 0 || type.includes('*') || type === 'application/json')
    return undefined
  // A string goes out as UTF-8, which a browser does not assume of text.
  const lacksCharset = typeof body === 'string' && /^text\/(?!.*; *charset=)/i.test(type)
  return lacksCharset ? `${type}; charset=utf-8` : type
}

async function filterEvent(given: ServerEvent, writer: Writer): Promise<ServerEvent> {
  const { data, event, id, retry } = given
  const result = await writer.run(data)
  if (result.issues) {
    // A schema's message may quote the value, so it stays out of ours.
    const { firstPlace, listed } = new IssueList().add(result.issues)
    throw new Error(`An event's data fails its schema${firstPlace}`, { cause: listed })
  }
  const { value } = result
  // JSON text is sent as it stands, but a string that an event was given has no quotes.
  const isQuoted = writer.givesText && typeof data === 'string' && `${value}`.startsWith('"')
  return { data: isQuoted ? JSON.parse(`${value}`) : value, event, id, retry }
}
