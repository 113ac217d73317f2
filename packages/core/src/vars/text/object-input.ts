// From a tree of keys to the input of an object schema, by the one rule for text.
import { takesAbsent, takesFile, takesNull } from '../../schema/inspect.ts'
import { type Choice, partOf, type Shape, takes } from '../../schema/shape.ts'
import { convertOne, fits } from '../param/convert.ts'
import { BadKey, type Branch, JsonField, type Leaf, nameIn } from './key-tree.ts'
import { checkRows } from './rows.ts'
import { fromTwins, isFilled, isNoEmptyFile, isTick } from './sent-value.ts'
import { placesOf, takesBlank, takesOne, takesText } from './wants.ts'

/** One step of an issue's path. */
type PathKey = string | number

/** So that a short key, such as `a[999999999]`, cannot ask for a long list. */
const MAX_GAPS = 1000

/** Makes one request's input, and remembers where each item of a list came from. */
export class ObjectInput {
  readonly #isForm: boolean
  /** For each list, the branch of each item. A gap, or one that a repeated key sent, has none. */
  #items: Map<Branch, (Branch | undefined)[]> | undefined
  #gaps = 0

  constructor(isForm: boolean) {
    this.#isForm = isForm
  }

  /** `undefined` if nothing was sent that counts. Throws a `BadKey`. */
  valueOf(branch: Branch, wants: Shape): unknown {
    const value = this.#read(branch, wants)
    // Valibot and ArkType would take the list for an object, whose keys are its indexes.
    const isList = branch.isList || Array.isArray(value)
    if (isList && takes(wants, 'object') && !takes(wants, 'array') && !takesText(wants)) {
      throw new BadKey(branch.name, 'Expected an object, not a list')
    }
    return value
  }

  #read(branch: Branch, wants: Shape): unknown {
    const { name, children, added, values, isList } = branch
    if (!children && !added) return this.#ofValues(branch, wants)
    if (!children || areIndexes([...children.keys()], wants)) return this.#list(branch, wants)
    if (added || isList) throw new BadKey(name, 'It is sent both as a list and as an object')
    if (values.length > 0) throw new BadKey(name, 'It is sent both as text and as an object')
    const object = this.objectOf(branch, wants)
    return takesAbsent(wants) && Object.keys(object).length === 0 ? undefined : object
  }

  objectOf({ children }: Branch, wants: Shape): object {
    const object: Record<string, unknown> = {}
    const chosen = wants.length > 1 && children ? byTags(wants, children) : wants
    for (const [name, child] of children ?? []) {
      const value = this.valueOf(child, partOf(chosen, name))
      if (value !== undefined) object[name] = value
    }
    return object
  }

  /**
   * An issue's path, as the name of the field that was sent. After it comes the index of a repeated
   * key, or the path within a field's JSON.
   */
  pathOf(root: Branch, path: readonly PathKey[]): PathKey[] {
    let branch: Branch | undefined = root
    let { name } = root
    for (const [at, key] of path.entries()) {
      const items: (Branch | undefined)[] | undefined = branch && this.#items?.get(branch)
      const next: Branch | undefined = items ? items[Number(key)] : branch?.children?.get(`${key}`)
      const values = branch?.values ?? []
      const isInValues =
        values[0] instanceof JsonField || (typeof key === 'number' && key < values.length)
      if (!next && isInValues) return [branch?.isList ? `${name}[]` : name, ...path.slice(at)]
      name = next?.name ?? nameIn(name, key, branch?.latest?.isDotted)
      branch = next
    }
    return name ? [branch?.isList ? `${name}[]` : name] : []
  }

  /** For a key that has no more steps, sent once or several times. */
  #ofValues(branch: Branch, wants: Shape): unknown {
    const { values, isList } = branch
    if (isList) return this.#list(branch, wants)
    if (takes(wants, 'array')) {
      const one = values.length === 1 ? readLeaf(values[0] as Leaf, wants) : undefined
      return isWhole(one, wants) ? one : this.#list(branch, wants)
    }
    if (values.length === 1) return readLeaf(values[0] as Leaf, wants)
    const read = values.map((each) => readLeaf(each, wants)).filter((each) => each !== undefined)
    if (read.length <= 1) return read[0]
    if (takesText(wants) || !takesOne(wants)) return read
    if (read.every((each) => each === read[0])) return read[0]
    const hasTwins = this.#isForm && takes(wants, 'boolean') && fromTwins(read.map(String))
    return hasTwins ? true : read
  }

  /** A blank item keeps its place, so that the columns of a table stay in line. */
  #list(branch: Branch, wants: Shape): unknown[] | undefined {
    checkRows(branch, wants)
    const places = placesOf(wants)
    const list: unknown[] = []
    const sources: (Branch | undefined)[] = []
    const nextWants = () => partOf(wants, list.length)
    const mayBeMissing = () =>
      list.length < places || takesAbsent(nextWants()) || takesNull(nextWants())

    function add(value: unknown, source?: Branch): void {
      const isNull = value === undefined && !takesAbsent(nextWants())
      list.push(isNull && takesNull(nextWants()) ? null : value)
      sources.push(source)
    }
    function addSent(value: unknown, leaf: Leaf | undefined, source?: Branch): void {
      // A form often has more file inputs than its user fills.
      const isSpareFile = value === undefined && (isFile(leaf) || takesFile(nextWants()))
      if (!isSpareFile || mayBeMissing()) add(value, source)
    }

    // A form sends a lone blank in case it has no rows. It must not move the rows that it has.
    const unnumbered = branch.children && isLoneBlank(branch) ? [] : branch.values
    for (const leaf of unnumbered) addSent(readLeaf(leaf, nextWants()), leaf)
    const indexed = [...(branch.children ?? [])].sort(([a], [b]) => Number(a) - Number(b))
    for (const [index, item] of indexed) {
      // Where an item cannot be missing, indexes give only the order, as after a row was deleted.
      while (list.length < Number(index) && mayBeMissing()) {
        if (++this.#gaps > MAX_GAPS) throw new BadKey(item.name, 'Indexes skip 1,000 items at most')
        add(undefined)
      }
      addSent(this.valueOf(item, nextWants()), item.values[0], item)
    }
    for (const item of branch.added ?? [])
      addSent(this.valueOf(item, nextWants()), item.values[0], item)
    this.#items = (this.#items ?? new Map()).set(branch, sources)
    return hasItems(list, branch, wants) ? list : undefined
  }
}

/** Whether a branch with these keys is a list. Numbers may also be the keys of an object: `qty[42]`. */
function areIndexes(keys: string[], wants: Shape): boolean {
  if (!keys.every((key) => /^\d+$/.test(key))) return false
  if (takes(wants, 'array') !== takes(wants, 'object')) return takes(wants, 'array')
  return keys.every((key) => Number(key) < keys.length && `${Number(key)}` === key)
}

/** The members of a union that no field such as `kind=cat` rules out. All of them, if none is left. */
function byTags(wants: Shape, fields: Map<string, Branch>): Shape {
  const left = wants.filter((choice) => !hasOtherTag(choice, fields))
  return takes(left, 'object') ? left : wants
}

function hasOtherTag({ type, parts = {}, partAt }: Choice, fields: Map<string, Branch>): boolean {
  if (type !== 'object') return false
  return Object.keys(parts).some((name) => {
    const sent = fields.get(name)?.values ?? []
    const tag = sent.length === 1 && sent[0] ? (partAt?.(name) ?? []) : []
    const isLiteral = tag.length > 0 && tag.every(({ values }) => values)
    return isLiteral && !fits(tag, readLeaf(sent[0] as Leaf, tag))
  })
}

/** A blank is `''` for a schema that takes that, and `undefined` for any other. */
export function readLeaf(leaf: Leaf, wants: Shape): unknown {
  if (leaf instanceof JsonField) return leaf.value
  if (takes(wants, 'boolean') && isTick(leaf) && !fits(wants, leaf ?? '')) return true
  if (isFilled(leaf)) return convertOne(wants, leaf)
  return isNoEmptyFile(leaf) && takesBlank(wants) ? '' : undefined
}

function isFile(value: unknown): boolean {
  return value instanceof Blob
}

/** Whether a schema that takes a list takes this one value as it is, and not as the list's item. */
function isWhole(value: unknown, wants: Shape): boolean {
  if (isFile(value)) return takesFile(wants) || takesText(wants)
  return Array.isArray(value) || (value !== undefined && fits(wants, value))
}

function isLoneBlank({ values }: Branch): boolean {
  return values.length === 1 && (values[0] === '' || values[0] === null)
}

/** A lone blank is how a form sends a list of no items. So are blanks where each needs a value. */
function hasItems(list: unknown[], branch: Branch, wants: Shape): boolean {
  if (isLoneBlank(branch) && !branch.children && !branch.added && !takesText(wants)) return false
  if (list.some((item) => item !== undefined && item !== null)) return true
  // Blanks where lists or objects belong are kept, for the schema to refuse.
  const isKept = (item: Shape) => takesAbsent(item) || takesNull(item) || !takesOne(item)
  return list.length > 1 && list.every((_, at) => isKept(partOf(wants, at)))
}
