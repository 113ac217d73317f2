// Pruning makes a copy of a value, less the fields that do not belong and with its defaults. Here is
// what inputs and responses share: finding which of a union's choices the copy is made by.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Judge } from './judge.ts'
import type { Plan, Planner } from './plan.ts'
import { holds, type Json } from './walk.ts'

/** A schema, with all that has been prepared for it. */
export interface Prepared {
  judge: Judge
  planner: Planner
  plan: Plan
  hasDefaults: boolean
}

/** A copy, and how well it went. */
interface Trial {
  copy: unknown
  kept: number
  lost: number
  misfits: number
}

const MISFIT = { issues: [{ message: 'must match a schema in the union', path: [] }] }

export function hasDefaults(schema: Json): boolean {
  return holds(schema, (part) => 'default' in part)
}

/** Each prunes one value, and never changes it. */
export abstract class Pruner {
  protected readonly schema: Prepared
  /** How many fields have been copied. */
  protected kept = 0
  /** How many have been dropped that the schema would have refused. */
  protected lost = 0
  /** How many forks are around the place that is being copied. */
  protected forks = 0
  /** How many unions had no choice that fitted. */
  #misfits = 0
  #fillsInForks = true
  #trials: Map<Plan, Map<object, Trial>> | undefined

  constructor(schema: Prepared) {
    this.schema = schema
  }

  /** Copies the value by its whole schema. */
  protected abstract root(value: unknown): unknown
  protected abstract array(plan: Plan, value: unknown[]): unknown
  protected abstract object(plan: Plan, value: Json): unknown
  /** Whether the value, as it was given, fits an `if`. */
  protected abstract meets(condition: Json, value: object): boolean

  /** The copy, if it fits the schema. */
  run(value: unknown): StandardSchemaV1.Result<unknown> {
    const result = this.#attempt(value)
    if (!result.issues || !this.schema.hasDefaults) return result
    // A choice's default must not spoil a valid value, say by making it fit two choices of a `oneOf`.
    this.#fillsInForks = false
    const plain = this.#attempt(value)
    return plain.issues ? result : plain
  }

  #attempt(value: unknown): StandardSchemaV1.Result<unknown> {
    const { judge } = this.schema
    this.#misfits = 0
    this.#trials = undefined
    let copy: unknown
    try {
      copy = this.root(value)
    } finally {
      judge.forget()
    }
    const result = judge.check(copy)
    return result.issues || this.#misfits === 0 ? result : MISFIT
  }

  protected get fillsDefaults(): boolean {
    return this.#fillsInForks || this.forks === 0
  }

  protected copy(plan: Plan, value: object): unknown {
    if (this.forks === 0 || !this.schema.judge.isDeep) return this.#copyAnew(plan, value)
    return this.#accept(this.#try(plan, value))
  }

  /** A copy to look at. A union in it that has no fitting choice does not fail the whole value. */
  protected aside(plan: Plan, value: object): unknown {
    return this.#try(plan, value).copy
  }

  #copyAnew(plan: Plan, value: object): unknown {
    if (!plan.fork) {
      return Array.isArray(value) ? this.array(plan, value) : this.object(plan, value as Json)
    }
    const { branches, condition } = plan.fork
    this.forks++
    const copy = condition
      ? this.copy(plan.after(branches[this.meets(condition, value) ? 0 : 1] as Json), value)
      : this.choose(plan, branches, value)
    this.forks--
    return copy
  }

  /** Takes the first choice that fits and loses nothing, or else the one that fits and keeps most. */
  protected choose(plan: Plan, branches: Json[], value: object): unknown {
    const kind = Array.isArray(value) ? 'takesArray' : 'takesObject'
    const possible = branches.filter((branch) => plan.after(branch)[kind])
    if (possible.length === 1) return this.copy(plan.after(possible[0] as Json), value)

    let best: Trial | undefined
    let nearest: Trial | undefined
    for (const branch of possible) {
      const next = plan.after(branch)
      if (hasOtherTag(next, value as Json)) continue
      const trial = this.#try(next, value)
      if (trial.misfits > 0 || !this.schema.judge.fits(branch, trial.copy)) {
        if (!nearest || trial.kept > nearest.kept) nearest = trial
      } else if (trial.lost === 0) return this.#accept(trial)
      else if (!best || trial.kept > best.kept) best = trial
    }
    if (best) return this.#accept(best)
    // The value is refused. The issues of the nearest copy are the likeliest to name the cause.
    this.#misfits++
    return nearest ? nearest.copy : value
  }

  /**
   * Makes a copy that does not count yet. In a recursive schema each is remembered, or choices that
   * share a field would copy it once for each, at every level.
   */
  #try(plan: Plan, value: object): Trial {
    const trials = this.schema.judge.isDeep ? this.#trialsOf(plan) : undefined
    const known = trials?.get(value)
    if (known) return known

    const { kept, lost } = this
    const misfits = this.#misfits
    this.kept = this.lost = this.#misfits = 0
    const copy = this.#copyAnew(plan, value)
    const trial = { copy, kept: this.kept, lost: this.lost, misfits: this.#misfits }
    this.kept = kept
    this.lost = lost
    this.#misfits = misfits
    trials?.set(value, trial)
    return trial
  }

  #trialsOf(plan: Plan): Map<object, Trial> {
    this.#trials ??= new Map()
    const trials = this.#trials.get(plan) ?? new Map()
    this.#trials.set(plan, trials)
    return trials
  }

  #accept({ copy, kept, lost, misfits }: Trial): unknown {
    this.kept += kept
    this.lost += lost
    this.#misfits += misfits
    return copy
  }
}

/** Whether a field such as `kind: 'cat'` rules the choice out, which saves making a copy for it. */
function hasOtherTag(plan: Plan, value: Json): boolean {
  return plan.fields.some(({ name, plan: { values } }) => {
    const tag = values && value[name]
    return tag && typeof tag === 'string' && values.every((each) => isOtherText(each, tag))
  })
}

function isOtherText(value: unknown, text: string): boolean {
  return typeof value === 'string' && value !== text
}

/** Assigning to `__proto__` would change the prototype, and add no field. */
export function setField(object: Json, name: string, value: unknown): void {
  if (name !== '__proto__') object[name] = value
  else {
    const field = { value, enumerable: true, writable: true, configurable: true }
    Object.defineProperty(object, name, field)
  }
}
