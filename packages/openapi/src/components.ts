import { mapSubschemas, toJson } from '@withvars/core/adapter'
import { Component } from './link.ts'
import { canonical, type Json } from './types.ts'

/**
 * Gives each component its key, the same one to those that are alike, and lists each schema once.
 * One that `existing` already holds under its name is not listed again.
 */
export function placeComponents(
  all: Component[],
  existing: Record<string, Json>,
  reserved: string[],
): Record<string, Json> {
  const groups = groupAlike(all)
  const answered = new Set(all.filter(({ side }) => side === 'output').map(({ name }) => name))
  const taken = new Set([...Object.keys(existing), ...reserved])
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

  function wantedKey(group: Group): string {
    const [{ name }] = group
    const isSplit = name && answered.has(name) && group.every(({ side }) => side === 'input')
    return (name?.replace(/[^\w.-]/g, '_') || 'Schema') + (isSplit ? 'Input' : '')
  }

  // Each is first taken to be the one of its name, so that those that refer to each other can be.
  const alike = new Set(groups)
  for (const group of groups) setKey(group, wantedKey(group))
  const schemas: Record<string, Json> = {}
  const differs = ([first]: Group) => !isSame(first, existing[first.key])
  for (let other = groups; other.length > 0; ) {
    other = [...alike].filter(differs)
    for (const group of other) {
      alike.delete(group)
      schemas[setKey(group, freeKey(wantedKey(group)))] = group[0].schema
    }
  }
  // From here on, a change to any component's schema is a change to the one that is listed.
  for (const component of all) {
    component.schema = schemas[component.key] ?? (existing[component.key] as Json)
  }
  return schemas
}

function setKey(group: Group, key: string): string {
  for (const component of group) component.key = key
  return key
}

function isSame({ schema, side }: Component, other: Json | undefined): boolean {
  const opened = (part: Json): Json => {
    const copy = mapSubschemas(part, opened)
    if (side === 'output' && copy.additionalProperties === false) delete copy.additionalProperties
    return copy
  }
  return other !== undefined && canonical(opened(schema)) === canonical(opened(other))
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
