import type { RequestHandler } from 'express'

export * from '@withvars/core'
export type { Native } from './call.ts'
export { mount } from './mount.ts'
export { withVars } from './with-vars.ts'

// Types the option `before` of `route` and `group`.
declare global {
  interface WithVarsAdapters {
    express(): { before: RequestHandler }
  }
}
