import { createWithVars, type HostOptions, type WithVars } from '@withvars/core/adapter'
import type { RequestHandler } from 'express'
import type { Native } from './call.ts'
import { host, toHandler } from './host.ts'

/** Turns a `(req, res, vars)` handler into an Express handler. */
export const withVars: WithVars<RequestHandler, HostOptions<Native>> = createWithVars(
  host,
  toHandler,
)
