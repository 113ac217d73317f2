import { createWithVars, type HostOptions, type WithVars } from '@withvars/core/adapter'
import { host, type Native, toHandler } from './host.ts'

/** Wide enough for a route of any schema, type provider or kind of server. */
type FastifyHandler = (request: object, reply: object) => void

/** Turns a `(req, res, vars)` handler into a Fastify handler. The app's body parsers still run. */
export const withVars: WithVars<FastifyHandler, HostOptions<Native>> = createWithVars(
  host,
  (serve) => toHandler(serve) as FastifyHandler,
)
