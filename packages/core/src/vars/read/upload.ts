import { check } from '../../base/check.ts'
import { takesFile } from '../../schema/inspect.ts'
import type { Choice, Shape } from '../../schema/shape.ts'
import { itemOf } from '../param/traits.ts'
import { MAX_DEPTH } from '../text/key-tree.ts'
import { wantsOf } from '../text/wants.ts'
import type { FormOrigin, Origin } from './origin.ts'

/** Whether a body var is a form, or may be one. */
export function takesForm(origin: { in: string; orForm?: true | undefined } | undefined): boolean {
  return origin?.in === 'form' || origin?.orForm === true
}

/** Whether a body var takes a form with a file among its fields at any depth. */
export function declaresFile(origin: Origin | undefined): boolean {
  if (!takesForm(origin)) return false
  const { schema, fields } = origin as FormOrigin
  const schemas = schema ? [schema] : Object.values(fields)
  return schemas.some((each) => holdsFile(wantsOf(itemOf(each)), new Set(), 0))
}

/** A declared file that the app's parser has kept apart, in `files`, would seem not to have been sent. */
export function checkFilesLeft(files: unknown, fields: Iterable<readonly unknown[]>): void {
  check(
    Object.keys(Object(files)).length === 0 || [...fields].some(([, each]) => each instanceof Blob),
    "The app's multipart parser has taken the files of a form that declares one. " +
      'Keep that parser off this route',
  )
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
