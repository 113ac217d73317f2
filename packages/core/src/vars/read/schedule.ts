// The order in which a route's vars are read. Records nest, and several may need one var, but all of
// that is settled here, once: a request only runs a flat list of steps.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { bodyReader } from './body-vars.ts'
import { isBody, originOf, type RequestOrigin, sharedKeysOf, type TextOrigin } from './origin.ts'
import { SentVars } from './sent-vars.ts'
import {
  checkTextVars,
  pathVar,
  type Reading,
  setVar,
  type TextVar,
  type Vars,
} from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

/** One var, or all the text vars of one record. It runs only if all before it were accepted. */
export interface Step {
  /** Where in `reading.values` its value goes. The text vars have none, and set their own. */
  at?: number
  read(reading: Reading): unknown
  /** Whether it runs a function of the app's, which may respond. */
  mayRespond?: boolean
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
    // Under another key, a schema reads another value, unless it has a name of its own or needs none.
    const name = origin?.toPairs ? '' : (origin?.name ?? key)
    const byName = this.#made.get(schema) ?? new Map<string, TextVar>()
    const made = byName.get(name) ?? (origin ? this.#sent.add(key, origin) : pathVar([key, schema]))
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
  readonly #textVars: TextVars
  readonly #replacementOf: (origin: RequestOrigin) => { value: unknown } | undefined

  constructor(
    textVars: TextVars,
    replacementOf: (origin: RequestOrigin) => { value: unknown } | undefined,
  ) {
    this.#textVars = textVars
    this.#replacementOf = replacementOf
  }

  /** `from.request` vars in turn; then the path, query, headers and cookies; then the body. */
  addRecord(record: SchemaRecord): Field[] {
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
      else if (origin && isBody(origin)) at = this.#add({ read: bodyReader(origin) })
      else at = this.#placeText(this.#textVars.get(key, schema), isRepeat, textVars)
      fields.push({ key, at })
    }
    this.#addText(textVars)
    return fields
  }

  #add(step: Step): number {
    this.steps.push({ ...step, at: this.size })
    return this.size++
  }

  /** Its own vars are read, in the same order, just before it runs. */
  #addRequestVar(origin: RequestOrigin, isRepeat: boolean): number {
    const known = this.#places.get(origin)
    if (known !== undefined && !isRepeat) return known
    const { read, needs } = origin
    const replaced = this.#replacementOf(origin)
    const fields = replaced ? undefined : needs && this.addRecord(needs)
    const at = this.#add({
      mayRespond: true,
      read(reading) {
        if (replaced) return replaced.value
        return fields ? read(reading.req, gather({}, fields, reading)) : read(reading.req)
      },
    })
    if (known === undefined) this.#places.set(origin, at)
    return at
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
    this.steps.push({ read: (reading) => checkTextVars(textVars, reading) })
  }
}

function rankOf(schema: StandardSchemaV1): number {
  const origin = originOf(schema)
  if (isBody(origin)) return 3
  if (!origin) return 1
  return origin.in === 'request' ? 0 : 2
}
