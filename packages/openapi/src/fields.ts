// The fields of an object schema, which a query or a form sends one by one.

import { isRecord } from '@withvars/core/adapter'
import { resolve } from './link.ts'
import type { Json } from './types.ts'

export interface Field {
  schema: Json
  required: boolean
}

/** Of a union, a field is required only if every choice requires it. */
export function fieldsOf(given: Json): Map<string, Field> {
  const schema = resolve(given)
  const required = (schema.required ?? []) as string[]
  const fields = new Map<string, Field>()
  for (const [name, each] of Object.entries(Object(schema.properties))) {
    const field = isRecord(each) ? each : {}
    fields.set(name, { schema: field, required: required.includes(name) && !('default' in field) })
  }
  for (const [name, field] of partsOf(schema, 'allOf').flatMap((part) => [...fieldsOf(part)])) {
    if (!fields.get(name)?.required) fields.set(name, field)
  }
  const choices = choicesOf(schema).map(fieldsOf)
  for (const name of new Set(choices.flatMap((choice) => [...choice.keys()]))) {
    const found = choices.flatMap((choice) => choice.get(name) ?? [])
    const anyOf = found.map((field) => field.schema)
    fields.set(name, {
      schema: anyOf.length > 1 ? { anyOf } : (anyOf[0] as Json),
      required: choices.every((choice) => choice.get(name)?.required),
    })
  }
  return fields
}

/** The schema of an object that has only the keys which are not fields, if it says that it takes any. */
export function otherKeysOf(given: Json): Json | undefined {
  const schema = resolve(given)
  const { type, properties, additionalProperties, patternProperties } = schema
  const inner = [...partsOf(schema, 'allOf'), ...choicesOf(schema)]
    .map(otherKeysOf)
    .filter(isRecord)
  if (fieldsOf(schema).size === 0) {
    const isAnyObject = type === 'object' && !properties && additionalProperties !== false
    const takesKeys = isAnyObject || additionalProperties || patternProperties || inner.length > 0
    return takesKeys ? given : undefined
  }
  const hasRule = patternProperties || Object.keys(Object(additionalProperties)).length > 0
  if (hasRule) return { type: 'object', patternProperties, additionalProperties }
  return inner.length > 1 ? { anyOf: inner } : inner[0]
}

/** Whether its value is written with brackets: it is an object, or a list of them. */
export function needsBrackets(schema: Json): boolean {
  return holds(schema, ({ type, properties }) => properties || [type].flat().includes('object'))
}

export function holdsFile(schema: Json): boolean {
  return holds(schema, ({ format }) => format === 'binary')
}

function holds(start: Json, test: (schema: Json) => unknown): boolean {
  const seen = new Set([resolve(start)])
  // The loop also visits what it adds.
  for (const schema of seen) {
    if (test(schema)) return true
    const inner = [
      schema.items,
      schema.additionalProperties,
      ...Object.values(Object(schema.properties)),
    ]
    for (const part of [...inner, ...choicesOf(schema), ...partsOf(schema, 'allOf')]) {
      if (isRecord(part)) seen.add(resolve(part))
    }
  }
  return false
}

export function choicesOf(schema: Json): Json[] {
  return [...partsOf(schema, 'anyOf'), ...partsOf(schema, 'oneOf')]
}

function partsOf(schema: Json, keyword: string): Json[] {
  return ((schema[keyword] ?? []) as unknown[]).filter(isRecord)
}
