// A form's field that is typed as a file must be one, even where its schema would also take text.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { andThen, type MaybePromise } from '../../base/maybe-async.ts'
import { takesFile, takesTextForFile } from '../../schema/inspect.ts'
import { isUnknown, ofParts, partOf, type Shape } from '../../schema/shape.ts'
import type { Result } from '../../schema/validate.ts'
import { fits } from '../param/convert.ts'
import { itemOf, listOf } from '../param/traits.ts'
import { wantsOf } from './wants.ts'

type Check<Input> = (input: Input) => MaybePromise<Result>

/** `check`, which runs the schema, but with an issue for text in the place of a file. */
export function withFilesOnly<Input>(schema: StandardSchemaV1, check: Check<Input>): Check<Input> {
  if (!takesTextForFile(schema)) return check
  const wants = listOf(schema) ? ofParts('array', wantsOf, itemOf(schema)) : wantsOf(schema)
  return (input) =>
    andThen(check(input), (result) => {
      const path = result.issues ? undefined : pathOfText(result.value, wants)
      return path ? { issues: [{ path, message: 'Expected a file' }] } : result
    })
}

function pathOfText(value: unknown, wants: Shape): (string | number)[] | undefined {
  // No form gives a blank for a file, so one is the schema's default.
  if (typeof value === 'string')
    return value && takesFile(wants) && !fits(wants, value) ? [] : undefined
  if (typeof value !== 'object' || !value || isUnknown(wants)) return undefined
  for (const [key, part] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const path = pathOfText(part, partOf(wants, key))
    if (path) return [key, ...path]
  }
  return undefined
}
