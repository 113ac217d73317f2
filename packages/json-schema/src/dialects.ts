// Fastify's tools read draft 7, with OpenAPI 3.0's `nullable`. OpenAPI 3.1 is draft 2020-12.
import { type Json, mapDeep } from './walk.ts'

const OPENAPI_NOTE = /^(x-.*|example|externalDocs|xml|discriminator)$/

export function toDraft7(schema: Json): Json {
  return mapDeep(schema, (part) => {
    if (!part.prefixItems) return part
    const { prefixItems, items, ...rest } = part
    return { ...rest, items: prefixItems, ...(items !== undefined && { additionalItems: items }) }
  })
}

export function toDraft2020(schema: Json): Json {
  return mapDeep(schema, ({ nullable, ...given }) => {
    const part =
      nullable && given.type ? { ...given, type: [...new Set([given.type, 'null'].flat())] } : given
    if (!Array.isArray(part.items)) return part
    const { items, additionalItems, ...rest } = part
    return {
      ...rest,
      ...(items.length > 0 && { prefixItems: items }),
      ...(additionalItems !== undefined && { items: additionalItems }),
    }
  })
}

/** Ajv takes any keyword that it does not know for a misspelt rule. */
export function withoutNotes(part: Json, isKnown: (keyword: string) => boolean): Json {
  const isRule = (keyword: string) => !OPENAPI_NOTE.test(keyword) || isKnown(keyword)
  return Object.fromEntries(Object.entries(part).filter(([keyword]) => isRule(keyword)))
}
