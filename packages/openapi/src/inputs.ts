import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Route } from '@withvars/core'
import { type Origin, originOf, reachOf } from '@withvars/core/adapter'
import type { Json } from './types.ts'

/** Every var that a route reaches, sorted by what it reads. */
export interface Inputs {
  /** One object schema for all of the path's vars. */
  wholePath: StandardSchemaV1 | undefined
  path: Map<string, StandardSchemaV1>
  /** The `from` vars, by key. */
  origins: [key: string, origin: Origin][]
  /** The `openapi` fields of its groups and its `from.request` vars, outermost first. */
  guards: Json[]
}

export function inputsOf({ schema = {}, groupsOpenapi = [] }: Route): Inputs {
  const wholePath = '~standard' in schema ? (schema as StandardSchemaV1) : undefined
  const inputs: Inputs = { wholePath, path: new Map(), origins: [], guards: [] }
  const [needed, own]: [object[], object[]] = [[], []]
  for (const { key, schema: each, neededBy } of reachOf(schema)) {
    const origin = originOf(each)
    if (origin) inputs.origins.push([key, origin])
    else if (!inputs.path.has(key)) inputs.path.set(key, each)
    if (origin?.in !== 'request' || !origin.openapi) continue
    if (neededBy) needed.unshift(origin.openapi)
    else own.push(origin.openapi)
  }
  return { ...inputs, guards: [...new Set([...groupsOpenapi, ...needed, ...own])] as Json[] }
}
