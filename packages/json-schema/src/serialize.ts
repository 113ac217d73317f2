import type { Serialize } from '@withvars/core/adapter'
import build from 'fast-json-stringify'
import { compile } from './compile.ts'
import { type Json, mapDeep } from './walk.ts'

/** Writes a response with only the properties that the schema declares. */
export function createSerializer(schema: Json): Serialize {
  // The serializer would quietly make `''` of a null, or `"5"` of a 5, so the value is checked first.
  const check = compile(mapDeep(schema, asBeforeWriting), 'reading')
  const stringify = build(structuredClone(schema))
  return (value) => {
    // A date is the string that it will be written as, which only the second look can see.
    const issues = check(value) && check(asJson(value))
    return issues ? { issues } : { value: stringify(value) }
  }
}

/** The serializer is still to drop other properties, and to fill in defaults. */
function asBeforeWriting({ additionalProperties, required, oneOf, ...part }: Json): Json {
  const hasDefault = (name: string) => Object(part.properties)[name]?.default !== undefined
  return {
    ...part,
    ...(additionalProperties ? { additionalProperties } : {}),
    ...(Array.isArray(required) && { required: required.filter((name) => !hasDefault(name)) }),
    // Once they are open, several of the choices may fit.
    ...(oneOf ? { allOf: [{ anyOf: oneOf }, part.allOf ?? []].flat() } : {}),
  }
}

function asJson(value: unknown): unknown {
  const text = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? Number(each) : each))
  return text && JSON.parse(text)
}
