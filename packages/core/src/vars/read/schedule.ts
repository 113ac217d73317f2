// The order in which a route's vars are read. Records nest, and several may need one var, but all of
// that is settled here, once: a request only runs a flat list of steps.

import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import { isError } from '../../base/errors.ts'
import { HttpError } from '../../base/http-error.ts'
import { isThenable } from '../../base/maybe-async.ts'
import { isResponse } from '../../response/ending.ts'
import type { VarsResponse } from '../../response/response.ts'
import { bodyReader } from './body-vars.ts'
import {
  isBody,
  isFromVar,
  type Origin,
  originOf,
  type RequestOrigin,
  sharedKeysOf,
  type TextOrigin,
} from './origin.ts'
import { SentVars } from './sent-vars.ts'
import { checkTextVars, type Reading, setVar, type TextVar, type Vars } from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

/** One request, on its way through the steps. */
export interface Run extends Reading {
  res: VarsResponse
  /** Whether middleware began a response before any var ran. */
  hadResponse: boolean
}

/** One var, or all the text vars of one record. It runs only if all before it were accepted. */
export interface Step {
  /** Where in `values` its value goes. The text vars have none, and set their own. */
  at?: number
  /** A resource is given `use`, which it calls with its value. */
  read(run: Run, use?: object): unknown
  /** A function of the app's may respond, and a resource runs around the later steps. */
  kind?: 'function' | 'resource'
  /** The vars of a step that reads text. */
  textVars?: TextVar[]
}

/** A key of a record, and the place of its value in `reading.values`. */
export interface Field {
  key: string
  at: number
}

/** Adds a record's values to `vars`. */
export function gather(vars: Vars, fields: readonly Field[], { values }: Reading): Vars {
  for (const { key, at } of fields) setVar(vars, key, values[at])
  return vars
}

/** The readers of a route's text vars, by schema and name. They share one pass over the query. */
export class TextVars {
  readonly #sent = new SentVars()
  readonly #made = new Map<StandardSchemaV1, Map<string, TextVar>>()

  get(key: string, schema: StandardSchemaV1): TextVar {
    const origin = originOf(schema) as TextOrigin | undefined
    // Two keys share a reader only if they have the same schema and read the same name.
    const name = origin?.toPairs ? '' : (origin?.name ?? key)
    const byName = this.#made.get(schema) ?? new Map<string, TextVar>()
    const made =
      byName.get(name) ?? (origin ? this.#sent.add(key, origin) : this.#sent.addPath(key, schema))
    this.#made.set(schema, byName.set(name, made))
    return made
  }
}

export class Schedule {
  readonly steps: Step[] = []
  /** How many values a request holds. */
  size = 0
  /** The place of each var that has one, so that it runs once however many records list it. */
  readonly #places = new Map<RequestOrigin | TextVar, number>()
  /** By its place, what opens each resource that is not open yet. */
  readonly #unopened = new Map<number, () => void>()
  readonly #textVars: TextVars
  readonly #replacementOf: (origin: RequestOrigin) => { value: unknown } | undefined

  constructor(
    textVars: TextVars,
    replacementOf: (origin: RequestOrigin) => { value: unknown } | undefined,
  ) {
    this.#textVars = textVars
    this.#replacementOf = replacementOf
  }

  addGuard(guard: StandardSchemaV1): void {
    const [{ at }] = this.addRecord({ guard }) as [Field]
    this.steps.push({ read: ({ values }) => checkVerdict(values[at]) })
  }

  /** `from.request` vars in turn; the path, query, headers and cookies; the body; and resources. */
  addRecord(record: SchemaRecord): Field[] {
    return this.#open(this.#addAllButResources(record))
  }

  #addAllButResources(record: SchemaRecord): Field[] {
    const entries = Object.entries(record)
    const fields: Field[] = []
    const textVars: TextVar[] = []
    for (const [key, schema] of entries.toSorted(([, a], [, b]) => rankOf(a) - rankOf(b))) {
      const origin = originOf(schema)
      // A record that lists a from var under a second key asks for a second run of it.
      const isRepeat =
        origin !== undefined &&
        entries.find(([, each]) => each === schema)?.[0] !== key &&
        !sharedKeysOf(record).includes(key)
      if (isBody(origin)) this.#addText(textVars.splice(0))
      let at: number
      if (origin?.in === 'request') at = this.#addRequestVar(origin, isRepeat)
      else if (origin && isBody(origin)) at = this.#addBody(origin)
      else at = this.#placeText(this.#textVars.get(key, schema), isRepeat, textVars)
      fields.push({ key, at })
    }
    this.#addText(textVars)
    return fields
  }

  #addBody(origin: Origin): number {
    this.steps.push({ at: this.size, read: bodyReader(origin) })
    return this.size++
  }

  /**
   * Its own vars are read just before it runs. So are a resource's, though it opens later: a 401
   * from one of them still comes before the body is read.
   */
  #addRequestVar(origin: RequestOrigin, isRepeat: boolean): number {
    const known = this.#places.get(origin)
    if (known !== undefined && (!isRepeat || origin.kind === 'resource')) return known
    const at = this.size++
    if (known === undefined) this.#places.set(origin, at)
    const replaced = this.#replacementOf(origin)
    if (replaced) this.steps.push({ at, read: () => replaced.value })
    else if (origin.kind === 'response') this.steps.push({ at, read: lendResponse })
    else {
      const fields = origin.needs && this.#addAllButResources(origin.needs)
      const add = () => {
        if (fields) this.#open(fields)
        this.steps.push(callOf(origin, fields, at))
      }
      if (origin.kind === 'resource') this.#unopened.set(at, add)
      else add()
    }
    return at
  }

  #open(fields: Field[]): Field[] {
    for (const { at } of fields) {
      const open = this.#unopened.get(at)
      this.#unopened.delete(at)
      open?.()
    }
    return fields
  }

  /** Adds the var to `unchecked`, unless an earlier record has checked it. */
  #placeText(textVar: TextVar, isRepeat: boolean, unchecked: TextVar[]): number {
    const known = this.#places.get(textVar)
    if (known !== undefined && !isRepeat) return known
    if (known === undefined) this.#places.set(textVar, this.size)
    unchecked.push({ ...textVar, at: this.size })
    return this.size++
  }

  /** They are one step, so that their errors are listed together. */
  #addText(textVars: TextVar[]): void {
    if (textVars.length === 0) return
    this.steps.push({ textVars, read: (reading) => checkTextVars(textVars, reading) })
  }
}

function callOf({ read, kind }: RequestOrigin, fields: Field[] | undefined, at: number): Step {
  if (kind === 'resource') {
    return {
      at,
      kind,
      read: (run, use) =>
        fields ? read(run.req, gather({}, fields, run), use) : read(run.req, use),
    }
  }
  return {
    at,
    kind: 'function',
    read: (run) => (fields ? read(run.req, gather({}, fields, run)) : read(run.req)),
  }
}

/** What a var sets on it outlives a later throw, as what middleware sets does. */
function lendResponse({ res }: Run): VarsResponse {
  res.draft.headers.keepFromNowOn()
  return res
}

/** A guard refuses by throwing. These other ways of trying to must not let the request in. */
function checkVerdict(value: unknown): void {
  // SQLite and MySQL give 0 for false, and `key && isValid(key)` gives '' for an empty key.
  if (!(value ?? true)) throw new HttpError(403)
  if (isError(value)) throw value
  check(
    !isResponse(value),
    'A guard returned a Response, which is not sent. Throw an HttpError, or call redirect()',
  )
  check(!isThenable(value), 'A guard gave use() a promise, which is not waited for. Add await')
  check(!isFromVar(value), 'A guard returned a var, which is not run. List that var in guards')
}

function rankOf(schema: StandardSchemaV1): number {
  const origin = originOf(schema)
  if (isBody(origin)) return 3
  if (!origin) return 1
  return origin.in === 'request' ? 0 : 2
}
