import { takesFile } from '../../schema/inspect.ts'
import type { Choice, Shape } from '../../schema/shape.ts'
import { itemOf } from '../param/traits.ts'
import { MAX_DEPTH } from '../text/key-tree.ts'
import { wantsOf } from '../text/wants.ts'
import type { Origin } from './origin.ts'

/** Whether a body var is a form, or may be one, with a file among its fields at any depth. */
export function declaresFile(origin: Origin | undefined): boolean {
  if (origin?.in !== 'form' && !(origin?.in === 'json' && origin.orForm)) return false
  const schemas = origin.schema ? [origin.schema] : Object.values(Object(origin).fields)
  return schemas.some((schema) => holdsFile(wantsOf(itemOf(schema as never)), new Set(), 0))
}

function holdsFile(wants: Shape, seen: Set<Choice>, depth: number): boolean {
  if (takesFile(wants)) return true
  // A schema that builds itself anew at each level has no end.
  if (depth > MAX_DEPTH || seen.size > 1000) return false
  return wants.some((choice) => {
    if (!choice.parts || seen.has(choice)) return false
    seen.add(choice)
    // No part has the name '', so that asks for the rest.
    const keys = [...Object.keys(choice.parts), '']
    return keys.some((key) => holdsFile(choice.partAt?.(key) ?? [], seen, depth + 1))
  })
}
