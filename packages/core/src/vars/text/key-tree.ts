// Sorts the values of a query or a form into a tree, by the steps of their keys: `items[0][name]`.

import type { SentValue } from './sent-value.ts'

export const MAX_DEPTH = 8

/** One name or index in a key. `[]` has the name `''`. */
export interface KeyStep {
  name: string
  /** Whether it came after a dot, and not in brackets. */
  isDotted?: boolean
}

/** A value as it was sent, or the parsed JSON of a field that held some. */
export type Leaf = SentValue | JsonField

export class JsonField {
  readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}

/** One key, or the start that several share. */
export interface Branch {
  /** As it was sent. */
  name: string
  values: Leaf[]
  /** Whether a key ended in `[]` here. */
  isList: boolean
  /** By name or index. A map, so that no key reaches a prototype and no index allocates. */
  children: Map<string, Branch> | undefined
  /** The step of the child that was added last. */
  latest: KeyStep | undefined
  /** The items that keys such as `items[][name]` have begun, and any `items[]` after other items. */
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
  return {
    name,
    values: [],
    isList: false,
    children: undefined,
    latest: undefined,
    added: undefined,
  }
}

/** Puts a value in its place under `root`. Throws a `BadKey`. */
export function addValue(root: Branch, key: string, steps: KeyStep[], value: Leaf): void {
  if (steps.some(({ name }) => name === '__proto__')) {
    throw new BadKey(key, 'A key cannot be "__proto__"')
  }
  // Under an unnamed root, the first step is the field's own name, which is no level of nesting.
  if (steps.length > (root.name ? MAX_DEPTH : MAX_DEPTH + 1)) {
    throw new BadKey(key, `Brackets nest to ${MAX_DEPTH} levels at most`)
  }
  let branch = root
  for (const [at, step] of steps.entries()) {
    if (step.name !== '') branch = childOf(branch, step)
    else if (at < steps.length - 1 || branch.children || branch.added)
      branch = itemFor(branch, steps.slice(at + 1))
    else branch.isList = true
  }
  branch.values.push(value)
}

function childOf(parent: Branch, step: KeyStep): Branch {
  parent.children ??= new Map()
  let child = parent.children.get(step.name)
  if (!child) {
    child = createBranch(nameIn(parent.name, step.name, step.isDotted))
    parent.children.set(step.name, child)
    parent.latest = step
  }
  return child
}

/** `items[][name]` adds to the last item, or begins another if that one is past its `name`. */
function itemFor(list: Branch, rest: KeyStep[]): Branch {
  list.added ??= []
  const last = list.added.at(-1)
  if (last && (last.isList || last.values.length === 0) && hasRoom(last, rest)) return last
  const item = createBranch(nameIn(list.name, list.added.length))
  list.added.push(item)
  return item
}

/** An item's keys come together, so only its latest field can still grow. */
function hasRoom(item: Branch, steps: KeyStep[]): boolean {
  let branch = item
  for (const { name } of steps) {
    const child = branch.children?.get(name)
    if (!child) return true
    if (name !== branch.latest?.name) return false
    branch = child
  }
  return false
}

export function nameIn(parent: string, step: string | number, isDotted = false): string {
  if (!parent) return `${step}`
  return isDotted ? `${parent}.${step}` : `${parent}[${step}]`
}
