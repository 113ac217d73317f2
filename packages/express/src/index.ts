export * from '@withvars/core'
export { mount } from './mount.ts'
export { withVars } from './with-vars.ts'
