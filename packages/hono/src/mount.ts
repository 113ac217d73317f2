import type { Route } from '@withvars/core'
import { type MountOptions, planRoutes, withOwnNames } from '@withvars/core/adapter'
import type { Context, Env, Hono, MiddlewareHandler, Schema } from 'hono'
import { gated } from './gate.ts'
import { hostFor, toPath } from './path.ts'

interface Options extends MountOptions<Context> {
  /** Hono middleware that runs before each of this call's routes, and no others. */
  before?: readonly MiddlewareHandler[] | undefined
}

/** Registers routes on a Hono app, most specific first. */
export function mount<AppEnv extends Env, AppSchema extends Schema, Base extends string>(
  app: Pick<Hono<AppEnv, AppSchema, Base>, 'on'>,
  routes: readonly Route[],
  options?: Options,
): void {
  if (typeof app?.on !== 'function') throw new TypeError('mount() takes a Hono app')
  for (const planned of planRoutes(app, routes, options, ['before'])) {
    const { method } = planned
    const segments = withOwnNames(planned.segments)
    const path = toPath(segments, app)
    const handlers = [...(options?.before ?? []), planned.bind(hostFor(path, segments))]
    for (const handler of handlers as MiddlewareHandler[]) {
      app.on(method === 'HEAD' ? 'GET' : method, path, gated(method, segments, handler))
    }
  }
}
