import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isSchema } from '../base/schema.ts'
import type { Segment } from '../path/pattern.ts'
import { isDotSegment } from '../path/target.ts'
import { VENDOR } from '../vars/param.ts'
import type { VarsSchema } from '../vars/types.ts'

export type UrlValue = string | number | bigint | boolean | Date

export interface UrlOptions {
  /** An array repeats its key, and `undefined` leaves the key out. */
  query?: URLSearchParams | Record<string, UrlValue | readonly UrlValue[] | undefined> | undefined
  /** Put before the path as it is: a mount prefix, an origin or both. */
  base?: string | undefined
}

interface UrlRoute {
  pattern: string
  segments: readonly Segment[]
  schema: VarsSchema | undefined
}

export function buildUrl(
  { pattern, segments, schema }: UrlRoute,
  vars: Record<string, unknown> = {},
  { query = {}, base = '' }: UrlOptions = {},
): string {
  const refuse = (name: string, value: unknown) =>
    new TypeError(`A URL for "${pattern}" cannot carry "${String(value)}" as "${name}"`)

  let url = base.replace(/\/$/, '')
  for (const { kind, text: name } of segments) {
    if (kind === 'literal') url += `/${encodeURI(name)}`
    else if (kind !== 'optional' || vars[name] !== undefined) {
      const text = toText(vars[name]) ?? ''
      const parts = kind === 'rest' ? text.split('/') : [text]
      const own = schema && !isSchema(schema) ? schema[name] : undefined
      if (!text || parts.some(isDotSegment) || refuses(own, text)) throw refuse(name, vars[name])
      // Routers trim empty segments, and a leading one would make "//host", so those slashes hide.
      url += `/${(parts.includes('') ? [text] : parts).map(encodeURIComponent).join('/')}`
    }
  }

  const search = new URLSearchParams()
  for (const [name, values] of query instanceof URLSearchParams ? query : Object.entries(query)) {
    for (const value of values === undefined ? [] : [values].flat()) {
      const text = toText(value)
      if (text === undefined) throw refuse(name, value)
      search.append(name, text)
    }
  }
  return (url || '/') + (search.size > 0 ? `?${search}` : '')
}

function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value.isWellFormed() ? value : undefined
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '')
  const plain = Number.isFinite(value) || typeof value === 'bigint' || typeof value === 'boolean'
  return plain ? `${value}` : undefined
}

/** Only `param` parsers are asked, since other schemas may be asynchronous or have effects. */
function refuses(schema: StandardSchemaV1 | undefined, text: string): boolean {
  return schema?.['~standard'].vendor === VENDOR && 'issues' in schema['~standard'].validate(text)
}
