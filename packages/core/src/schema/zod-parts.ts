// What a Zod schema is made of. Zod gives no public way to walk one, so its `_zod.def` is read.
import type { MaybePromise } from '../base/maybe-async.ts'

export interface Payload {
  value: unknown
  issues: unknown[]
}

export interface Def extends Record<string, unknown> {
  type?: string
  check?: string
}

/** A Zod 4 schema's or check's `_zod`. */
export interface Internals {
  def: Def
  version?: { major: number; minor: number }
  onattach?: unknown[]
  constr?: new (def: Def) => { _zod: Internals }
  /** The schema that this one takes its metadata from. */
  parent?: object
  /** What a lazy schema stands for. */
  innerType?: object
  run?(payload: Payload, context: { async?: boolean }): MaybePromise<Payload>
  check?(payload: Payload): unknown
}

export function internalsOf(part: unknown): Internals | undefined {
  const internals = (part as { _zod?: Internals } | undefined)?._zod
  return internals?.def && internals
}

/** A getter can make new schemas without end. One this large is not searched further. */
const MAX_PARTS = 5000
const MAX_DEPTH = 64

/** Whether `test` holds for a schema or check within `schema`. True where that cannot be told. */
export function mayHold(schema: object, test: (def: Def) => unknown): boolean {
  if (!defOf(schema)) return true
  const seen = new Set<object>()
  let level = [schema]
  for (let depth = 0; level.length > 0 && depth < MAX_DEPTH && seen.size < MAX_PARTS; depth++) {
    for (const part of level) {
      const def = defOf(part)
      if (def && test(def)) return true
      seen.add(part)
    }
    const children = [...new Set(level.flatMap(childrenOf))] as object[]
    level = children.filter((each) => typeof each === 'object' && each !== null && !seen.has(each))
  }
  return level.length > 0
}

/** Whether the part runs a function of the app's, which may be async or throw. */
export function callsApp({ type = '', check, transform, typeName }: Def): boolean {
  const isZod3Effect = typeName === 'ZodEffects'
  return /^(custom|promise)$/.test(type) || check === 'custom' || !!transform || isZod3Effect
}

/** Zod 3 keeps it in `_def`. */
function defOf(part: object): Def | undefined {
  return internalsOf(part)?.def ?? (part as { _def?: Def })._def
}

/** All but the default. That is a getter, which calls the app's function for a new value each time. */
export function keysOf(def: Def): string[] {
  return Object.keys(def).filter((key) => key !== 'defaultValue')
}

function childrenOf(part: object): unknown[] {
  const def = defOf(part)
  if (!def) return Object.values(part)
  const { shape, schema } = part as { shape?: unknown; schema?: unknown }
  const internals = internalsOf(part)
  return [
    ...keysOf(def).map((key) => def[key]),
    ...(internals ? [internals.innerType] : [shape, schema]),
  ]
}
