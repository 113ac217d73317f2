export { openapi } from './openapi.ts'
export type { OpenApiDocument, OpenApiOptions } from './types.ts'
