// When one of two async checks fails, Zod abandons the other's promise, whose rejection then ends
// the process. So core runs its own copy of such a schema, in which every promise has a listener.
// The app's schema is only read.
import { ignore, type MaybePromise } from '../base/maybe-async.ts'
import { type Def, type Internals, internalsOf, type Payload } from './zod-parts.ts'

const FIELD = { enumerable: true, configurable: true, writable: true }
const copies = new WeakMap<object, unknown>()

/** The guarded copy of a schema. Any other value of a `def` is given back as it is. */
export function guardedCopy<Part>(part: Part): Part {
  if (Array.isArray(part)) return part.map(guardedCopy) as Part
  const original = internalsOf(part)
  if (!original?.constr || !original.run) return part
  let copy = copies.get(part as object)
  if (!copy) {
    const made = new original.constr(copyDef(original))
    const { run } = made._zod as Required<Internals>
    Object.assign(made._zod, guardedCheck(original), { parent: part })
    made._zod.run = (payload, context) => guard(context, () => run(payload, context))
    copy = made
    copies.set(part as object, copy)
  }
  return copy as Part
}

function copyDef(original: Internals): Def {
  // By descriptors, since a default is a getter that makes a new value each time.
  const fields = Object.getOwnPropertyDescriptors(original.def)
  for (const key of Object.keys(original.def)) {
    if (key === 'defaultValue') continue
    fields[key] = { ...FIELD, value: copyField(key, original) }
  }
  return Object.defineProperties({}, fields)
}

function copyField(key: string, original: Internals): unknown {
  const value = original.def[key]
  if (key === 'checks') return (value as object[] | undefined)?.map(copyCheck)
  // A lazy schema and an object's fields are copied on demand, since a schema may hold itself.
  if (key === 'getter') return () => guardedCopy(original.innerType)
  if (key === '_cachedInner') return undefined
  if (key !== 'shape') return guardedCopy(value)
  const fields = value as Record<string, unknown>
  const shape = {}
  for (const name of Object.keys(fields)) {
    const get = () => guardedCopy(fields[name])
    Object.defineProperty(shape, name, { get, enumerable: true, configurable: true })
  }
  return shape
}

/** With no `onattach`, by which a check may register the schema's metadata a second time. */
function copyCheck(check: object): object {
  const original = internalsOf(check) as Internals
  return { _zod: Object.assign(Object.create(original), guardedCheck(original), { onattach: [] }) }
}

function guardedCheck({ check }: Internals): Pick<Internals, 'check'> {
  return check ? { check: (payload: Payload) => guard(payload, () => check(payload)) } : {}
}

/** The parse contexts and payloads in which some step has already given a promise. */
const waiting = new WeakSet<object>()

function guard<Value>(scope: object, step: () => MaybePromise<Value>): MaybePromise<Value> {
  let result: MaybePromise<Value>
  try {
    result = step()
  } catch (error) {
    // A throw would leave behind the promises that Zod has built on the earlier ones.
    if (!waiting.has(scope)) throw error
    result = Promise.reject(error)
  }
  if (result instanceof Promise) {
    waiting.add(scope)
    result.catch(ignore)
  }
  return result
}
