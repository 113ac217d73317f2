import { isRecord, mapSubschemas, pointerSteps, toJson } from '@withvars/core/adapter'
import type { Side } from './libraries.ts'
import { NUMBER_MARK } from './metadata.ts'
import { hideNotes, notesOf } from './notes.ts'
import type { Json } from './types.ts'

/** A named or recursive schema. It stands as the value of a `$ref` until it has a place. */
export class Component {
  /** `undefined` if its library only numbered it. */
  readonly name: string | undefined
  readonly side: Side
  schema: Json = {}
  /** Its key in `components.schemas`. */
  key = ''

  constructor(name: string | undefined, side: Side) {
    this.name = name
    this.side = side
  }

  toJSON(): string {
    return `#/components/schemas/${this.key}`
  }
}

/**
 * Frees a library's JSON Schema of its local references: each now holds a `Component`. In the
 * document, `#` and `#/$defs/…` would lead somewhere else.
 */
export function link(root: Json, side: Side): { schema: Json; components: Component[] } {
  const components = new Map<Json, Component>()

  function componentFor(target: Json, name: string | undefined): Component {
    const known = components.get(target)
    if (known) return known
    const component = new Component(name, side)
    components.set(target, component)
    component.schema = rewrite(target)
    return component
  }

  function rewrite({ $schema, $defs, id, ...schema }: Json): Json {
    const copy = hideNotes(withPlainDefault(mapSubschemas(schema, visit)))
    const { $ref } = schema
    if (typeof $ref !== 'string' || !$ref.startsWith('#')) return copy
    // Libraries leave a name's `%` as it is, so there is no percent-decoding to do.
    const steps = pointerSteps($ref)
    const target = steps.reduce<unknown>((node, step) => Object(node)[step], root)
    if (!isRecord(target)) throw new TypeError(`Its reference "${$ref}" leads nowhere`)
    const { beside } = notesOf(hideNotes(target))
    return { ...beside, ...copy, $ref: componentFor(target, nameOf(target, steps)) }
  }

  function visit(schema: Json): Json {
    // Valibot's metadata names a schema where it stands.
    return typeof schema.id === 'string'
      ? { $ref: componentFor(schema, schema.id) }
      : rewrite(schema)
  }

  const schema = visit(root)
  // A recursive root is among the components, under `#` or as a copy.
  const text = toJson(withoutDefs(root))
  const [, self] = [...components].find(([each]) => toJson(withoutDefs(each)) === text) ?? []
  return { schema: self ? { $ref: self } : schema, components: [...components.values()] }
}

/** `schema`, or the one that it refers to. */
export function resolve(schema: Json): Json {
  return schema.$ref instanceof Component ? resolve(schema.$ref.schema) : schema
}

/**
 * These schemas and all within them, through references, each once. One is opened only after it has
 * been given, so the caller may change it first. One that fails `isWanted` is passed over whole.
 */
export function* within(roots: Json[], isWanted = (_schema: Json) => true): Generator<Json> {
  const seen = new Set(roots)
  // The loop also visits what it adds.
  for (const schema of seen) {
    if (!isWanted(schema)) continue
    yield schema
    mapSubschemas(schema, (part) => seen.add(part))
    if (schema.$ref instanceof Component) seen.add(schema.$ref.schema)
  }
}

function withoutDefs({ $schema, $defs, ...schema }: Json): Json {
  return schema
}

function nameOf(target: Json, [holder, key, deeper]: string[]): string | undefined {
  if (typeof target.id === 'string') return target.id
  const isNamed = holder === '$defs' && !deeper && !/^((__schema)?\d+|type\d*)$/.test(key ?? '')
  return isNamed ? key?.split(NUMBER_MARK)[0] : undefined
}

/** A default is written as a request would spell it. */
function withPlainDefault(schema: Json): Json {
  const { type, format } = isRecord(schema.items) ? schema.items : schema
  function spell(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(spell)
    if (value instanceof Date && format === 'date') return value.toJSON().slice(0, 10)
    return typeof value === 'bigint' && type === 'integer' ? Number(value) : value
  }
  return 'default' in schema ? { ...schema, default: spell(schema.default) } : schema
}
