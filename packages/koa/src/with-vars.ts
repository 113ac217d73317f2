import { createWithVars, type HostOptions, type WithVars } from '@withvars/core/adapter'
import { host, type Native } from './host.ts'

type KoaHandler = (ctx: Native) => void | Promise<void>

/** Turns a `(req, res, vars)` handler into Koa middleware. */
export const withVars: WithVars<KoaHandler, HostOptions<Native>> = createWithVars(
  host,
  (serve) => serve,
)
