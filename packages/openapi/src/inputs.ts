import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Origin, originOf, reachOf } from '@withvars/core/adapter'
import type { Place } from './paths.ts'
import type { Json } from './types.ts'

/** Every var that a route reaches, sorted by what it reads. */
export interface Inputs {
  /** One object schema for all of the path's vars. */
  wholePath: StandardSchemaV1 | undefined
  path: Map<string, StandardSchemaV1>
  /** The `from` vars, by key. */
  origins: [key: string, origin: Origin][]
  /** The `openapi` fields of its groups, its guards and its `from.request` vars, outermost first. */
  inherited: Json[]
}

export function inputsOf({ route, guards }: Place): Inputs {
  const { schema = {}, groupsOpenapi = [] } = route
  const wholePath = '~standard' in schema ? (schema as StandardSchemaV1) : undefined
  const [ofGuards, own] = [guards.map((guard) => reachOf({ guard })), reachOf(schema)]
  const path = new Map<string, StandardSchemaV1>()
  const origins: Inputs['origins'] = []
  for (const { key, schema: each } of [own, ...ofGuards].flat()) {
    const origin = originOf(each)
    if (origin) origins.push([key, origin])
    else if (!path.has(key)) path.set(key, each)
  }
  const inherited = new Set([...groupsOpenapi, ...[...ofGuards, own].flatMap(openapiFieldsOf)])
  return { wholePath, path, origins, inherited: [...inherited] as Json[] }
}

/** Those of a var that is needed come before those of the var that needs it. */
function openapiFieldsOf(reached: ReturnType<typeof reachOf>): object[] {
  const [needed, own]: [object[], object[]] = [[], []]
  for (const { schema, neededBy } of reached) {
    const origin = originOf(schema)
    if (origin?.in !== 'request' || !origin.openapi) continue
    if (neededBy) needed.unshift(origin.openapi)
    else own.push(origin.openapi)
  }
  return [...needed, ...own]
}
