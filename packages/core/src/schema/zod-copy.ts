// When two of a schema's checks fail, Zod may abandon the promise of one, whose rejection then ends
// the process. So core runs a stand-in for the schema, in which every promise has a listener. The
// app's schema is only read.
import { check } from '../base/check.ts'
import { ignore, type MaybePromise } from '../base/maybe-async.ts'
import {
  callsApp,
  type Def,
  type Internals,
  internalsOf,
  keysOf,
  mayHold,
  type Payload,
} from './zod-parts.ts'

export type Part = { _zod: Required<Internals> }

const standIns = new WeakMap<object, Part>()

/**
 * A schema or check that runs guarded, and inherits all else from the app's own. What Zod asks of
 * it, such as its values or whether it is recursive, therefore has the same answer. Any other value
 * of a `def` is given back as it is.
 */
export function standIn(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(standIn)
  if (!internalsOf(part)) return part
  const original = part as Part
  let made = standIns.get(original)
  if (made) return made

  // At first use, since a schema may hold itself.
  let runner: Part | undefined
  const runnerOf = () => (runner ??= mayHold(original, callsApp) ? copyOf(original) : original)
  const holdsSchemas = original._zod.def.check?.startsWith('propert')
  made = inherit(original, {
    // A check's `onattach` may register the schema's metadata, which must not happen twice.
    onattach: [],
    run: (payload, context) => guard(context, () => runnerOf()._zod.run(payload, context)),
    check: (payload) =>
      guard(payload, () => (holdsSchemas ? runnerOf() : original)._zod.check(payload)),
  })
  standIns.set(original, made)
  return made
}

function inherit(part: Part, changes: Partial<Internals>): Part {
  return { __proto__: part, _zod: { __proto__: part._zod, ...changes } } as unknown as Part
}

/** One part made anew around its children's stand-ins, since Zod has no other way to swap them. */
export function copyOf(part: Part): Part {
  const { def, constr } = part._zod
  // A default is inherited, so that it is still made anew each time.
  const fields = Object.fromEntries(keysOf(def).map((key) => [key, copyField(key, part._zod)]))
  const copy = new constr(Object.setPrototypeOf(fields, def) as Def) as Part
  copy._zod.parent = part
  // A schema such as `z.custom()` is its own first check.
  if (def.type) copy._zod.check = (standIn(part) as Part)._zod.check
  return copy
}

function copyField(key: string, original: Internals): unknown {
  const value = original.def[key]
  if (key === 'getter') return () => standIn(original.innerType)
  if (key === 'keyType' && original.def.type === 'record') return keyStandIn(standIn(value) as Part)
  if (key === 'transform') {
    const transform = value as (input: unknown, payload: Payload) => unknown
    return (input: unknown, payload: Payload) => guard({}, () => transform(input, payload))
  }
  if (key !== 'shape') return standIn(value)
  // No getters: Zod takes one as the sign of a cycle, and then skips a value that it has met.
  const shape = value as Record<PropertyKey, unknown>
  return Object.fromEntries(Reflect.ownKeys(shape).map((name) => [name, standIn(shape[name])]))
}

/** A record cannot wait for a key, and in an async context `zod/mini` makes each transform wait. */
function keyStandIn(key: Part): Part {
  return inherit(key, {
    run(payload, context) {
      const result = guard(context, () => {
        const parsed = key._zod.run(payload, {})
        check(!(parsed instanceof Promise), 'The keys of a Zod record cannot be async')
        return parsed
      })
      // A promise here is a failure, which the key's value is about to be given too.
      return result instanceof Promise ? payload : result
    },
  })
}

/** The parse contexts and payloads in which a step has given a promise, and any throw since. */
const waiting = new WeakMap<object, Promise<never> | undefined>()

function guard<Value>(scope: object, step: () => MaybePromise<Value>): MaybePromise<Value> {
  // No step runs after a throw, so no later choice of a union can pass in its place.
  let result: MaybePromise<Value> | undefined = waiting.get(scope)
  if (result) return result
  try {
    result = step()
  } catch (error) {
    if (!waiting.has(scope)) throw error
    // A throw would leave behind the promises that Zod has built on the earlier ones.
    const failure = Promise.reject(error)
    waiting.set(scope, failure)
    result = failure
  }
  if (result instanceof Promise) {
    waiting.set(scope, waiting.get(scope))
    result.catch(ignore)
  }
  return result
}
