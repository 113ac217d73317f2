// A form that the app's parser or hook has made an object of is turned back into fields. That object
// lacks two things that a schema may need, and guessing at them would give it the wrong values.
import { URLENCODED } from '../../request/body/form-field.ts'
import { isUnknown, partOf, type Shape, takes } from '../../schema/shape.ts'
import { fieldNameOf } from './key-steps.ts'
import { BadKey, nameIn } from './key-tree.ts'
import { isNested } from './parsed.ts'
import { covers } from './wants.ts'

/** Throws a `BadKey` if the schema needs what `parsed` no longer shows. */
export function checkNothingLost(parsed: object, wants: Shape, media: string): void {
  checkRowOrder(parsed, wants)
  // multer's lists keep the indexes that were sent.
  if (media === URLENCODED) checkKeys(parsed, wants, '')
}

/** A parser gathers values by name, and only their order said which row of `a[][b]` each was in. */
function checkRowOrder(parsed: object, wants: Shape): void {
  const lists = new Map<string, unknown[]>()
  for (const [key, value] of Object.entries(parsed)) {
    if (!key.includes('[]')) continue
    const isRead = !takes(wants, 'object') || covers(wants, fieldNameOf(key, wants))
    if (!isRead) continue
    const name = key.slice(0, key.indexOf('[]'))
    if (!lists.has(name)) lists.set(name, [])
    lists.get(name)?.push(value)
  }
  for (const [name, columns] of lists) {
    if (
      columns.length > 1 &&
      columns.some((values) => Array.isArray(values) && values.length > 1)
    ) {
      throw new BadKey(`${name}[]`, `The order of its items is lost. Number them, as in ${name}[0]`)
    }
  }
}

/** qs makes a list of `a[3]` and `a[17]`, whose indexes are 0 and 1. */
function checkKeys(value: unknown, wants: Shape, name: string): void {
  if (typeof value !== 'object' || value === null || isUnknown(wants)) return
  const isList = Array.isArray(value)
  if (isList && value.some(isNested) && takes(wants, 'object') && !takes(wants, 'array')) {
    throw new BadKey(name, "The app's parser has made a list of it, and lost its keys")
  }
  for (const [key, each] of Object.entries(value)) {
    checkKeys(each, partOf(wants, isList ? Number(key) : key), nameIn(name, key))
  }
}
