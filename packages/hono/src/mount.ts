import type { Errors, InvalidStatus, Route } from '@withvars/core'
import {
  type ContractOf,
  checkNoMore,
  type Mounted,
  type MountOptions,
  planWholeRoutes,
  withOwnNames,
} from '@withvars/core/adapter'
import type { Context, Env, Hono, MiddlewareHandler, Schema } from 'hono'
import { withErrorFormat } from './before.ts'
import type { ToSchema } from './client-types.ts'
import { gated } from './gate.ts'
import { hostFor, toPath } from './path.ts'

interface Options extends MountOptions<Context> {
  /** Hono middleware that runs before each of this call's routes, and no others. */
  before?: readonly MiddlewareHandler[] | undefined
}

/**
 * What the app's class adds to Hono's, as `OpenAPIHono` adds `doc31`. Not the whole class: `hc` would
 * then read its schema, which has only the earlier routes.
 */
type OwnMembers<App> = keyof App extends keyof Hono ? unknown : Omit<App, keyof Hono>

/**
 * Registers routes on a Hono app, most specific first. It returns the app, with the routes added to
 * its type, for `hc` and `testClient`. The `void` is for code that returns it where none is wanted.
 *
 * @example
 * mount(app, routes, { prefix: '/api' })
 */
export function mount<
  AppEnv extends Env,
  AppSchema extends Schema,
  Base extends string,
  Each extends Route = Route,
  Prefix extends string = '',
  Format extends Errors = Errors,
  const Invalid extends InvalidStatus = InvalidStatus,
  const Guards extends Options['guards'] = Options['guards'],
  App = unknown,
>(
  app: Pick<Hono<AppEnv, AppSchema, Base>, 'on'> & App,
  routes: readonly Each[],
  options?: Options & {
    prefix?: Prefix | undefined
    errors?: Format | undefined
    invalidStatus?: Invalid | undefined
    guards?: Guards
  },
  ...more: never[]
): Hono<
  AppEnv,
  AppSchema &
    ToSchema<
      Mounted<
        ContractOf<Each>,
        { prefix: Prefix; errors: Format; invalidStatus: Invalid; guards: Guards }
      >,
      Base
    >,
  Base
> &
  OwnMembers<App> &
  // biome-ignore lint/suspicious/noConfusingVoidType: see above
  void {
  if (typeof app?.on !== 'function') throw new TypeError('mount() takes a Hono app')
  checkNoMore('mount()', [app, routes, options, ...more], 3)
  for (const planned of planWholeRoutes(app, routes, options, ['before'])) {
    const { method } = planned
    const segments = withOwnNames(planned.segments)
    const path = toPath(segments, app)
    const host = hostFor(path, segments)
    const before = (planned.before as MiddlewareHandler[]).map((each) =>
      withErrorFormat(each, planned, host),
    )
    const handlers = [...before, planned.bind(host, 'before')]
    for (const handler of handlers as MiddlewareHandler[]) {
      app.on(method === 'HEAD' ? 'GET' : method, path, gated(method, segments, handler))
    }
  }
  return app as never
}
