import { mapSubschemas } from '@withvars/core/adapter'

export type Json = Record<string, unknown>

/** A copy in which `change` has been applied to every schema, innermost first. */
export function mapDeep(schema: Json, change: (copy: Json) => Json): Json {
  return change(mapSubschemas(schema, (part) => mapDeep(part, change)))
}

/** Whether `test` holds for the schema or any within it. */
export function holds(schema: Json, test: (part: Json) => boolean): boolean {
  let found = false
  mapDeep(schema, (part) => {
    found ||= test(part)
    return part
  })
  return found
}

/** Whether it is an object that refuses the fields which it does not declare. */
export function isClosed(schema: Json): boolean {
  return schema.additionalProperties === false
}
