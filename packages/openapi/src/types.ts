export type Json = Record<string, unknown>

/** `prefix`, and any fields of the document. */
export interface OpenApiOptions {
  info: { title: string; version: string; [field: string]: unknown }
  /** The one given to `mount`. */
  prefix?: string | undefined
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

export function isRecord(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
