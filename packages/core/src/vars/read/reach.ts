import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isSchema } from '../../schema/validate.ts'
import { originOf } from './origin.ts'
import type { VarsSchema } from './types.ts'

/** A var, and the key that it has in the record that lists it. */
export interface ListedVar {
  key: string
  schema: StandardSchemaV1
  /** The key of the route's own var that needs it, unless it is one itself. */
  neededBy: string | undefined
}

/** The vars of a record, then those that its `from.request` vars need, to any depth. */
export function reachOf(record: VarsSchema | undefined): ListedVar[] {
  if (!record || isSchema(record)) return []
  const reached: ListedVar[] = Object.entries(record).map(([key, schema]) => ({
    key,
    schema,
    neededBy: undefined,
  }))
  const opened = new Set<StandardSchemaV1>()
  // The loop also visits what it adds.
  for (const { key, schema, neededBy = key } of reached) {
    const origin = originOf(schema)
    if (origin?.in !== 'request' || opened.has(schema)) continue
    opened.add(schema)
    for (const [inner, each] of Object.entries(origin.needs ?? {}))
      reached.push({ key: inner, schema: each, neededBy })
  }
  return reached
}
