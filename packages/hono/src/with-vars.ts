import { createWithVars, type HostOptions, type WithVars } from '@withvars/core/adapter'
import type { Context } from 'hono'
import { host } from './host.ts'

type HonoHandler = (c: Context) => Response | Promise<Response>

/** Turns a `(req, res, vars)` handler into a Hono handler. */
export const withVars: WithVars<HonoHandler, HostOptions<Context>> = createWithVars(
  host,
  (serve) => serve,
)
