import { expressHosts } from './express.ts'
import { fastifyHosts } from './fastify.ts'
import { fetchHost } from './fetch.ts'
import { honoHosts } from './hono.ts'
import { koaHosts } from './koa.ts'

export const frameworks = [...expressHosts, ...koaHosts, ...honoHosts, ...fastifyHosts]
export const hosts = [...frameworks, fetchHost]

/** Every host bare, and every framework behind its usual middleware. */
export const setups = [
  ...hosts.map((host) => ({ host, stack: false, title: host.name })),
  ...frameworks.map((host) => ({ host, stack: true, title: `${host.name} with middleware` })),
]

/** Express does not run on HTTP/2. */
export const http2Setups = hosts
  .filter(({ family }) => family !== 'express')
  .map((host) => ({ host, stack: false, http2: true, title: `${host.name} over HTTP/2` }))

/** Picks by name, else by family, else `other`. */
export function pick(host, choices) {
  return choices[host.name] ?? choices[host.family] ?? choices.other
}
