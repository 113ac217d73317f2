import type { Place } from './paths.ts'

/** An id for each place, such as `getUsersById`. It does not depend on the order of the routes. */
export function operationIds(places: readonly Place[], taken: Map<string, string>): string[] {
  const wanted = places.map((place) => chosenId(place) ?? derivedId(place))
  const counts = new Map<string, number>()
  for (const id of [...wanted, ...taken.keys()]) counts.set(id, (counts.get(id) ?? 0) + 1)

  const owners = new Map(taken)
  return places.map((place, index) => {
    let id = wanted[index] as string
    if (counts.get(id) !== 1 && !chosenId(place)) id += `_${hash(place.ownPath)}`
    const owner = owners.get(id)
    if (owner) {
      throw new TypeError(
        `"${owner}" and "${place.pattern}" have one operationId, "${id}". Change one`,
      )
    }
    owners.set(id, place.pattern)
    return id
  })
}

function chosenId({ route, without }: Place): string | undefined {
  const id: string | undefined = Object(route.options.openapi).operationId
  return id && without ? `${id}Without${toPascal(without)}` : id
}

function derivedId({ route, ownPath }: Place): string {
  const words = ownPath.replaceAll('{', '/by/').replace(/%../g, '/')
  return route.method.toLowerCase() + (toPascal(words) || 'Root')
}

function toPascal(text: string): string {
  const words = text.match(/[a-z\d]+/gi) ?? []
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

/** FNV-1a. */
function hash(text: string): string {
  let value = 0x811c9dc5
  for (const char of text) value = Math.imul(value ^ char.charCodeAt(0), 0x01000193)
  return (value >>> 0).toString(36)
}
