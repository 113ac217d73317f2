// In an `allOf`, a closed object refuses the fields of the other parts, so a response would lose them.
// Fastify's serializer joins the parts instead, and so does TypeScript's type. To do the same, a plan
// keeps a field that any part names, and Ajv is not told that those parts are closed.
import { isRecord, mapSubschemas } from '@withvars/core/adapter'
import { targetIn } from './references.ts'
import { holds, isClosed, type Json } from './walk.ts'

/** Every schema within an intersection, or `undefined` if none of those is closed. */
export function joinedParts(root: Json): ReadonlySet<Json> | undefined {
  const parts = within(root, [...within(root, [root])].filter(joinsFields))
  return [...parts].some(isClosed) ? parts : undefined
}

/** A copy in which the `joined` parts are open, to judge a value that has lost its undeclared fields. */
export function opened(schema: Json, joined: ReadonlySet<Json>): Json {
  const copy = mapSubschemas(schema, (part) => opened(part, joined))
  if (!joined.has(schema)) return copy
  const { additionalProperties, oneOf, ...part } = copy
  return {
    ...part,
    ...(additionalProperties ? { additionalProperties } : {}),
    // Once they are open, several of the choices may fit.
    ...(oneOf ? { allOf: [part.allOf ?? [], { anyOf: oneOf }].flat() } : {}),
    // To open these would make the whole stricter, or choose another branch.
    ...('not' in schema && { not: schema.not }),
    ...('if' in schema && { if: schema.if }),
  }
}

/** These schemas, and all that they hold or refer to. */
function within(root: Json, starts: Json[]): Set<Json> {
  const seen = new Set(starts)
  // The loop also visits what it adds.
  for (const { $defs, ...schema } of seen) {
    mapSubschemas(schema, (part) => seen.add(part))
    const target = targetIn(root, schema.$ref)
    if (target) seen.add(target)
  }
  return seen
}

/** Whether two or more of an intersection's parts, itself included, say which fields there are. */
function joinsFields({ allOf, $defs, ...own }: Json): boolean {
  if (!Array.isArray(allOf)) return false
  const listsFields = (part: Json) => 'properties' in part || '$ref' in part || isClosed(part)
  return [own, ...allOf].filter((each) => isRecord(each) && holds(each, listsFields)).length > 1
}
