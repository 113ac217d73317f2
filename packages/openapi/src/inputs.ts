import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Route } from '@withvars/core'
import { type Origin, originOf } from '@withvars/core/adapter'

/** A route's schema, sorted by what it reads. */
export interface Inputs {
  /** One object schema for all of the path's vars. */
  wholePath: StandardSchemaV1 | undefined
  path: Map<string, StandardSchemaV1>
  /** The `from` vars, by key. */
  origins: [key: string, origin: Origin][]
}

export function inputsOf({ schema = {} }: Route): Inputs {
  const inputs: Inputs = { wholePath: undefined, path: new Map(), origins: [] }
  if ('~standard' in schema) return { ...inputs, wholePath: schema as StandardSchemaV1 }
  for (const [key, each] of Object.entries(schema)) {
    const origin = originOf(each)
    if (origin) inputs.origins.push([key, origin])
    else inputs.path.set(key, each)
  }
  return inputs
}
