export * from '@withvars/core'
export type { Native } from './host.ts'
export { mount } from './mount.ts'
export { withVars } from './with-vars.ts'
