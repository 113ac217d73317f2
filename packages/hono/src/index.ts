import type { MiddlewareHandler } from 'hono'

export * from '@withvars/core'
export type { Native } from './host.ts'
export { mount } from './mount.ts'
export { withVars } from './with-vars.ts'

// Types the option `before` of `route` and `group`.
declare global {
  interface WithVarsAdapters {
    hono(): { before: MiddlewareHandler }
  }
}
