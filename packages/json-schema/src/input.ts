// Checking a request's value, with the defaults and removals that Fastify's settings ask of Ajv.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { copyData } from '@withvars/core/adapter'
import type { Plan } from './plan.ts'
import { type Prepared, Pruner, setField } from './pruner.ts'
import { holds, type Json } from './walk.ts'

type Validate = (input: unknown) => StandardSchemaV1.Result<unknown>

export function createValidator(rules: Json, schema: Prepared): Validate {
  const changes = schema.hasDefaults || holds(rules, (part) => part.additionalProperties === false)
  return (input) => {
    const value = input === undefined ? copyData(rules.default) : input
    return changes ? new InputPruner(schema).run(value) : schema.judge.check(value)
  }
}

class InputPruner extends Pruner {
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
    const exact = branches.find((branch) => this.meets(branch, value))
    return exact ? this.copy(plan.after(exact), value) : super.choose(plan, branches, value)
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
      if (field.isForbidden) {
        this.lost++
        continue
      }
      this.kept++
      setField(copy, name, this.#value(field.plan, value[name]))
    }
    for (const { name, plan: inner, ownDefault, isForbidden } of plan.fields) {
      if (!isForbidden && this.#lacks(copy[name], ownDefault)) {
        setField(copy, name, this.#value(inner, copyData(ownDefault)))
      }
    }
    return copy
  }

  /** Whether the default is to take the place of this value. */
  #lacks(value: unknown, fallback: unknown): boolean {
    return fallback !== undefined && this.fillsDefaults && value === undefined
  }
}

/** A file or a date has no fields to prune. */
function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'
}
