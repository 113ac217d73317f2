// A schema that no query or form could ever satisfy is a mistake where it is declared.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../base/check.ts'
import { type Shape, UNKNOWN } from '../../schema/shape.ts'
import { takesOne, wantsOf } from '../param/convert.ts'
import { itemOf, VENDOR } from '../param/traits.ts'
import { checkSchema } from '../param/wrappers.ts'
import { MAX_DEPTH, nameIn } from '../text/key-tree.ts'

const FIX = 'Use param.date() or a schema that converts, such as z.coerce.date()'

/** For one value, or a list of them. */
export function checkText(caller: string, schema: unknown): asserts schema is StandardSchemaV1 {
  checkSchema(caller, schema)
  const whole = wantsOf(itemOf(schema))
  const wants = whole.item && !takesOne(whole) ? whole.item(0) : whole
  if (takesOne(wants)) return
  const mistake = `${caller} has a schema that cannot take text`
  check(!wants.instance, `${mistake}. ${FIX}`)
  check(
    !wants.field && !wants.item,
    `${mistake}. For an object, use from.queryObject(), or give from.form() one object schema`,
  )
}

export function checkObject(caller: string, schema: unknown): asserts schema is StandardSchemaV1 {
  checkSchema(caller, schema)
  const wants = wantsOf(schema)
  const isOther = wants !== UNKNOWN && !wants.field && !wants.item && !wants.absent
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
  seen: Set<Shape>,
  depth: number,
): void {
  if (takesOne(wants) || seen.has(wants) || seen.size > 1000 || depth > MAX_DEPTH) return
  seen.add(wants)
  check(
    !wants.instance,
    `The field "${name}" of ${caller} has a schema that cannot take text. ${FIX}`,
  )
  if (wants.item) checkFields(caller, wants.item(0), nameIn(name, 0), seen, depth + 1)
  for (const each of wants.names ?? []) {
    checkFields(caller, wants.field?.(each) as Shape, nameIn(name, each), seen, depth + 1)
  }
}
