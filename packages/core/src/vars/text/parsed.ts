// A query or a form that the app's parser has made an object of. Text is converted as ever, but the
// structure is the parser's: no key is split, no field read as JSON, and no list taken for one value.
// Middleware has seen only that structure, so anything more would be a way round it.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isPlain } from '../../base/copy.ts'
import { keyOf, reword } from '../../base/issues.ts'
import { andThen } from '../../base/maybe-async.ts'
import { fieldOf } from '../../schema/encode.ts'
import { takesAbsent } from '../../schema/inspect.ts'
import { isUnknown, partOf, type Shape, takes } from '../../schema/shape.ts'
import { type Validate, validatorOf } from '../../schema/validate.ts'
import { fits } from '../param/convert.ts'
import { innerOf } from '../param/traits.ts'
import type { createCheck } from './check-sent.ts'
import { withFilesOnly } from './file-fields.ts'
import { shapeAt } from './key-steps.ts'
import { BadKey, type Branch, createBranch, JsonField, type Leaf, nameIn } from './key-tree.ts'
import type { ObjectInput } from './object-input.ts'
import { toText } from './url-text.ts'
import { covers, wantsOf } from './wants.ts'

/** As deep as Express's form parser goes. It also ends a cycle that middleware has made. */
const MAX_DEPTH = 32

/** The rules for text. A `from` var hands them over, so that an app with none does not bundle them. */
export interface TextRules {
  createCheck: typeof createCheck
  ObjectInput: typeof ObjectInput
}

/** What is under a name. `page[size]` is one key for some parsers, and two for others. */
export function valueAt(parsed: unknown, name: string): unknown {
  const own = (holder: unknown, key: string) =>
    isNested(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined
  if (!name.endsWith(']')) return own(parsed, name)
  const steps = name.replace(/(\[])?$/, '').split('[')
  const nested = steps.reduce((holder, step) => own(holder, step.replace(/]$/, '')), parsed)
  return nested ?? own(parsed, name)
}

/** The names and values, with the nesting written in brackets. */
export function* pairsOf(value: unknown, name = '', depth = 0): Iterable<[string, string | File]> {
  if (value === undefined || value === null || depth > MAX_DEPTH) return
  if (!isNested(value)) yield [name, asSent(value) ?? String(value)]
  else {
    const isRepeated = Array.isArray(value) && !value.some(isNested)
    for (const [key, each] of Object.entries(value)) {
      yield* pairsOf(each, isRepeated ? name : nameIn(name, key), depth + 1)
    }
  }
}

/** Checks what was parsed for one var: a value, or a list of them. */
export function parsedValueCheck(
  rules: TextRules,
  schema: StandardSchemaV1,
  place: 'query' | 'form',
): Validate {
  const check = rules.createCheck(schema, place)
  const validate = validatorOf(schema)
  return (value) => {
    if (value === undefined || value === null) return check(undefined)
    const given = isNested(value) ? Object.values(value) : [value]
    // qs makes an object of a long list.
    const hasNames = isNested(value) && !Object.keys(value).every((key) => /^\d+$/.test(key))
    if (hasNames || given.some(isNested)) {
      return { issues: [{ message: 'Expected text, not an object' }] }
    }
    const values = given.map((each) => asSent(each ?? '', schema))
    // Middleware has made something that no text spells, such as a database's ID.
    if (!values.every((each) => each !== undefined)) return validate(value)
    return check({ values, bracketed: isNested(value) ? [] : undefined })
  }
}

/** Checks what was parsed for an object schema. `name` is empty for the whole query or form. */
export function parsedObjectCheck(
  rules: TextRules,
  schema: StandardSchemaV1,
  place: 'query' | 'form',
  name = '',
): Validate {
  const run = validatorOf(schema)
  const validate = place === 'form' ? withFilesOnly(schema, run) : run
  const wants = wantsOf(schema)
  const isOptional = takesAbsent(wants)
  const counts = (key: string) => !takes(wants, 'object') || covers(wants, key)

  function inputOf(root: Branch, input: ObjectInput): unknown {
    if (name) return input.valueOf(root, wants) ?? (isOptional ? undefined : {})
    const object = input.objectOf(root, wants)
    // A key that the schema would drop, such as `utm_source`, does not make the object present.
    return isOptional && !Object.keys(object).some(counts) ? undefined : object
  }

  return (parsed) => {
    const input = new rules.ObjectInput(place === 'form')
    const root = createBranch(name)
    let value: unknown
    try {
      fill(root, parsed, { wants, schema: innerOf(schema) }, 0)
      value = inputOf(root, input)
    } catch (thrown) {
      if (!(thrown instanceof BadKey)) throw thrown
      return { issues: [{ path: [thrown.key], message: thrown.message }] }
    }
    return andThen(validate(value), (result) => {
      if (!result.issues) return result
      const issues = Array.from(result.issues, (issue) => {
        const path = input.pathOf(root, Array.from(issue.path ?? [], keyOf))
        // The parser does not say whether a list's key ended in brackets.
        return reword(issue, { path: path.map(withoutListMark) })
      })
      return { issues }
    })
  }
}

function withoutListMark(step: string | number): string | number {
  return typeof step === 'string' ? step.replace(/\[]$/, '') : step
}

/** What a value is for. The schema is known only where its library shows an object's fields. */
interface Target {
  wants: Shape
  schema: StandardSchemaV1 | undefined
}

/** Puts a value, and all that it holds, in its branch. Throws a `BadKey`. */
function fill(branch: Branch, value: unknown, { wants, schema }: Target, depth: number): void {
  if (value === undefined || (value === null && !isUnknown(wants))) return
  if (!isNested(value) || Object.keys(value).length === 0) {
    branch.values.push(toLeaf(value, { wants, schema }))
    return
  }
  if (depth === MAX_DEPTH) throw new BadKey(branch.name, `It nests deeper than ${MAX_DEPTH}`)
  branch.isList = Array.isArray(value)
  branch.children = new Map()
  for (const [key, each] of Object.entries(value)) {
    const child = createBranch(nameIn(branch.name, key))
    if (key === '__proto__') throw new BadKey(child.name, 'A key cannot be "__proto__"')
    branch.children.set(key, child)
    const inner = key ? shapeAt(wants, [{ name: key }]) : partOf(wants, key)
    fill(child, each, { wants: inner, schema: schema && fieldOf(schema, key) }, depth + 1)
  }
}

/** A sanitiser's number, boolean or date stays as it is, unless the schema wants its text. */
function toLeaf(value: unknown, { wants, schema }: Target): Leaf {
  if (typeof value === 'string' || value instanceof Blob) return value as string | File
  const isWanted = isUnknown(wants) || fits(wants, value)
  return (isWanted ? undefined : toText(value, schema)) ?? new JsonField(value)
}

/** What a client would send for one value, if anything. */
function asSent(value: unknown, schema?: StandardSchemaV1): string | File | undefined {
  if (typeof value === 'string' || value instanceof Blob) return value as string | File
  return toText(value, schema)
}

export function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null && (Array.isArray(value) || isPlain(value))
}
