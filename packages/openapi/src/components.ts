import { toJson } from '@withvars/core/adapter'
import { Component } from './link.ts'
import type { Json } from './types.ts'
import { mapSubschemas } from './walk.ts'

/** Gives each component its key, the same one to those that are alike, and lists each schema once. */
export function placeComponents(all: Component[], reserved: string[]): Record<string, Json> {
  const groups = groupAlike(all)
  const answered = new Set(all.filter(({ side }) => side === 'output').map(({ name }) => name))
  const taken = new Set(reserved)
  const counts = new Map<string, number>()

  function freeKey(wanted: string): string {
    let key = wanted
    while (taken.has(key)) {
      const count = (counts.get(wanted) ?? 1) + 1
      counts.set(wanted, count)
      key = wanted + count
    }
    taken.add(key)
    return key
  }

  const entries = groups.map((group): [string, Json] => {
    const [{ name, schema }] = group
    const isSplit = name && answered.has(name) && group.every(({ side }) => side === 'input')
    const key = freeKey((name?.replace(/[^\w.-]/g, '_') || 'Schema') + (isSplit ? 'Input' : ''))
    for (const component of group) component.key = key
    return [key, schema]
  })
  return Object.fromEntries(entries)
}

type Group = [Component, ...Component[]]

/** An output joins the input that it matches, whose form then describes both. */
function groupAlike(all: Component[]): Group[] {
  const exact = new Map<string, Group>()
  const openInputs = new Map<string, Group>()
  const inputsFirst = ['input', 'output'].flatMap((side) =>
    all.filter((each) => each.side === side),
  )
  for (const component of inputsFirst) {
    const [print, openPrint] = [fingerprint(component, false), fingerprint(component, true)]
    const isInput = component.side === 'input'
    const twin = exact.get(print) ?? (isInput ? undefined : openInputs.get(openPrint))
    if (twin) twin.push(component)
    else {
      const group: Group = [component]
      exact.set(print, group)
      if (isInput) openInputs.set(openPrint, group)
    }
  }
  return [...exact.values()]
}

/**
 * The same text for components that are alike, with all that they refer to. Zod closes every
 * object in its output form; `ignoreClosed` passes over that, since it alone is no reason to split.
 */
function fingerprint(start: Component, ignoreClosed: boolean): string {
  const numbers = new Map([[start, 0]])
  function print(schema: Json): Json {
    const copy = mapSubschemas(schema, print)
    if (ignoreClosed && copy.additionalProperties === false) delete copy.additionalProperties
    if (copy.$ref instanceof Component) {
      if (!numbers.has(copy.$ref)) numbers.set(copy.$ref, numbers.size)
      copy.$ref = numbers.get(copy.$ref)
    }
    return copy
  }
  const parts: unknown[] = []
  // The loop also reaches the components that `print` adds.
  for (const [{ name, schema }] of numbers) parts.push(name, print(schema))
  return toJson(parts)
}
