import type { PlannedRoute } from '@withvars/core/adapter'
import type { FastifyInstance } from 'fastify'
import { host, type Native } from './host.ts'

/** A router option, wherever this version of Fastify keeps it. */
export function isOn({ initialConfig }: FastifyInstance, option: string): boolean {
  return [initialConfig, initialConfig.routerOptions].some((each) => Object(each)[option])
}

export function toFastify(
  { pattern, segments }: PlannedRoute<Native>,
  app: FastifyInstance,
): string {
  function refuse(char: string, fix: string): never {
    throw new TypeError(
      `Bad route "${pattern}": Fastify cannot match a literal "${char}", so ${fix}`,
    )
  }
  if (pattern.includes(';') && isOn(app, 'useSemicolonDelimiter')) {
    refuse(';', 'set useSemicolonDelimiter to false')
  }
  const written = segments.map(({ kind, text }) => {
    if (kind !== 'literal') return kind === 'var' ? `:${text}` : '*'
    return text.includes('*')
      ? refuse('*', 'use a var for that segment')
      : text.replaceAll(':', '::')
  })
  return `/${written.join('/')}`
}

/** Fastify calls every catch-all `*`. Under its own name, an empty one is a 404. */
export function hostFor({ segments }: PlannedRoute<Native>): typeof host {
  const last = segments.at(-1)
  if (last?.kind !== 'rest') return host
  return {
    ...host,
    params(native) {
      const { '*': tail, ...others } = host.params(native)
      return { ...others, [last.text]: tail }
    },
  }
}
