import type { StandardSchemaV1 } from '@standard-schema/spec'
import { absentCheck, itemOf, jsonSchemaOf } from '@withvars/core/adapter'
import { checkVersion, fixFor, libraryOptionsFor, type Side } from './libraries.ts'
import { type Component, link } from './link.ts'
import { createProblem } from './problem.ts'
import type { Json } from './types.ts'

/** Turns the schemas of one document into JSON Schema, each once, and gathers their components. */
export class Describer {
  readonly components: Component[] = []
  readonly #known = { input: new Map<object, Json>(), output: new Map<object, Json>() }

  #problem: Component | undefined

  /** It becomes a component only once a route needs it. */
  get problem(): Component {
    if (!this.#problem) {
      this.#problem = createProblem()
      this.components.unshift(this.#problem)
    }
    return this.#problem
  }

  /** `subject` names the route and the var, for the error. */
  describe(schema: StandardSchemaV1, side: Side, subject: string): Json {
    const known = this.#known[side].get(schema)
    if (known) return known
    const { vendor } = schema['~standard']
    try {
      checkVersion(itemOf(schema))
      const options = { target: 'draft-2020-12', libraryOptions: libraryOptionsFor(vendor, side) }
      const linked = link(jsonSchemaOf(schema, side, options), side)
      this.components.push(...linked.components)
      this.#known[side].set(schema, linked.schema)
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
