export * from '@withvars/core'
export type { Native } from './host.ts'
export { toFetchHandler } from './to-fetch-handler.ts'
export { withVars } from './with-vars.ts'
