// What a schema takes, as far as that shows without running it. Standard Schema has no word for it.

/** Each kind of input that a schema can take. */
export interface Shape {
  /** Also true wherever it cannot be told. */
  text?: boolean
  number?: boolean
  bigint?: boolean
  boolean?: boolean
  file?: boolean
  /** A date, a map or a set, which no text becomes. */
  instance?: boolean
  /** Whether it takes `undefined`. */
  absent?: boolean
  /** It takes an array, with this at each index. */
  item?(index: number): Shape
  /** It takes an object. `undefined` for a name of which it says nothing. */
  field?(name: string): Shape | undefined
  /** The fields that it declares. */
  names?: readonly string[]
}

export const UNKNOWN: Shape = { text: true }

const BY_TYPE: [RegExp, Shape][] = [
  [/^(number|int|integer)$/, { number: true }],
  [/^bigint$/, { bigint: true }],
  [/^boolean$/, { boolean: true }],
  [/^(file|blob)$/i, { file: true }],
  [/^(date|map|set)$/, { instance: true }],
  [/^(undefined|void)$/, { absent: true }],
  [/^(null|never)$/, {}],
  [/^string$/, { text: true }],
]

/** The shape of a type with no parts. The libraries agree on these names. */
export function ofType(type = ''): Shape {
  return BY_TYPE.find(([names]) => names.test(type))?.[1] ?? UNKNOWN
}

export function ofValues(values: Iterable<unknown>): Shape {
  return anyOf([...values].map((value) => ofType(value === null ? 'null' : typeof value)))
}

type Read<Part> = (part: Part) => Shape

export function ofArray<Part>(read: Read<Part>, rest?: Part, first: Part[] = []): Shape {
  return {
    item(index) {
      const part = first[index] ?? rest
      return part ? read(part) : UNKNOWN
    },
  }
}

export function ofObject<Part>(
  read: Read<Part>,
  rest?: Part,
  fields: Record<string, Part> = {},
): Shape {
  return {
    names: Object.keys(fields),
    field(name) {
      const part = Object.hasOwn(fields, name) ? fields[name] : rest
      return part ? read(part) : undefined
    },
  }
}

/** It takes whatever one of them does. */
export function anyOf(shapes: Shape[]): Shape {
  if (shapes.length === 1) return shapes[0] as Shape
  const joined: Shape = Object.assign({}, ...shapes)
  if (joined.item)
    joined.item = (index) => anyOf(shapes.flatMap((each) => each.item?.(index) ?? []))
  if (joined.field) {
    joined.names = [...new Set(shapes.flatMap((each) => each.names ?? []))]
    joined.field = (name) => {
      const found = shapes.flatMap((each) => each.field?.(name) ?? [])
      return found.length > 0 ? anyOf(found) : undefined
    }
  }
  return joined
}

/** A part that says nothing, such as a bare rule, leaves it to the others. */
export function allOf(shapes: Shape[]): Shape {
  const telling = shapes.filter((each) => each !== UNKNOWN)
  return telling.length > 0 ? anyOf(telling) : UNKNOWN
}

/** Reads each part of a schema once, and only when it is asked for: a recursive one has no end. */
export function remembering<Part extends object>(read: Read<Part>): Read<Part> {
  const known = new WeakMap<Part, Shape>()
  return (part) => {
    if (typeof part !== 'object' && typeof part !== 'function') return UNKNOWN
    const found = known.get(part)
    if (found) return found
    known.set(part, UNKNOWN)
    try {
      known.set(part, read(part))
    } catch {
      // A lazy schema may lead to one that is not defined yet.
      known.delete(part)
    }
    return known.get(part) ?? UNKNOWN
  }
}
