// The shape of a schema, read from its JSON Schema. That serves ArkType and `jsonSchema()`.
import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import {
  allOf,
  anyOf,
  ofParts,
  ofType,
  ofValues,
  remembering,
  type Shape,
  UNKNOWN,
} from './shape.ts'

interface Json extends Partial<Record<'anyOf' | 'oneOf' | 'allOf' | 'prefixItems', Json[]>> {
  $ref?: string
  type?: string | string[]
  format?: string
  const?: unknown
  enum?: unknown[]
  items?: Json
  properties?: Record<string, Json>
  required?: string[]
  patternProperties?: Record<string, Json>
  additionalProperties?: Json
}

interface ValibotSite {
  valibotSchema: { type: string; class?: { name: string } }
  jsonSchema: Json
}

interface ArkSite {
  code: string
  base: Json
  domain?: string
  proto?: { name: string }
  unit?: unknown
}

/** With these, Valibot and ArkType name a type that JSON Schema lacks, such as bigint, and do not throw. */
const libraryOptions = {
  errorMode: 'ignore',
  overrideSchema({ valibotSchema: { type, class: made }, jsonSchema }: ValibotSite) {
    if (/^(optional|nullish)$/.test(type)) return { anyOf: [jsonSchema, { type: 'undefined' }] }
    return Object.keys(jsonSchema).length > 0 ? undefined : { type: made?.name ?? type }
  },
  fallback: {
    default({ code, base, domain, proto, unit }: ArkSite) {
      const type = code === 'unit' ? typeof unit : code === 'date' ? code : (domain ?? proto?.name)
      return type ? { type } : base
    },
  },
}

export const shapeOfJson: (schema: object) => Shape = remembering((schema) => {
  const root: Json = (schema as StandardJSONSchemaV1)['~standard'].jsonSchema.input({
    target: 'draft-2020-12',
    libraryOptions,
  })

  const read: (json: Json) => Shape = remembering((json) => {
    if ('const' in json || json.enum) return ofValues(json.enum ?? [json.const])
    const { $ref, type = json.properties && 'object' } = json
    const choices = json.anyOf ?? json.oneOf
    return allOf([
      type ? anyOf([type].flat().map((each) => ofOneType(json, each))) : UNKNOWN,
      choices ? anyOf(choices.map(read)) : UNKNOWN,
      $ref ? read(follow(root, $ref)) : UNKNOWN,
      ...(json.allOf ?? []).map(read),
    ])
  })

  function ofOneType(json: Json, type: string): Shape {
    if (type === 'array') return ofParts(type, read, json.items, json.prefixItems)
    if (type !== 'object')
      return ofType(json.format === 'binary' && type === 'string' ? 'file' : type)
    const patterned = Object.values(json.patternProperties ?? {})
    const rest = patterned.length > 0 ? { anyOf: patterned } : json.additionalProperties
    return ofParts(type, read, rest, json.properties, json.required ?? [])
  }
  return read(root)
})

function follow(root: Json, pointer: string): Json {
  const steps = pointer.split('/').slice(1)
  return steps.reduce((json, step) => Object(json)[step], root)
}
