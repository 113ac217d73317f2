// Splits one key of a query or a form into its steps: `rows[0].w` is `rows`, `0` and `w`.
// Brackets always nest. A dot may be part of a name, as in `hub.mode`, so the schema decides.
import { anyOf, isUnknown, partOf, type Shape, takes } from '../../schema/shape.ts'
import { BadKey, type KeyStep, MAX_DEPTH } from './key-tree.ts'
import { covers, declares, takesParts } from './wants.ts'

/** A name in brackets, or names after a dot. */
const NEXT = /\[([^[\]]*)]|\.([^[\]]+)/y

const MALFORMED = 'Expected a name such as a[b] or a.b'
const UNCLEAR = 'It is unclear which dots are part of a name. Use brackets, as in a[b.c]'

/** The steps of a key, for a schema of the whole query or form. Throws a `BadKey`. */
export function stepsOf(key: string, wants: Shape): KeyStep[] {
  const open = key.indexOf('[')
  // A schema may itself have a field called `ids[]` or `a.b`.
  if ((open < 0 && !key.includes('.')) || open === 0 || declares(wants, key)) return [{ name: key }]
  const head = open < 0 ? key : key.slice(0, open)
  const steps: KeyStep[] = []
  addNames(steps, head, wants, key, false)
  if (!head.includes(']') && addRest(steps, key, head.length, wants)) return steps
  // A strange key is one name, which the schema may ignore, unless it was meant for one of its fields.
  const { name } = steps[0] as KeyStep
  if (declares(wants, name) && takesParts(partOf(wants, name))) throw new BadKey(key, MALFORMED)
  return [{ name: key }]
}

/** The steps after the name of the object that `wants` describes. Throws a `BadKey`. */
export function stepsAfter(name: string, key: string, wants: Shape): KeyStep[] {
  const steps: KeyStep[] = []
  if (!addRest(steps, key, name.length, wants)) throw new BadKey(key, MALFORMED)
  return steps
}

/** The name of the field that a key is for, whatever follows that. */
export function fieldNameOf(key: string, wants: Shape): string {
  if (declares(wants, key)) return key
  const [head = ''] = key.split('[', 1)
  return head.slice(0, dotToSplitAt(head, wants, false))
}

/** What the schema takes at the end of the steps. */
export function shapeAt(wants: Shape, steps: readonly KeyStep[]): Shape {
  return steps.reduce((shape, { name }) => {
    if (!takes(shape, 'array') || !/^\d*$/.test(name)) return partOf(shape, name)
    const item = partOf(shape, Number(name))
    return name && takes(shape, 'object') ? anyOf([item, partOf(shape, name)]) : item
  }, wants)
}

/** Adds the steps from `start` on. Gives false if they are not well formed. */
function addRest(steps: KeyStep[], key: string, start: number, wants: Shape): boolean {
  for (let at = start; at < key.length; ) {
    NEXT.lastIndex = at
    const [text, name, dotted] = NEXT.exec(key) ?? []
    if (!text) return false
    at += text.length
    if (dotted) addNames(steps, dotted, wants, key, true)
    else steps.push({ name: name as string })
  }
  return true
}

/** Adds text with no brackets in it, as one step or several. */
function addNames(
  steps: KeyStep[],
  names: string,
  wants: Shape,
  key: string,
  startsAfterDot: boolean,
): void {
  let text = names
  let isDotted = startsAfterDot
  let isInRecord = false
  // Past the greatest depth the key is refused, however it is split.
  while (text.includes('.') && steps.length <= MAX_DEPTH) {
    const shape = shapeAt(wants, steps)
    const dot = dotToSplitAt(text, shape, isDotted)
    const name = text.slice(0, dot)
    const isRecordKey = takes(shape, 'object') && !declares(shape, name)
    // In a record of records, `a.b.c` could have the keys `a` and `b.c`, or `a.b` and `c`.
    if (isInRecord && isRecordKey && name.includes('.')) throw new BadKey(key, UNCLEAR)
    if (dot === undefined) break
    if (dot === text.length - 1) throw new BadKey(key, MALFORMED)
    steps.push({ name, isDotted })
    text = text.slice(dot + 1)
    isDotted = true
    isInRecord ||= isRecordKey
  }
  steps.push({ name: text, isDotted })
}

/** Where the first name in `text` ends. `undefined` if all of it is one name. */
function dotToSplitAt(text: string, wants: Shape, isAfterDot: boolean): number | undefined {
  if (declares(wants, text)) return undefined
  const dots: number[] = []
  // Only the first few are tried, so that a key of many dots costs no more than its length.
  for (let at = text.indexOf('.', 1); at > 0 && dots.length < MAX_DEPTH; ) {
    dots.push(at)
    at = text.indexOf('.', at + 1)
  }
  const innerAt = (dot: number) => shapeAt(wants, [{ name: text.slice(0, dot) }])

  const afterField = dots.findLast((dot) => {
    const inner = innerAt(dot)
    return declares(wants, text.slice(0, dot)) && (takesParts(inner) || isUnknown(inner))
  })
  // A record's own keys may hold dots, so one ends only where what follows can be part of its value.
  return (
    afterField ??
    dots.find((dot) => {
      const inner = innerAt(dot)
      const rest = text.slice(dot + 1)
      if (isUnknown(inner)) return isAfterDot
      if (takes(inner, 'array') && /^\d+(\.|$)/.test(rest)) return true
      return covers(inner, rest) || startsWithField(rest, inner)
    })
  )
}

function startsWithField(text: string, wants: Shape): boolean {
  const names = text.split('.', MAX_DEPTH)
  return names.some((_, at) => declares(wants, names.slice(0, at + 1).join('.')))
}
