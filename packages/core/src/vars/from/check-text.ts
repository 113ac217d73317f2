// A schema that no query or form could ever satisfy is a mistake where it is declared.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import { takesAbsent } from '../../schema/inspect.ts'
import { type Choice, isUnknown, partOf, type Shape, takes } from '../../schema/shape.ts'
import { itemOf, VENDOR } from '../param/traits.ts'
import { checkSchema } from '../param/wrappers.ts'
import { MAX_DEPTH, nameIn } from '../text/key-tree.ts'
import { takesOne, takesParts, wantsOf } from '../text/wants.ts'

const FIX = 'Use param.date() or a schema that converts, such as z.coerce.date()'

/** Throws unless the schema can take one text value, or a list of them. */
export function checkText(caller: string, schema: unknown): asserts schema is StandardSchemaV1 {
  checkSchema(caller, schema)
  const whole = wantsOf(itemOf(schema))
  const wants = takes(whole, 'array') && !takesOne(whole) ? partOf(whole, 0) : whole
  if (takesOne(wants)) return
  const mistake = `${caller} has a schema that cannot take text`
  check(!wants.some(isInstance), `${mistake}. ${FIX}`)
  check(
    !takesParts(wants),
    `${mistake}. For an object, use from.queryObject(), or give from.form() one object schema`,
  )
}

export function checkObject(caller: string, schema: unknown): asserts schema is StandardSchemaV1 {
  checkSchema(caller, schema)
  const wants = wantsOf(schema)
  const isOther = !isUnknown(wants) && !takesParts(wants) && !takesAbsent(wants)
  check(
    !isOther && schema['~standard'].vendor !== VENDOR,
    `${caller} takes an object schema, such as z.object({ title: z.string() })`,
  )
  checkFields(caller, wants, '', new Set(), 0)
}

function checkFields(
  caller: string,
  wants: Shape,
  name: string,
  seen: Set<Choice>,
  depth: number,
): void {
  if (takesOne(wants) || seen.size > 1000 || depth > MAX_DEPTH) return
  check(
    !wants.some(isInstance),
    `The field "${name}" of ${caller} has a schema that cannot take text. ${FIX}`,
  )
  const keys = new Set<string | number>()
  for (const choice of wants) {
    if (!choice.parts || seen.has(choice)) continue
    seen.add(choice)
    for (const key of choice.type === 'array' ? [0] : Object.keys(choice.parts)) keys.add(key)
  }
  for (const key of keys)
    checkFields(caller, partOf(wants, key), nameIn(name, key), seen, depth + 1)
}

/** No text becomes one of these. */
function isInstance({ type }: Choice): boolean {
  return type === 'date' || type === 'map' || type === 'set'
}
