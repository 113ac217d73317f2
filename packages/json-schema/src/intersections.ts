// In an `allOf`, a closed object refuses the fields of the other parts, so a response would lose them.
// Fastify's serializer joins the parts instead, and so does TypeScript's type. Undeclared fields are
// dropped from a response in any case, so there the parts can be opened.
import { isRecord, mapValues } from '@withvars/core/adapter'
import { holds, type Json, mapDeep } from './walk.ts'

/** Marks the opened twin of an entry in `$defs`. No name that `selfContained` gives has a `$`. */
const OPEN = '$open'

/** A copy whose intersections are open at every depth, or `undefined` if that would change nothing. */
export function withOpenIntersections(root: Json): Json | undefined {
  if (!holds(root, isClosed) || !holds(root, joinsFields)) return undefined
  const { $defs = {}, ...schema } = root as { $defs?: Record<string, Json> }
  const openWhereJoined = (each: Json) =>
    mapDeep(each, (part) => (joinsFields(part) ? opened(part) : part))
  const twins = Object.entries($defs).map(([name, each]) => [name + OPEN, opened(each)])
  return {
    ...openWhereJoined(schema),
    $defs: { ...mapValues($defs, openWhereJoined), ...Object.fromEntries(twins) },
  }
}

function isClosed(part: Json): boolean {
  return part.additionalProperties === false
}

/** Whether two or more of an intersection's parts, itself included, say which fields there are. */
function joinsFields({ allOf, ...own }: Json): boolean {
  if (!Array.isArray(allOf)) return false
  const listsFields = (part: Json) => 'properties' in part || '$ref' in part || isClosed(part)
  return [own, ...allOf].filter((each) => isRecord(each) && holds(each, listsFields)).length > 1
}

function opened(schema: Json): Json {
  return mapDeep(schema, (given) => {
    const { additionalProperties, oneOf, $ref, ...part } = given
    return {
      ...part,
      ...(additionalProperties ? { additionalProperties } : {}),
      ...(typeof $ref === 'string' && { $ref: $ref.endsWith(OPEN) ? $ref : $ref + OPEN }),
      // Once they are open, several of the choices may fit.
      ...(oneOf ? { allOf: [part.allOf ?? [], { anyOf: oneOf }].flat() } : {}),
    }
  })
}
