import type { RouteOptionsFor } from './route-options.ts'

export * from '@withvars/core'
export type { Native } from './host.ts'
export { mount } from './mount.ts'
export { routesOf } from './routes-of.ts'
export { withVars } from './with-vars.ts'

// Types the option `routeOptions` of `route` and `group`.
declare global {
  interface WithVarsAdapters {
    fastify(): { routeOptions: RouteOptionsFor }
  }
}
