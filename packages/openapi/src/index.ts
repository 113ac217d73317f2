export { openapi } from './openapi.ts'
export type { Paths } from './paths-type.ts'
export type { OpenApiDocument, OpenApiOptions } from './types.ts'
