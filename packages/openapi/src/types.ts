import type { Options } from '@withvars/core'
import { isRecord, toJson } from '@withvars/core/adapter'

export type Json = Record<string, unknown>

/** The options that were given to `mount`. */
export interface Mounted extends Pick<Options, 'errors' | 'invalidStatus' | 'guards'> {
  prefix?: string | undefined
}

/** Those given to `mount` that change the document, and any fields of it. */
export interface OpenApiOptions extends Mounted {
  info: { title: string; version: string; [field: string]: unknown }
  /**
   * Gives more fields for each part of a Zod schema. `id` makes it a component of that name, and
   * `param` holds fields for its parameter. To use the argument yourself, type it as `z.ZodType`.
   */
  metadata?: ((schema: never) => object | undefined) | undefined
  [field: string]: unknown
}

interface Operation extends Json {
  operationId: string
  parameters?: Json[]
  requestBody?: Json
  responses: Record<string, Json>
}

/** An OpenAPI 3.1 document, as plain data. */
export interface OpenApiDocument extends Json {
  openapi: string
  info: OpenApiOptions['info']
  paths: Record<string, Partial<Record<string, Operation>>>
  components?: Json & { schemas?: Record<string, Json> }
}

/** JSON text that does not depend on the order of keys. */
export function canonical(value: unknown): string {
  const sorted = (record: Json) => Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1))
  return toJson(value, (_key, each) => (isRecord(each) ? Object.fromEntries(sorted(each)) : each))
}
