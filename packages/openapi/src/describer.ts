import type { StandardSchemaV1 } from '@standard-schema/spec'
import { absentCheck, itemOf, jsonSchemaOf } from '@withvars/core/adapter'
import { allowUndefined, keepSendable } from './corrections.ts'
import { checkVersion, fixFor, libraryOptionsFor } from './libraries.ts'
import { type Component, link } from './link.ts'
import type { Metadata } from './metadata.ts'
import { createProblem } from './problem.ts'
import type { Json } from './types.ts'

/** What a schema is for: a JSON body, any other part of a request, or a response. */
export type Use = 'json' | 'text' | 'output'

/** Turns the schemas of one document into JSON Schema, each once, and gathers their components. */
export class Describer {
  readonly components: Component[] = []
  readonly #known: Record<Use, Map<object, Json>> = {
    json: new Map(),
    text: new Map(),
    output: new Map(),
  }
  readonly #metadata: Metadata | undefined
  #problem: Component | undefined

  constructor(metadata: Metadata | undefined) {
    this.#metadata = metadata
  }

  /** All that `describe` has given. */
  get described(): Json[] {
    return Object.values(this.#known).flatMap((known) => [...known.values()])
  }

  /** It becomes a component only once a route needs it. */
  get problem(): Component {
    if (!this.#problem) {
      this.#problem = createProblem()
      this.components.unshift(this.#problem)
    }
    return this.#problem
  }

  /** `subject` names the route and the var, for the error. */
  describe(schema: StandardSchemaV1, use: Use, subject: string): Json {
    const known = this.#known[use].get(schema)
    if (known) return known
    const { vendor } = schema['~standard']
    const side = use === 'output' ? use : 'input'
    try {
      checkVersion(itemOf(schema))
      const libraryOptions = libraryOptionsFor(vendor, side, this.#metadata)
      const options = { target: 'draft-2020-12', libraryOptions }
      const linked = link(jsonSchemaOf(schema, side, options), side)
      if (side === 'input') keepSendable(linked.schema, use === 'text')
      // Only these three tell a property that is `undefined` from one that is missing.
      else if (/^(zod|valibot|arktype)$/.test(vendor)) allowUndefined(linked.schema)
      this.components.push(...linked.components)
      this.#known[use].set(schema, linked.schema)
      return linked.schema
    } catch (cause) {
      const fix = 'jsonSchema' in itemOf(schema)['~standard'] ? '' : `. ${fixFor(vendor)}`
      const reason = cause instanceof Error ? cause.message : `${cause}`
      throw new TypeError(`Cannot describe ${subject}. ${reason}${fix}`, { cause })
    }
  }
}

/** JSON Schema does not say this of a whole value, so the schema is asked as a request would ask it. */
export function isRequired(schema: StandardSchemaV1): boolean {
  try {
    const result = absentCheck(schema)()
    if (!(result instanceof Promise)) return result.issues !== undefined
    result.catch(() => {})
  } catch {
    return true
  }
  const { _zod, type } = Object(schema)
  return !_zod?.optin && !/optional|nullish|undefinedable/.test(type)
}
