// Sorts the keys of a query or a form into a tree, by their brackets: `items[0][name]`.
import type { SentValue } from './sent-value.ts'

export const MAX_DEPTH = 8

/** One key, or the start that several share. */
export interface Branch {
  /** As it was sent. */
  name: string
  values: SentValue[]
  /** Whether a key ended in `[]` here. */
  isList: boolean
  /** By name or index. A map, so that no key reaches a prototype and no index allocates. */
  children: Map<string, Branch> | undefined
  /** The objects that keys such as `items[][name]` have begun. */
  added: Branch[] | undefined
}

/** A key that cannot be part of any object. */
export class BadKey {
  readonly key: string
  readonly message: string

  constructor(key: string, message: string) {
    this.key = key
    this.message = message
  }
}

export function createBranch(name: string): Branch {
  return { name, values: [], isList: false, children: undefined, added: undefined }
}

/** `a[b][]` gives `a`, `b` and `''`. A key whose brackets are not in that form is one name. */
export function stepsOf(key: string): string[] {
  const open = key.indexOf('[')
  if (open < 1 || !key.endsWith(']')) return [key]
  const steps = [key.slice(0, open), ...key.slice(open + 1, -1).split('][')]
  return steps.some((step) => /[[\]]/.test(step)) ? [key] : steps
}

/** Puts a value in its place under `root`. Throws a `BadKey`. */
export function addValue(root: Branch, key: string, steps: string[], value: SentValue): void {
  if (steps.includes('__proto__')) throw new BadKey(key, 'A key cannot be "__proto__"')
  if (steps.length > MAX_DEPTH + 1) {
    throw new BadKey(key, `Brackets nest to ${MAX_DEPTH} levels at most`)
  }
  let branch = root
  for (const [at, step] of steps.entries()) {
    if (step !== '') branch = childOf(branch, step)
    else if (at < steps.length - 1) branch = itemFor(branch, steps.slice(at + 1))
    else branch.isList = true
  }
  branch.values.push(value)
}

function childOf(parent: Branch, step: string): Branch {
  parent.children ??= new Map()
  let child = parent.children.get(step)
  if (!child) {
    child = createBranch(nameIn(parent.name, step))
    parent.children.set(step, child)
  }
  return child
}

/** `items[][name]` adds to the last item, and begins another once that has a name. */
function itemFor(list: Branch, rest: string[]): Branch {
  list.added ??= []
  const last = list.added.at(-1)
  const taken = rest.reduce((branch, step) => branch?.children?.get(step), last)
  if (last && !taken) return last
  const item = createBranch(nameIn(list.name, list.added.length))
  list.added.push(item)
  return item
}

export function nameIn(parent: string, step: string | number): string {
  return parent ? `${parent}[${step}]` : `${step}`
}
