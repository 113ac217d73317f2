// Zod's JSON Schema cannot tell `z.number()` from `z.coerce.number()`, so its `_zod.def` is read.
import { allOf, anyOf, ofParts, ofType, ofValues, remembering, type Shape } from './shape.ts'

interface Part {
  _zod: { def: Def; values?: Set<unknown>; bag: { Class?: { name: string } } }
}

interface Def
  extends Partial<
    Record<
      'in' | 'innerType' | 'element' | 'rest' | 'catchall' | 'valueType' | 'left' | 'right',
      Part
    >
  > {
  type: string
  coerce?: boolean
  items?: Part[]
  options?: Part[]
  shape?: Record<string, Part>
  getter?(): Part
}

export const shapeOfZod: (schema: object) => Shape = remembering((schema) => {
  const { def, values, bag } = (schema as Part)._zod
  const { type, innerType, left, right } = def
  if (def.coerce) return [{ type: 'string', coerces: type }]
  if (def.in) return shapeOfZod(def.in)
  if (def.getter) return shapeOfZod(def.getter())
  if (innerType) return [...shapeOfZod(innerType), { type }]
  if (def.options) return anyOf(def.options.map(shapeOfZod))
  if (left && right) return allOf([left, right].map(shapeOfZod))
  if (def.element || def.items)
    return ofParts('array', shapeOfZod, def.element ?? def.rest, def.items)
  if (type === 'record') return ofParts('object', shapeOfZod, def.valueType)
  if (type === 'object') return ofParts('object', shapeOfZod, def.catchall, def.shape)
  return values ? ofValues(values) : ofType(bag.Class?.name ?? type)
})
