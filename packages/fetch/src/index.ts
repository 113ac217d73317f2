export * from '@withvars/core'
export { toFetchHandler } from './to-fetch-handler.ts'
export { withVars } from './with-vars.ts'
