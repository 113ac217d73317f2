// From a tree of keys to the input of an object schema, by the one rule for text.

import { type Shape, UNKNOWN } from '../../schema/shape.ts'
import { convert, takesOne } from '../param/convert.ts'
import { BadKey, type Branch, nameIn } from './key-tree.ts'
import {
  fromCheckbox,
  fromTwins,
  isFilled,
  isNoEmptyFile,
  type SentValue,
  wantsBoolean,
} from './sent-value.ts'

type Step = string | number

/** Makes one request's input, and remembers where each item of a list came from. */
export class ObjectInput {
  readonly #isForm: boolean
  /** For each list, the branch of each item. One that a repeated key sent has none. */
  #items: Map<Branch, (Branch | undefined)[]> | undefined

  constructor(isForm: boolean) {
    this.#isForm = isForm
  }

  /** `undefined` if nothing was sent that counts. Throws a `BadKey`. */
  valueOf(branch: Branch, wants: Shape): unknown {
    const { name, children, added, values, isList } = branch
    if (!children && !added) return this.#ofValues(branch, wants)
    const isIndexed = [...(children?.keys() ?? [])].every((step) => /^\d+$/.test(step))
    if (isIndexed && (wants.item || !wants.field || !children)) return this.#list(branch, wants)
    if (added || isList) throw new BadKey(name, 'It is sent both as a list and as an object')
    if (values.length > 0) throw new BadKey(name, 'It is sent both as text and as an object')
    const object = this.objectOf(branch, wants)
    return wants.absent && Object.keys(object).length === 0 ? undefined : object
  }

  objectOf({ children }: Branch, wants: Shape): object {
    const object: Record<string, unknown> = {}
    for (const [name, child] of children ?? []) {
      const value = this.valueOf(child, wants.field?.(name) ?? UNKNOWN)
      if (value !== undefined) object[name] = value
    }
    return object
  }

  /** An issue's path, as the name of the field that was sent. The index of a repeated key follows. */
  pathOf(root: Branch, steps: readonly Step[]): Step[] {
    let branch: Branch | undefined = root
    let { name } = root
    for (const [at, step] of steps.entries()) {
      const items: (Branch | undefined)[] | undefined = branch && this.#items?.get(branch)
      const next: Branch | undefined = items
        ? items[Number(step)]
        : branch?.children?.get(`${step}`)
      const isRepeat = !next && typeof step === 'number' && step < (branch?.values.length ?? 0)
      if (isRepeat) return [branch?.isList ? `${name}[]` : name, ...steps.slice(at)]
      name = next?.name ?? nameIn(name, step)
      branch = next
    }
    return name ? [branch?.isList ? `${name}[]` : name] : []
  }

  #list(branch: Branch, wants: Shape): unknown[] | undefined {
    const indexed = Array.from(branch.children ?? [], ([step, child]) => ({
      index: Number(step),
      child,
    }))
    indexed.sort((a, b) => a.index - b.index)
    const list = convert(wants, keptOf(branch.values, wants)) as unknown[]
    const sources: (Branch | undefined)[] = list.map(() => undefined)
    for (const item of [...indexed.map(({ child }) => child), ...(branch.added ?? [])]) {
      const value = this.valueOf(item, wants.item?.(list.length) ?? UNKNOWN)
      if (value === undefined) continue
      list.push(value)
      sources.push(item)
    }
    this.#items = (this.#items ?? new Map()).set(branch, sources)
    return list.length > 0 ? list : undefined
  }

  #ofValues({ values, isList }: Branch, wants: Shape): unknown {
    const kept = keptOf(values, wants)
    const [first] = kept
    if (first === undefined) return undefined
    if (!isList && kept.length === 1) return convert(wants, first)
    if (isList || wants.text || wants.item || !takesOne(wants)) return convert(wants, kept)
    if (kept.every((value) => value === first)) return convert(wants, first)
    return convert(wants, (this.#isForm && wants.boolean && fromTwins(kept)) || kept)
  }
}

/** A blank is `''` for a field that takes text, and absent for any other. */
function keptOf(values: SentValue[], wants: Shape): SentValue[] {
  if (wants.text) return values.filter(isNoEmptyFile).map((value) => value ?? '')
  return (wantsBoolean(wants) ? values.map(fromCheckbox) : values).filter(isFilled)
}
