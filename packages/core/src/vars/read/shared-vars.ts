import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ignore, isThenable } from '../../base/maybe-async.ts'
import { type Origin, originOf } from './origin.ts'
import { reachOf } from './reach.ts'
import type { Reading } from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

type Read<Value> = (reading: Reading) => Value

/** Makes a var that several of a route's records list run once for a request. */
export class SharedVars {
  /** For each schema, and each name that it reads, how many records list it. */
  readonly #uses = new Map<StandardSchemaV1, Map<string, { count: number }>>()

  constructor(record: SchemaRecord) {
    for (const { key, schema } of reachOf(record)) this.#useOf(key, schema).count++
  }

  /** `read`, which gives its first result again if the var is listed more than once. */
  once<Value>(key: string, schema: StandardSchemaV1, read: Read<Value>): Read<Value> {
    const use = this.#useOf(key, schema)
    if (use.count < 2) return read
    return (reading) => {
      reading.known ??= new Map()
      const { known } = reading
      if (known.has(use)) return known.get(use) as Value
      const value = read(reading)
      known.set(use, value)
      // So that a later record need not wait for it again. The first one hears of a rejection.
      if (isThenable(value)) value.then((resolved) => known.set(use, resolved), ignore)
      return value
    }
  }

  #useOf(key: string, schema: StandardSchemaV1): { count: number } {
    const name = nameOf(key, originOf(schema))
    const byName = this.#uses.get(schema) ?? new Map()
    const use = byName.get(name) ?? { count: 0 }
    this.#uses.set(schema, byName.set(name, use))
    return use
  }
}

/** One schema reads another value under another key, unless it has a name of its own or reads none. */
function nameOf(key: string, origin: Origin | undefined): string {
  if (origin?.in === 'request' || (origin && 'toPairs' in origin)) return ''
  return (origin && 'name' in origin && origin.name) || key
}
