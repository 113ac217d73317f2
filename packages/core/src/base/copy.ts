/**
 * A deep copy of arrays, plain objects, dates, maps and sets. An instance of another class is
 * shared, since its private fields cannot be copied.
 */
export function copyData<Value>(value: Value): Value {
  return isObject(value) ? (copyOf(value, new Map()) as Value) : value
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Whether it is an object literal, of any realm. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/** `copies` ends cycles. */
function copyOf(value: object, copies: Map<object, object>): object {
  const known = copies.get(value)
  if (known) return known
  const copyItem = (item: unknown) => (isObject(item) ? copyOf(item, copies) : item)

  if (Array.isArray(value) && !('toJSON' in value)) {
    const list: unknown[] = []
    copies.set(value, list)
    for (const item of value) list.push(copyItem(item))
    return list
  }
  if (isPlain(value) && !('toJSON' in value)) {
    const record: Record<string, unknown> = { ...value }
    copies.set(value, record)
    for (const key of Object.keys(record)) record[key] = copyItem(record[key])
    return record
  }
  if (value.constructor === Date) return new Date(value as Date)
  if (value.constructor === Set) return new Set(copyItem([...(value as Set<unknown>)]) as [])
  if (value.constructor === Map) return new Map(copyItem([...(value as Map<0, 0>)]) as [])
  return value
}
