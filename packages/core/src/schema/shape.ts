// What a schema takes, as far as that shows without running it. Standard Schema has no word for it.

/** One kind of input that a schema takes. */
export interface Choice {
  /**
   * As `typeof` names it, or `array`. Anything else is the library's own name for a type that no
   * text becomes, such as `file`, or for what a wrapper adds, such as `optional`.
   */
  type: string
  /** For a literal or an enum: it takes only these. */
  values?: readonly unknown[]
  /** For a schema that converts text itself, the type that it makes. */
  coerces?: string
  /** The schemas of an object's fields, or of a tuple's places. */
  parts?: object
  /** The schema of every other field or item. `false` if it has a rule for them, but no type. */
  rest?: unknown
  /** The fields that must be there, where their own shapes do not show which may be absent. */
  required?: readonly string[] | undefined
  /** The shape of one field or item. It is empty if the schema says nothing of that one. */
  partAt?(key: string | number): Shape
}

/** A schema takes whatever one of its choices does. A union has those of all its members. */
export type Shape = readonly Choice[]

/** The shape of a schema that cannot be inspected, or takes anything. It is given text. */
export const UNKNOWN: Shape = [{ type: 'string' }]

/** Whether it is that shape, or a union that holds it. */
export function isUnknown(shape: Shape): boolean {
  return shape.includes(UNKNOWN[0] as Choice)
}

/** The types with no parts that are understood. The libraries agree on these names. */
const KNOWN =
  /^(string|number|bigint|boolean|[Ff]ile|[Bb]lob|date|map|set|undefined|void|null|never|nan)$/

export function ofType(name: string): Shape {
  const type = /^int(eger)?$/.test(name) ? 'number' : name
  return KNOWN.test(type) ? [{ type }] : UNKNOWN
}

export function ofValues(given: Iterable<unknown>): Shape {
  const values = [...given]
  const types = new Set(values.map((value) => (value === null ? 'null' : typeof value)))
  return [...types].map((type) => ({ type, values }))
}

type Read<Part> = (part: Part) => Shape

export function ofParts<Part>(
  type: 'array' | 'object',
  read: Read<Part>,
  rest: Part | false | undefined,
  parts: Part[] | Record<string, Part> = {},
  required?: readonly string[],
): Shape {
  const partAt = (key: string | number): Shape => {
    const part = Object.hasOwn(parts, key) ? (parts as Record<string, Part>)[key] : rest
    return part ? read(part) : []
  }
  return [{ type, parts, rest, required, partAt }]
}

/** No choice is listed twice, or a recursive union's would multiply at each level of the input. */
export function anyOf(shapes: Shape[]): Shape {
  return shapes.length === 1 ? (shapes[0] as Shape) : [...new Set(shapes.flat())]
}

/** A part that says nothing, such as a bare rule, leaves it to the others. */
export function allOf(shapes: Shape[]): Shape {
  const telling = shapes.filter((each) => each !== UNKNOWN)
  return telling.length > 0 ? anyOf(telling) : UNKNOWN
}

export function takes(shape: Shape, type: string): boolean {
  return shape.some((choice) => choice.type === type)
}

/** A schema that builds itself anew at each level has new choices there, which do multiply. */
const MAX_CHOICES = 500

/** The shape of an object's field, by its name, or of an array's item, by its index. */
export function partOf(shape: Shape, key: string | number): Shape {
  const type = typeof key === 'number' ? 'array' : 'object'
  const holders = shape.filter((choice) => choice.type === type).slice(0, MAX_CHOICES)
  const part = anyOf(holders.map((choice) => choice.partAt?.(key) ?? []))
  return part.length > 0 ? part : UNKNOWN
}

/** Reads each part of a schema once, and only when it is asked for: a recursive one has no end. */
export function remembering<Part extends object>(read: Read<Part>): Read<Part> {
  const known = new WeakMap<Part, Shape>()
  return (part) => {
    if (Object(part) !== part) return UNKNOWN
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
