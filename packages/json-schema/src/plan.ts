// What a schema says of one place in a value, worked out once and not for each request.
import { targetIn } from './references.ts'
import { isClosed, type Json } from './walk.ts'

/** A point at which the value decides which schemas apply. */
export interface Fork {
  /** The choices of a union, or `then` and `else`. */
  branches: Json[]
  /** The `if`. A union has none. */
  condition?: Json
}

export interface Field {
  name: string
  plan: Plan
  /** Whether `properties`, `patternProperties` or `required` has it. */
  isNamed: boolean
  /** Whether it is named, or covered by `additionalProperties`. */
  isDeclared: boolean
  /** Whether `additionalProperties: false` rules it out. */
  isForbidden: boolean
  /** The schemas that `additionalProperties` has for it. */
  additional: Json[]
  /** Whether every object inherits a field of this name, such as `constructor`. */
  isInherited: boolean
  /** The `default` that is written on the field itself. Ajv fills in no other. */
  ownDefault: unknown
}

/** Requests choose which combinations are planned, so their number needs a limit. */
const MAX_PLANS = 5000
/** These say that a value is an object, even with no `type`. */
const OF_OBJECTS = /^(properties|(pattern|additional|min|max)Properties|required|dependencies)$/
const ANYTHING: Json = {}
const NOTHING: Json = { not: {} }

/** Gives the same plan for the same schemas, so that a recursive schema has only so many. */
export class Planner {
  /** The parts that allow a field which another part names, even if they are closed. */
  readonly joined: ReadonlySet<Json> | undefined
  readonly #root: Json
  readonly #plans = new Map<string, Plan>()
  readonly #ids = new Map<Json | Fork, number>()
  readonly #forks = new Map<Json, Fork[]>()

  constructor(root: Json, joined?: ReadonlySet<Json>) {
    this.joined = joined
    this.#root = root
  }

  /** The plan for a value to which all these schemas apply. */
  planOf(schemas: readonly unknown[], decided: readonly Fork[] = []): Plan {
    const parts = this.#partsOf(schemas)
    const key = `${[...parts, ...decided].map((each) => this.#idOf(each))}`
    let plan = this.#plans.get(key)
    if (!plan) {
      const forks = parts.flatMap((part) => this.#forksOf(part))
      const fork = forks.find((each) => !decided.includes(each))
      // A schema's own default comes before those of the parts within it.
      const defaulted = [...schemas.map(toSchema), ...parts].find((part) => 'default' in part)
      plan = new Plan(this, parts, decided, fork, defaulted?.default)
      if (this.#plans.size >= MAX_PLANS) this.#plans.clear()
      this.#plans.set(key, plan)
    }
    return plan
  }

  /**
   * These schemas, and all that their `$ref` and `allOf` bring in. The order is that in which Ajv
   * applies them, innermost first, which decides between two defaults for one field.
   */
  #partsOf(schemas: readonly unknown[], seen = new Set<Json>()): Json[] {
    return schemas.map(toSchema).flatMap((part) => {
      if (seen.has(part)) return []
      seen.add(part)
      const inner = [targetIn(this.#root, part.$ref) ?? [], part.allOf ?? []].flat()
      return [...this.#partsOf(inner, seen), part]
    })
  }

  #idOf(thing: Json | Fork): number {
    if (!this.#ids.has(thing)) this.#ids.set(thing, this.#ids.size)
    return this.#ids.get(thing) as number
  }

  #forksOf(part: Json): Fork[] {
    const forks = this.#forks.get(part) ?? forksIn(part)
    this.#forks.set(part, forks)
    return forks
  }
}

function toSchema(schema: unknown): Json {
  if (typeof schema === 'object') return schema as Json
  return schema === false ? NOTHING : ANYTHING
}

function forksIn(part: Json): Fork[] {
  const forks: Fork[] = [part.anyOf, part.oneOf]
    .filter(Array.isArray)
    .map((choices) => ({ branches: choices.map(toSchema) }))
  if ('if' in part) {
    forks.push({ condition: toSchema(part.if), branches: [part.then, part.else].map(toSchema) })
  }
  for (const [name, schema] of Object.entries(Object(part.dependencies))) {
    if (Array.isArray(schema)) continue
    const condition = { type: 'object', required: [name] }
    forks.push({ condition, branches: [toSchema(schema), ANYTHING] })
  }
  return forks
}

export class Plan {
  /** The next fork to decide. The rest of the plan is complete only if there is none. */
  readonly fork: Fork | undefined
  readonly takesObject: boolean
  readonly takesArray: boolean
  /** Whether it says nothing of the value's type or of its parts. */
  readonly isAny: boolean
  /** Whether it describes an object, which then has only the fields that are declared. */
  readonly describesObject: boolean
  /** Whether `removeAdditional: 'all'` applies here. */
  readonly listsFields: boolean
  readonly isClosed: boolean
  /** Whether a field can be declared that is not among `fields`. */
  readonly takesOthers: boolean
  /** The length of the tuple, or 0. */
  readonly tupleLength: number
  /** How many items are declared. */
  readonly itemCount: number
  readonly default: unknown
  /** The only values that it takes, if it lists them. */
  readonly values: readonly unknown[] | undefined
  /** The names in `properties` and `required`. */
  readonly names: readonly string[]
  /** Whether each of those is allowed, and is not one that every object inherits. */
  readonly hasPlainNames: boolean

  readonly #planner: Planner
  readonly #parts: readonly Json[]
  readonly #decided: readonly Fork[]
  readonly #patterns = new Map<string, RegExp>()
  readonly #others = new Map<string, Field>()
  readonly #branches = new Map<Json, Plan>()
  readonly #items: Plan[] = []
  #fields: Field[] | undefined
  #byName: Map<string, Field> | undefined

  constructor(
    planner: Planner,
    parts: Json[],
    decided: readonly Fork[],
    fork: Fork | undefined,
    fallback: unknown,
  ) {
    this.#planner = planner
    this.#parts = parts
    this.#decided = decided
    this.fork = fork

    const has = (keywords: RegExp) => parts.flatMap(Object.keys).some((key) => keywords.test(key))
    const types = parts.flatMap(({ type }) => (type ? [[type].flat()] : []))
    const listing = parts.find((part) => 'const' in part || part.enum)
    this.values = listing && ((listing.enum as unknown[]) ?? [listing.const])
    this.takesObject = types.every((names) => names.includes('object'))
    this.takesArray = types.every((names) => names.includes('array'))
    this.isAny = !fork && !has(/^(type|const|enum|items)$/) && !has(OF_OBJECTS)
    this.listsFields = !listing && has(/^(properties|additionalProperties)$/)
    this.describesObject = !listing && (has(/^type$/) || has(OF_OBJECTS))
    this.isClosed = parts.some(isClosed)
    this.takesOthers = parts.some((part) => part.additionalProperties || part.patternProperties)
    this.default = fallback

    const named = parts.flatMap((part) => Object.keys(Object(part.properties)))
    const required = parts.flatMap((part) => (part.required as string[]) ?? [])
    this.names = [...new Set([...named, ...required])]
    const closed = parts.filter(isClosed)
    this.hasPlainNames = this.names.every(
      (name) =>
        !(name in Object.prototype) && closed.every((part) => name in Object(part.properties)),
    )

    const tuples = parts.map(({ items }) => items).filter(Array.isArray)
    const hasRest = parts.some(({ items, additionalItems }) =>
      Array.isArray(items) ? additionalItems !== undefined : items !== undefined,
    )
    this.tupleLength = Math.max(0, ...tuples.map((items) => items.length))
    this.itemCount = tuples.length === 0 || hasRest ? Infinity : this.tupleLength

    for (const source of parts.flatMap((part) => Object.keys(Object(part.patternProperties)))) {
      this.#patterns.set(source, new RegExp(source, 'u'))
    }
  }

  /** The plan once `fork` is decided for this branch. */
  after(branch: Json): Plan {
    let plan = this.#branches.get(branch)
    if (!plan) {
      plan = this.afterAll([branch])
      this.#branches.set(branch, plan)
    }
    return plan
  }

  afterAll(branches: readonly Json[]): Plan {
    const decided = [...this.#decided, this.fork as Fork]
    return this.#planner.planOf([...this.#parts, ...branches], decided)
  }

  item(index: number): Plan {
    const at = Math.min(index, this.tupleLength)
    this.#items[at] ??= this.#planner.planOf(
      this.#parts.flatMap(
        ({ items, additionalItems }) =>
          (Array.isArray(items) ? (items[at] ?? additionalItems) : items) ?? [],
      ),
    )
    return this.#items[at]
  }

  /** The field for each of `names`. */
  get fields(): readonly Field[] {
    this.#fields ??= this.names.map((name) => this.#fieldOf(name, true))
    return this.#fields
  }

  listed(name: string): Field | undefined {
    this.#byName ??= new Map(this.fields.map((field) => [field.name, field]))
    return this.#byName.get(name)
  }

  /** A field that is not listed. Those that match the same patterns are alike. */
  other(name: string): Field {
    let matches = ''
    for (const pattern of this.#patterns.values()) matches += pattern.test(name) ? 'y' : 'n'
    let field = this.#others.get(matches)
    if (!field) {
      field = this.#fieldOf(name, false)
      if (this.#others.size < MAX_PLANS) this.#others.set(matches, field)
    }
    return field
  }

  #fieldOf(name: string, isListed: boolean): Field {
    const named: unknown[] = []
    let additional: unknown[] = []
    let ownDefault: unknown
    for (const { properties = {}, patternProperties = {}, additionalProperties } of this.#parts) {
      const found = Object.entries(patternProperties as Json)
        .filter(([source]) => this.#patterns.get(source)?.test(name))
        .map(([, schema]) => schema)
      if (Object.hasOwn(properties as Json, name)) {
        const schema = toSchema((properties as Json)[name])
        if (ownDefault === undefined) ownDefault = schema.default
        found.push(schema)
      }
      named.push(...found)
      if (found.length === 0 && additionalProperties !== undefined) {
        additional.push(additionalProperties)
      }
    }
    const isNamed = isListed || named.length > 0
    const isJoined = this.#parts.some((part) => this.#planner.joined?.has(part))
    if (isNamed && isJoined) additional = additional.filter(Boolean)
    return {
      name,
      plan: this.#planner.planOf([...named, ...additional]),
      isNamed,
      isDeclared: isNamed || additional.some(Boolean),
      isForbidden: additional.includes(false),
      additional: additional.map(toSchema),
      isInherited: name in Object.prototype,
      ownDefault,
    }
  }
}
