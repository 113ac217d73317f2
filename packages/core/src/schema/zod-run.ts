// Zod's `~standard.validate` first runs a schema synchronously. If it meets a promise, it drops
// that and runs again: the check runs twice, and a rejection of the first run ends the process. So
// a schema that holds the app's own functions is run here, once, through Zod's internals.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ignore, isThenable, type MaybePromise } from '../base/maybe-async.ts'

type Result = StandardSchemaV1.Result<unknown>
type Validate = (value: unknown) => MaybePromise<Result>

interface Payload {
  value: unknown
  issues: unknown[]
}

/** A Zod 4 schema's or check's `_zod`. */
interface Internals {
  def: { type?: string; check?: string; transform?: unknown }
  run?(payload: Payload, context: { async: boolean }): MaybePromise<Payload>
  check?(payload: Payload): unknown
}

interface Zod3 {
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: [] } }>
}

/** A getter can make new schemas without end. One this large is taken to hold a function. */
const MAX_PARTS = 5000
const MAX_DEPTH = 64

export function zodValidator(schema: StandardSchemaV1): Validate {
  const { parts, isWhole } = partsOf(schema)
  const standard = schema['~standard']
  if (isWhole && ![...parts].some(callsApp)) return (value) => standard.validate(value)

  const { _zod: root } = schema as { _zod?: Internals }
  if (!root) {
    // Zod 3 can tell a promise only by running as one.
    return async (value) => {
      const { data, error } = await (schema as unknown as Zod3).safeParseAsync(value)
      return error ? { issues: error.issues } : { value: data }
    }
  }
  for (const part of parts) hearRejections(part)
  return (value) => {
    const payload = root.run?.({ value, issues: [] }, { async: true }) as MaybePromise<Payload>
    if (!isThenable(payload)) return toResult(payload, root, standard)
    return (payload as Promise<Payload>).then((settled) => toResult(settled, root, standard))
  }
}

/** Only Zod can word its issues, so it is given the finished run in place of a new one. */
function toResult(payload: Payload, root: Internals, standard: StandardSchemaV1.Props): Result {
  if (payload.issues.length === 0) return { value: payload.value }
  const { run } = root
  root.run = () => payload
  try {
    return standard.validate(payload.value) as Result
  } finally {
    root.run = run
  }
}

/** Every schema and check within `schema`, with the lists and shapes that hold them. */
function partsOf(schema: object): { parts: Set<object>; isWhole: boolean } {
  const parts = new Set<object>()
  let level = [schema]
  for (let depth = 0; level.length > 0 && depth < MAX_DEPTH && parts.size < MAX_PARTS; depth++) {
    for (const part of level) parts.add(part)
    const children = [...new Set(level.flatMap(childrenOf))] as object[]
    level = children.filter((each) => typeof each === 'object' && each !== null && !parts.has(each))
  }
  return { parts, isWhole: level.length === 0 }
}

function childrenOf(part: object): unknown[] {
  const { _zod, _def } = part as { _zod?: Internals & { innerType?: unknown }; _def?: object }
  const def = (_zod?.def ?? _def) as Record<string, unknown> | undefined
  if (!def) return Object.values(part)
  // Reading a default would call the app's function for it.
  const keys = Object.keys(def).filter((key) => key !== 'defaultValue')
  const { shape, schema } = part as { shape?: unknown; schema?: unknown }
  return [...keys.map((key) => def[key]), ...(_zod ? [_zod.innerType] : [shape, schema])]
}

function callsApp(part: object): boolean {
  const { _zod, _def } = part as { _zod?: Internals; _def?: { typeName?: string } }
  if (!_zod) return _def?.typeName === 'ZodEffects'
  const { type = '', check, transform } = _zod.def
  return /^(transform|custom|promise)$/.test(type) || check === 'custom' || Boolean(transform)
}

const heard = new WeakSet<Internals>()

/** The parse contexts and payloads in which some check has already given a promise. */
const waiting = new WeakSet<object>()

/** When one of two checks fails, Zod abandons the other's promise, whose rejection is then fatal. */
function hearRejections(part: object): void {
  const { _zod } = part as { _zod?: Internals }
  if (!_zod || heard.has(_zod)) return
  heard.add(_zod)
  const { run, check } = _zod
  if (run) {
    _zod.run = (payload, context) => {
      if (!context?.async) return run.call(_zod, payload, context)
      return hear(context, () => run.call(_zod, payload, context))
    }
  }
  if (check) _zod.check = (payload) => hear(payload, () => check.call(_zod, payload))
}

function hear<Value>(scope: object, step: () => MaybePromise<Value>): MaybePromise<Value> {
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
