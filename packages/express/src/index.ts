export * from '@withvars/core'
export type { Native } from './call.ts'
export { mount } from './mount.ts'
export { withVars } from './with-vars.ts'
