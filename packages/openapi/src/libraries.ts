// Each schema library has its own options for the types that JSON Schema lacks.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Metadata } from './metadata.ts'
import { noting } from './notes.ts'
import type { Json } from './types.ts'

export type Side = 'input' | 'output'

const DATE_TIME = { type: 'string', format: 'date-time' }
const DIGITS = { type: 'string', pattern: '^-?\\d+$' }
const FILE = { type: 'string', format: 'binary' }

/** What travels for such a type. `coerces` is whether the schema makes it from text itself. */
function onTheWire(type: string, side: Side, coerces = false): Json | undefined {
  if (type === 'file' || type === 'blob') return { ...FILE }
  if (type !== 'date' && type !== 'bigint') return undefined
  const note = side === 'input' && !coerces && noting({ wants: type })
  if (type === 'date') return { ...DATE_TIME, ...note }
  return side === 'output' ? { ...DIGITS } : { type: 'integer', ...note }
}

/** For an optional item of an array, where JSON writes `undefined` as `null`. */
function orNull(item: unknown): Json {
  return { anyOf: [item, { type: 'null' }] }
}

interface ZodPart {
  _zod: {
    def: {
      type: string
      coerce?: boolean
      in?: ZodPart
      element?: ZodPart
      rest?: ZodPart
      items?: ZodPart[]
    }
    bag: { Class?: { name: string } }
    optout?: string
  }
}

interface ZodSite {
  zodSchema: ZodPart
  jsonSchema: Json
  message: string
}

function forZod(side: Side, metadata: Metadata | undefined): Json {
  return {
    metadata,
    unrepresentable({ zodSchema: { _zod }, message }: ZodSite) {
      if (_zod.def.type === 'literal' && /bigint/i.test(message)) return onTheWire('bigint', side)
      const type = _zod.bag.Class?.name.toLowerCase() ?? _zod.def.type
      return onTheWire(type, side, _zod.def.coerce) ?? 'any'
    },
    override: side === 'input' ? notePreprocess : allowNullItems,
  }
}

/** Zod describes `z.preprocess()` by what the function must give, and not by what it takes. */
function notePreprocess({ zodSchema, jsonSchema }: ZodSite): void {
  if (zodSchema._zod.def.in?._zod.def.type !== 'transform') return
  Object.assign(jsonSchema, noting({ converts: true }))
}

function allowNullItems({ zodSchema, jsonSchema }: ZodSite): void {
  const { element, rest = element, items } = zodSchema._zod.def
  if (rest?._zod.optout && jsonSchema.items) jsonSchema.items = orNull(jsonSchema.items)
  if (!items || !Array.isArray(jsonSchema.prefixItems)) return
  jsonSchema.prefixItems = jsonSchema.prefixItems.map((item, at) =>
    items[at]?._zod.optout ? orNull(item) : item,
  )
}

interface ValibotPart {
  type: string
  class?: { name: string }
  default?: unknown
  item?: ValibotPart
}

interface ValibotSite {
  valibotSchema: ValibotPart
  valibotAction: { kind: string; type: string }
  jsonSchema: Json
}

const KEEPS_TYPE = /^(brand|flavor|readonly|normalize|trim.*|to_(lower|upper)_case)$/

function forValibot(side: Side): Json {
  return {
    // A check that JSON Schema cannot express only makes the description less strict.
    errorMode: 'ignore',
    overrideSchema({ valibotSchema: part, jsonSchema }: ValibotSite) {
      const told = onTheWire(part.class?.name.toLowerCase() ?? part.type, side)
      if (told || side === 'input') return told
      // The other libraries write a choice of `undefined` so.
      if (part.type === 'undefinedable' && mayGiveUndefined(part))
        return { anyOf: [jsonSchema, {}] }
      return mayGiveUndefined(part.item)
        ? { ...jsonSchema, items: orNull(jsonSchema.items) }
        : undefined
    },
    // Ignored, a transformation would leave its input described as its output.
    overrideAction({ valibotAction: { kind, type } }: ValibotSite) {
      if (kind !== 'transformation' || KEEPS_TYPE.test(type)) return undefined
      const [, made = ''] = /^to_(\w+)$/.exec(type) ?? []
      return /^(number|string|boolean)$/.test(made) ? { type: made } : (onTheWire(made, side) ?? {})
    },
  }
}

function mayGiveUndefined(part: ValibotPart | undefined): boolean {
  return /^(optional|undefinedable)$/.test(`${part?.type}`) && part?.default === undefined
}

interface ArkSite {
  code: string
  base: Json
  domain?: string
  proto?: { name: string }
}

function forArkType(side: Side): Json {
  const fallback = ({ code, base, domain, proto }: ArkSite) =>
    onTheWire(domain ?? proto?.name.toLowerCase() ?? code, side) ?? base
  return { fallback: { default: fallback } }
}

export function libraryOptionsFor(
  vendor: string,
  side: Side,
  metadata: Metadata | undefined,
): Json | undefined {
  if (vendor === 'zod') return forZod(side, metadata)
  if (vendor === 'withvars-json-schema') return { keepsNames: true }
  if (vendor === 'valibot') return forValibot(side)
  return vendor === 'arktype' ? forArkType(side) : undefined
}

/** Before 4.5, Zod gives no way to describe a date or a file, and writes a wrong schema for one. */
export function checkVersion(schema: StandardSchemaV1): void {
  const standard = schema['~standard']
  if (standard.vendor !== 'zod' || !('jsonSchema' in standard)) return
  const { major, minor } = Object(schema)._zod?.version ?? {}
  if (major > 4 || minor >= 5) return
  throw new TypeError(
    `openapi() needs Zod 4.5 or later, and this schema is of Zod ${major}.${minor}`,
  )
}

/** What to do about a schema that has no Standard JSON Schema. */
export function fixFor(vendor: string): string {
  if (vendor === 'valibot') return 'Wrap it in toStandardJsonSchema() from @valibot/to-json-schema'
  if (vendor === 'zod') return "Import z from 'zod', version 4.5 or later, not zod/mini or zod/v3"
  return 'Use a library that implements it'
}
