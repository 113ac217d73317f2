// Checking a request's value, with the defaults and removals that Ajv's options ask for.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { copyData } from '@withvars/core/adapter'
import type { Options } from 'ajv'
import type { Field, Plan } from './plan.ts'
import { type Prepared, Pruner, setField } from './pruner.ts'
import { holds, isClosed, type Json } from './walk.ts'

type Validate = (input: unknown) => StandardSchemaV1.Result<unknown>

const REMOVED = Symbol('removed')

interface Settings extends Required<Pick<Options, 'removeAdditional' | 'useDefaults'>> {
  /** Whether Ajv may change the value, by `coerceTypes` or by a keyword of the app's. */
  ajvEdits: boolean
}

export function createValidator(rules: Json, schema: Prepared, settings: Settings): Validate {
  const { removeAdditional, useDefaults, ajvEdits } = settings
  const prunes =
    schema.hasDefaults || typeof removeAdditional === 'string' || holds(rules, isClosed)
  return (input) => {
    const given = input === undefined && useDefaults ? copyData(rules.default) : input
    const value = ajvEdits ? copyData(given) : given
    return prunes ? new InputPruner(schema, settings).run(value) : schema.judge.check(value)
  }
}

/**
 * For a value that the app's validator has passed. It removes fields only if the schema's own options
 * say so, and a keyword that edits the value does not do that a second time.
 */
export function createRestValidator(rules: Json, schema: Prepared, options: Options): Validate {
  const { removeAdditional = false, keywords } = options
  const settings = { removeAdditional, useDefaults: false, ajvEdits: Boolean(keywords) }
  const validate = createValidator(rules, schema, settings)
  return (value) => {
    const result = validate(value)
    return result.issues || removeAdditional ? result : { value }
  }
}

class InputPruner extends Pruner {
  readonly #settings: Settings

  constructor(schema: Prepared, settings: Settings) {
    super(schema)
    this.#settings = settings
  }

  protected override root(value: unknown): unknown {
    return this.#value(this.schema.plan, value)
  }

  #value(plan: Plan, value: unknown): unknown {
    return plan.isAny || !isData(value) ? value : this.copy(plan, value)
  }

  protected override meets(condition: Json, value: object): boolean {
    return this.schema.judge.fits(condition, value)
  }

  /** A choice that takes the value as it was sent comes before one that needs it changed. */
  protected override choose(plan: Plan, branches: Json[], value: object): unknown {
    const fits = (branch: Json) => this.meets(branch, value)
    if (this.#settings.removeAdditional === 'all') {
      // Any one choice would drop the fields of the others, so all that fit apply together.
      const exact = branches.filter(fits)
      if (exact.length > 1) return this.copy(plan.afterAll(exact), value)
    } else {
      const exact = branches.find(fits)
      if (exact) return this.copy(plan.after(exact), value)
    }
    return super.choose(plan, branches, value)
  }

  protected override array(plan: Plan, value: unknown[]): unknown[] {
    const copy = value.map((item, index) => this.#value(plan.item(index), item))
    for (let index = 0; index < plan.tupleLength; index++) {
      const item = plan.item(index)
      if (this.#lacks(copy[index], item.default)) {
        copy[index] = this.#value(item, copyData(item.default))
      }
    }
    return copy
  }

  protected override object(plan: Plan, value: Json): Json {
    const copy: Json = {}
    for (const name of Object.keys(value)) {
      const field = plan.listed(name) ?? plan.other(name)
      const item = this.#field(plan, field, value[name])
      if (item === REMOVED) this.lost++
      else {
        this.kept++
        setField(copy, name, item)
      }
    }
    for (const { name, plan: inner, ownDefault, isForbidden } of plan.fields) {
      if (!isForbidden && this.#lacks(copy[name], ownDefault)) {
        setField(copy, name, this.#value(inner, copyData(ownDefault)))
      }
    }
    return copy
  }

  #field(owner: Plan, { plan, isForbidden, isNamed, additional }: Field, value: unknown): unknown {
    const { removeAdditional } = this.#settings
    if (removeAdditional && isForbidden) return REMOVED
    if (removeAdditional === 'all' && owner.listsFields && !isNamed) return REMOVED
    if (removeAdditional !== 'failing' || additional.length === 0) return this.#value(plan, value)
    const copy = isData(value) ? this.aside(plan, value) : value
    return additional.every((schema) => this.schema.judge.fits(schema, copy)) ? copy : REMOVED
  }

  /** Whether the default is to take the place of this value. */
  #lacks(value: unknown, fallback: unknown): boolean {
    const { useDefaults } = this.#settings
    if (fallback === undefined || !useDefaults || !this.fillsDefaults) return false
    return value === undefined || (useDefaults === 'empty' && (value === null || value === ''))
  }
}

/** A file or a date has no fields to prune. */
function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'
}
