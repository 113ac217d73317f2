import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isSchema } from '../schema/validate.ts'
import { checkOneBody } from '../vars/read/check-record.ts'
import { isBody, type Origin, originOf } from '../vars/read/origin.ts'
import { reachOf } from '../vars/read/reach.ts'
import type { VarsSchema } from '../vars/read/types.ts'
import { badPattern, type Segment, varNames } from './path/pattern.ts'

type Check = (pattern: string, segments: readonly Segment[], schema: VarsSchema | undefined) => void

/** The schemas of a record, by key. An object schema has none. */
function entriesOf(schema: VarsSchema | undefined): [string, StandardSchemaV1][] {
  return !schema || isSchema(schema) ? [] : Object.entries(schema)
}

/** Throws for a schema record that does not fit its pattern. */
export const checkSchemaFits: Check = (pattern, segments, schema) => {
  for (const { key: name, schema: each, neededBy } of reachOf(schema)) {
    if (originOf(each) || varNames(segments).includes(name)) continue
    if (neededBy)
      throw badPattern(
        pattern,
        `"${neededBy}" needs the path var "${name}", so add :${name} to the path`,
      )
    const fix = `add :${name} to the path, or take "${name}" out of the schema, or use from.query()`
    const mayBeBody = /^(POST|PUT|PATCH) /.test(pattern)
    const asBody = `write { ${name}: from.json(schema) } if that is the body. Otherwise ${fix}`
    throw badPattern(pattern, mayBeBody ? asBody : fix)
  }
  checkOneBody(Object.fromEntries(entriesOf(schema)))
  checkFromVarsFit(pattern, segments, schema)
}

/** Throws for a guard that needs a path var which the pattern lacks. */
export function checkGuardsFit(
  pattern: string,
  segments: readonly Segment[],
  guards: readonly StandardSchemaV1[] = [],
): void {
  for (const [index, guard] of guards.entries())
    checkSchemaFits(pattern, segments, { [`guards[${index}]`]: guard })
}

/** The part of `checkSchemaFits` which a mount's prefix can change. */
export const checkFromVarsFit: Check = (pattern, segments, schema) => {
  for (const [name, each] of entriesOf(schema)) {
    const origin = originOf(each)
    if (origin && varNames(segments).includes(name)) {
      throw badPattern(pattern, `"${name}" is in the path, so give from.${origin.in}() another key`)
    }
    if (isBody(origin) && /^(GET|HEAD) /.test(pattern)) {
      throw badPattern(
        pattern,
        `that method has no body for "${name}", so use POST or from.query()`,
      )
    }
  }
}

/** Where the route's body var comes from, if it has one. */
export function bodyOf({ schema }: { schema: VarsSchema | undefined }): Origin | undefined {
  return entriesOf(schema)
    .map(([, each]) => originOf(each))
    .find(isBody)
}
