import { allOf, anyOf, ofParts, ofType, ofValues, remembering, type Shape } from './shape.ts'

/** The public fields of Valibot's schemas. A pipe has those of its first step. */
interface Part extends Partial<Record<'wrapped' | 'item' | 'rest' | 'value', Part>> {
  type: string
  items?: Part[]
  options?: Part[]
  entries?: Record<string, Part>
  literal?: unknown
  class?: { name: string }
  getter?(input: unknown): Part
}

export const shapeOfValibot: (schema: object) => Shape = remembering((schema) => {
  const part = schema as Part
  const { type, wrapped, options = [] } = part
  // A getter that looks at its input may choose another schema each time.
  if (part.getter?.length === 0) return shapeOfValibot(part.getter(undefined))
  if (wrapped) return [...shapeOfValibot(wrapped), { type }]
  if (type === 'union' || type === 'variant') return anyOf(options.map(shapeOfValibot))
  if (type === 'intersect') return allOf(options.map(shapeOfValibot))
  if (type === 'picklist' || type === 'enum') return ofValues(options)
  if (type === 'literal') return ofValues([part.literal])
  if (part.item || part.items)
    return ofParts('array', shapeOfValibot, part.item ?? part.rest, part.items)
  if (type === 'record') return ofParts('object', shapeOfValibot, part.value)
  if (part.entries) {
    const rest = type === 'object' ? undefined : (part.rest ?? false)
    return ofParts('object', shapeOfValibot, rest, part.entries)
  }
  return ofType(part.class?.name ?? type)
})
