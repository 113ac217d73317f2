// Forms and queries. Under jsdom or happy-dom, `instanceof` would miss half of them.
import { isBlob } from './content.ts'

export type Field = readonly [name: string, value: unknown]

export function isSearchParams(value: object): value is URLSearchParams {
  return 'getAll' in value && Symbol.iterator in value && 'sort' in value
}

export function isFormData(value: object): value is FormData {
  return 'getAll' in value && Symbol.iterator in value && !('sort' in value)
}

/** In a record, an object's keys go in brackets, and `undefined` is left out. */
export function fieldsOf(source: object): Field[] {
  if (isFormData(source) || isSearchParams(source)) return [...source]
  return Object.entries(source).flatMap(([name, value]) => fieldsUnder(name, value, [source]))
}

/** `around` holds the objects that the value is inside. */
function fieldsUnder(name: string, value: unknown, around: readonly object[]): Field[] {
  if (value === undefined) return []
  if (!isNested(value)) return [[name, value]]
  if (around.includes(value)) throw new TypeError(`The field "${name}" holds itself`)
  // A list repeats its name, as a browser's does. One with gaps, objects or lists needs indexes.
  const isRepeated = Array.isArray(value) && !value.includes(undefined) && !value.some(isNested)
  return Object.entries(value).flatMap(([key, part]) =>
    fieldsUnder(isRepeated ? name : `${name}[${key}]`, part, [...around, value]),
  )
}

/** An array, or an object that has no text of its own, as a date or a URL has. */
function isNested(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || isBlob(value)) return false
  return (
    Array.isArray(value) || typeof value.toString !== 'function' || `${value}` === '[object Object]'
  )
}

export function toQuery(fields: readonly Field[]): string {
  const query = new URLSearchParams()
  for (const [name, value] of fields) query.append(name, `${value}`)
  return `${query}`
}
