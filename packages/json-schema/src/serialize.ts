// Writing a response. The value is copied as plain JSON data with only what its schema declares.
// That copy is checked and then written, so what is sent is what was checked.
import type { Serialize } from '@withvars/core/adapter'
import type { Field, Plan } from './plan.ts'
import { type Prepared, Pruner, setField } from './pruner.ts'
import type { Json } from './walk.ts'

type Key = string | number

const NO_JSON = { issues: [{ message: 'has no JSON form', path: [] }] }

export function createSerializer(schema: Prepared): Serialize {
  return (value) => {
    const pruner = new ResponsePruner(schema)
    const result = pruner.run(value)
    if (result.issues) return result
    return result.value === undefined ? NO_JSON : { value: pruner.write(result.value) }
  }
}

class ResponsePruner extends Pruner {
  /** The bigints that the copy holds only as rounded numbers, by their holder and key. */
  #bigints: Map<object, Map<Key, bigint>> | undefined
  /** What each field has given, by its owner and key. */
  #reads: Map<object, Map<Key, unknown>> | undefined

  /** The JSON text of the copy. The pruner itself counts as the holder of the whole. */
  write(copy: unknown, holder: object = this, key: Key = ''): string {
    const exact = this.#bigints?.get(holder)?.get(key)
    if (exact !== undefined) return `${exact}`
    if (!this.#bigints || typeof copy !== 'object' || !copy) return JSON.stringify(copy)
    // Node 20 has no JSON.rawJSON, with which JSON.stringify could write all the digits.
    if (Array.isArray(copy)) return `[${copy.map((item, index) => this.write(item, copy, index))}]`
    const fields = Object.entries(copy).map(
      ([name, item]) => `${JSON.stringify(name)}:${this.write(item, copy, name)}`,
    )
    return `{${fields}}`
  }

  protected override root(value: unknown): unknown {
    return this.#value(this.schema.plan, unwrap(value, ''), this, '')
  }

  /**
   * A getter or `toJSON` may make a new object each time, which each choice of a recursive union
   * would copy anew. So there, what a field gives is remembered.
   */
  #remembers(): boolean {
    return this.forks > 0 && this.schema.judge.isDeep
  }

  /** Reads a field as `JSON.stringify` does. */
  #read(owner: object, key: Key): unknown {
    if (!this.#remembers()) return unwrap((owner as Json)[key], key)
    this.#reads ??= new Map()
    const reads = this.#reads.get(owner) ?? new Map<Key, unknown>()
    this.#reads.set(owner, reads)
    if (!reads.has(key)) reads.set(key, unwrap((owner as Json)[key], key))
    return reads.get(key)
  }

  /** `undefined` for a value that JSON leaves out. `NaN` is kept, so that it does not pass as null. */
  #value(plan: Plan, value: unknown, holder: object, key: Key): unknown {
    if (isScalar(value)) return value
    if (typeof value === 'object') return this.copy(plan, value as object)
    if (typeof value !== 'bigint') return undefined
    return plan.isAny ? `${value}` : this.#integer(value, holder, key)
  }

  #integer(value: bigint, holder: object, key: Key): number {
    const number = Number(value)
    if (!Number.isSafeInteger(number)) {
      this.#bigints ??= new Map()
      this.#bigints.set(holder, (this.#bigints.get(holder) ?? new Map()).set(key, value))
    }
    return number
  }

  /** An `if` may ask about a field that is not sent, so it is judged on a copy of its own. */
  protected override meets(condition: Json, value: object): boolean {
    const { judge, planner } = this.schema
    return judge.fits(condition, this.aside(planner.planOf([condition]), value))
  }

  protected override array(plan: Plan, value: unknown[]): unknown[] {
    const copy: unknown[] = []
    const length = Math.min(value.length, plan.itemCount)
    this.lost += value.length - length
    const remembers = this.#remembers()
    for (let index = 0; index < length; index++) {
      // V8 reads faster at a place that sees only arrays.
      const given = remembers ? this.#read(value, index) : unwrap(value[index], index)
      copy.push(this.#value(plan.item(index), given, copy, index) ?? null)
    }
    return copy
  }

  protected override object(plan: Plan, value: Json): Json {
    if (plan.hasPlainNames && !this.#remembers() && hasJust(plan.names, value)) {
      return this.#clone(plan, value)
    }

    const copy: Json = {}
    for (const { name, plan: inner, isForbidden, isInherited } of plan.fields) {
      // A declared field may be a getter of the value's class.
      const given = isInherited && !Object.hasOwn(value, name) ? undefined : this.#read(value, name)
      if (isForbidden) {
        if (given !== undefined) this.lost++
      } else if (isScalar(given) && !isInherited) {
        this.kept++
        copy[name] = given
      } else this.#add(copy, name, inner, this.#orDefault(inner, given))
    }

    const keepsAll = !plan.describesObject
    // Only a union needs to know that a closed object had other fields.
    if (!keepsAll && !plan.takesOthers && !(plan.isClosed && this.forks > 0)) return copy
    for (const name of Object.keys(value)) {
      if (plan.listed(name)) continue
      const field = plan.other(name)
      if (field.isForbidden) this.lost++
      else if (keepsAll || field.isDeclared) {
        this.kept++
        this.#add(copy, name, field.plan, this.#read(value, name))
      }
    }
    return copy
  }

  /**
   * Copies all the fields at once, then replaces those that are not scalars. The value itself cannot
   * serve, since a getter or proxy might give Ajv one thing and `JSON.stringify` another.
   */
  #clone(plan: Plan, value: Json): Json {
    // A spread is as fast only until it has met five shapes of object.
    const copy = Object.assign({}, value)
    const { names } = plan
    let index = 0
    let scalars = 0
    for (const name in copy) {
      const given = copy[name]
      // A proxy may have listed other keys this time.
      if (names[index++] === name && isScalar(given)) scalars++
      else this.#replace(copy, name, plan.listed(name))
    }
    this.kept += scalars
    return copy
  }

  #replace(copy: Json, name: string, field: Field | undefined): void {
    const given = field && this.#orDefault(field.plan, unwrap(copy[name], name))
    const value = field && this.#value(field.plan, given, copy, name)
    if (value === undefined) delete copy[name]
    else copy[name] = value
  }

  /** Only a field that was given counts as kept. */
  #orDefault(plan: Plan, given: unknown): unknown {
    if (given === undefined) return this.fillsDefaults ? plan.default : undefined
    this.kept++
    return given
  }

  #add(copy: Json, name: string, plan: Plan, given: unknown): void {
    const value = this.#value(plan, given, copy, name)
    if (value !== undefined) setField(copy, name, value)
  }
}

/** Whether the object has these fields and no other, in this order. */
function hasJust(names: readonly string[], value: Json): boolean {
  let index = 0
  for (const name in value) {
    if (index === names.length || names[index++] !== name) return false
    // biome-ignore lint/suspicious/noPrototypeBuiltins: In a for-in, V8 makes only this form free.
    if (!Object.prototype.hasOwnProperty.call(value, name)) return false
  }
  return index === names.length
}

function isScalar(value: unknown): boolean {
  if (value === null) return true
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}

/** What `toJSON` gives, or the primitive in a wrapper such as `new String()`. */
function unwrap(given: unknown, key: Key): unknown {
  if (typeof given !== 'bigint' && (typeof given !== 'object' || !given)) return given
  const { toJSON } = given as { toJSON?: unknown }
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, `${key}`) : given
  const isWrapper = value instanceof String || value instanceof Number || value instanceof Boolean
  return isWrapper ? value.valueOf() : value
}
