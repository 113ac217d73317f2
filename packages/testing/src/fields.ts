// Forms and queries. Under jsdom or happy-dom, `instanceof` would miss half of them.
export type Field = readonly [name: string, value: unknown]

export function isSearchParams(value: object): value is URLSearchParams {
  return 'getAll' in value && Symbol.iterator in value && 'sort' in value
}

export function isFormData(value: object): value is FormData {
  return 'getAll' in value && Symbol.iterator in value && !('sort' in value)
}

/** In a record, an array repeats its name and `undefined` is left out. */
export function fieldsOf(source: object): Field[] {
  if (isFormData(source) || isSearchParams(source)) return [...source]
  return Object.entries(source).flatMap(([name, values]) =>
    [values].flat().flatMap((value): Field[] => (value === undefined ? [] : [[name, value]])),
  )
}

export function toQuery(fields: readonly Field[]): string {
  const query = new URLSearchParams()
  for (const [name, value] of fields) query.append(name, `${value}`)
  return `${query}`
}
