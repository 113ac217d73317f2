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

/**
 * `copies` maps each original to its copy, so that a cycle ends. A record of plain values cannot be
 * part of a cycle and is not listed, so it is copied once for each reference to it.
 */
function copyOf(value: object, copies: Map<object, object>): object {
  const known = copies.get(value)
  if (known) return known

  if (Array.isArray(value) && !('toJSON' in value)) {
    const list: unknown[] = []
    copies.set(value, list)
    for (const item of value) list.push(isObject(item) ? copyOf(item, copies) : item)
    return list
  }
  if (isPlain(value) && !('toJSON' in value)) {
    const record: Record<string, unknown> = { ...value }
    for (const key in record) {
      const item = record[key]
      if (!isObject(item) || !Object.hasOwn(record, key)) continue
      copies.set(value, record)
      record[key] = copyOf(item, copies)
    }
    return record
  }
  if (value.constructor === Date) return new Date(value as Date)
  if (value.constructor === Set) return new Set(copyOf([...(value as Set<0>)], copies) as [])
  if (value.constructor === Map) return new Map(copyOf([...(value as Map<0, 0>)], copies) as [])
  return value
}
