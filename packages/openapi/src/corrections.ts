// Where a library's JSON Schema is not true of what travels. Each function changes our own copy.

import { isRecord } from '@withvars/core/adapter'
import { resolve, within } from './link.ts'
import { notesOf } from './notes.ts'
import type { Json } from './types.ts'

/**
 * Takes out each choice of a union that no request can hold, and throws for such a part that has no
 * other choice beside it. Text becomes a bigint for a schema that wants one, and JSON does not.
 */
export function keepSendable(root: Json, isText: boolean): void {
  function lacking(schema: Json): string | undefined {
    const { wants, converts } = { ...notesOf(resolve(schema)), ...notesOf(schema) }
    return converts || (isText && wants === 'bigint') ? undefined : wants
  }
  for (const schema of within([root], (each) => !notesOf(each).converts)) {
    const type = lacking(schema)
    if (type) {
      throw new TypeError(
        `No request can hold a ${type}. Take text, and convert that in the schema`,
      )
    }
    const kept = choicesOf(schema).filter((choice) => !lacking(choice))
    if (kept.some((choice) => choice.type !== 'null')) schema.anyOf = kept
  }
}

/** JSON leaves out a property that is `undefined`, which a schema that says nothing may let pass. */
export function allowUndefined(root: Json): void {
  for (const schema of within([root])) {
    if (!Array.isArray(schema.required)) continue
    const required = schema.required.filter((name) => {
      const property = Object(schema.properties)[name] ?? schema.additionalProperties
      return !(isRecord(property) && takesAnything(property))
    })
    schema.required = required.length > 0 ? required : undefined
  }
}

function takesAnything(given: Json): boolean {
  const schema = resolve(given)
  const hasRule = ['type', 'const', 'enum', 'not', 'allOf', 'oneOf'].some((key) => key in schema)
  return !hasRule && (!schema.anyOf || choicesOf(schema).some(takesAnything))
}

function choicesOf({ anyOf = [] }: Json): Json[] {
  return (anyOf as unknown[]).filter(isRecord)
}

/**
 * A value of an intersection has the keys of all its members, but in an `allOf` a closed object
 * refuses those of the others. So it is opened, with all that it holds.
 */
export function openIntersections(roots: Json[]): void {
  const intersections = [...within(roots)].filter((schema) => {
    const hasOwnFields = schema.properties !== undefined || isClosed(schema)
    return Array.isArray(schema.allOf) && schema.allOf.length + Number(hasOwnFields) > 1
  })
  const parts = [...within(intersections)]
  // Once they are open, several choices of a `oneOf` may fit.
  for (const union of parts.filter(needsClosedChoices)) {
    const anyOf = union.oneOf
    delete union.oneOf
    if (union.anyOf) union.allOf = [union.allOf ?? [], { anyOf }].flat()
    else union.anyOf = anyOf
  }
  for (const schema of parts.filter(isClosed)) delete schema.additionalProperties
}

function isClosed(schema: Json): boolean {
  return schema.additionalProperties === false
}

/** Whether it is a `oneOf` that holds a closed object, and has no tag such as `kind: 'cat'` in each choice. */
function needsClosedChoices({ oneOf }: Json): boolean {
  if (!Array.isArray(oneOf)) return false
  const choices = oneOf.filter(isRecord).map(resolve)
  const tagsOf = (name: string) =>
    choices.map(({ properties, required }) =>
      Object(required).includes?.(name) ? Object(properties)[name]?.const : undefined,
    )
  const isTagged = Object.keys(Object(choices[0]?.properties))
    .map(tagsOf)
    .some((tags) => !tags.includes(undefined) && new Set(tags).size === tags.length)
  return !isTagged && [...within(choices)].some(isClosed)
}
