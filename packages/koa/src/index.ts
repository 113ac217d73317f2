import type { Native } from './host.ts'

export * from '@withvars/core'
export type { Native } from './host.ts'
export { mount } from './mount.ts'
export { withVars } from './with-vars.ts'

// Types the option `before` of `route` and `group`.
declare global {
  interface WithVarsAdapters {
    /** As a method, it also takes middleware that is typed for a router's or an app's own context. */
    koa(): { before(ctx: Native, next: () => Promise<unknown>): unknown }
  }
}
