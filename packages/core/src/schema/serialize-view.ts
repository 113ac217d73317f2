// ArkType and Joi drop undeclared fields from an object but keep its class, whose `toJSON()` would
// then send them after all. So such a schema is shown the fields that would be sent.
import { isPlain } from '../base/copy.ts'

type Fields = Record<PropertyKey, unknown>

/** A copy in which each object's own fields are those of its JSON form. */
export function jsonView(value: unknown, name = '', views = new Map<unknown, Fields>()): unknown {
  if (!isRecord(value)) return value
  let view = views.get(value)
  if (view) return view
  const fields = typeof value.toJSON === 'function' ? value.toJSON(name) : value
  // A date or a decimal is one value, with no fields to drop.
  if (!isRecord(fields)) return value

  const keys = Object.keys(fields)
  const isData = fields === value && !value.toJSON
  if (isData && keys.length === 0) return value
  if (Array.isArray(fields)) view = [] as unknown as Fields
  else view = isData && isPlain(value) ? {} : (Object.create(classOf(value)) as Fields)
  views.set(value, view)
  for (const key of keys) {
    // A date that `toJSON()` has made into text is still a date to the schema.
    const held = value[key]
    const field = held instanceof Date && held.toJSON() === fields[key] ? held : fields[key]
    define(view, key, jsonView(field, key, views))
  }
  return view
}

function isRecord(value: unknown): value is Fields {
  if (!value || typeof value !== 'object') return false
  // The keys of these are their indexes.
  return !ArrayBuffer.isView(value) && !(value instanceof String)
}

/** Unlike an assignment, this calls no setter, not even that of `__proto__`. */
function define(view: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.set({ __proto__: null }, key, value, view)
}

/** A prototype by which a view passes `instanceof`, and has the instance's getters and methods. */
function classOf(instance: Fields): object {
  return new Proxy(Object.create(instance), {
    get(_, key, view) {
      if (key === 'toJSON') return () => ({ ...view })
      const member = instance[key]
      return typeof member === 'function' && key !== 'constructor' ? member.bind(instance) : member
    },
    set: (_, key, value, view) => define(view, key, value),
  })
}
