// In `a[][b]`, no index says which item a key belongs to. The tree gives each item as many keys as
// it can hold. Here that is refused if the schema would also allow the items to end elsewhere.
import { takesAbsent } from '../../schema/inspect.ts'
import { type Choice, partOf, type Shape, takes } from '../../schema/shape.ts'
import { BadKey, type Branch } from './key-tree.ts'

/** Throws a `BadKey`. An item with no type may hold any fields, so it ends where a name comes again. */
export function checkRows({ name, added = [] }: Branch, wants: Shape): void {
  for (const [at, row] of added.entries()) {
    const item = partOf(wants, at)
    const isUnclear = row.children
      ? takes(item, 'object') && (!isOne(row, item) || mayBeginNext(row, added[at + 1]))
      : !isOne(row, item)
    if (isUnclear) {
      throw new BadKey(
        `${name}[]`,
        `It is unclear where an item ends. Number them, as in ${name}[0]`,
      )
    }
  }
}

/** Whether its keys cannot be those of two items: there is only one, or one that each item needs. */
function isOne({ children, values, added }: Branch, wants: Shape): boolean {
  if (!children) return values.length <= 1 && !added
  const isNeeded = (name: string) =>
    children.size === 1 || wants.every((choice) => choice.type !== 'object' || needs(choice, name))
  return [...children].some(([name, child]) => isNeeded(name) && isOne(child, partOf(wants, name)))
}

function needs({ required, parts = {}, partAt }: Choice, name: string): boolean {
  if (required) return required.includes(name)
  return Object.hasOwn(parts, name) && !takesAbsent(partAt?.(name) ?? [])
}

/** Whether the row's last key could as well be the first of the next row. */
function mayBeginNext({ latest, children }: Branch, next: Branch | undefined): boolean {
  if (!latest || !next?.children) return false
  if (!next.children.has(latest.name)) return true
  // One field's keys come together, so they can pass only to a row that begins with that field.
  const [first] = next.children.keys()
  return (
    first === latest.name && mayBeginNext(children?.get(first) as Branch, next.children.get(first))
  )
}
