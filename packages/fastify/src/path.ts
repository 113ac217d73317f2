import { type PlannedRoute, type Segment, withOwnNames } from '@withvars/core/adapter'
import type { FastifyInstance } from 'fastify'
import { host, type Native } from './host.ts'

/** Whether the app has set a router option so, wherever this version of Fastify keeps it. */
export function isSet({ initialConfig }: FastifyInstance, option: string, value: boolean): boolean {
  return [initialConfig, initialConfig.routerOptions].some((each) => Object(each)[option] === value)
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
  if (pattern.includes(';') && isSet(app, 'useSemicolonDelimiter', true)) {
    refuse(';', 'set useSemicolonDelimiter to false')
  }
  const ignoresCase = isSet(app, 'caseSensitive', false)
  const written = withOwnNames(segments, ignoresCase).map(({ kind, text, parts }) => {
    if (parts) return inOwnSyntax(parts) ?? `:${text}`
    if (kind !== 'literal') return kind === 'var' ? `:${text}` : '*'
    return text.includes('*')
      ? refuse('*', 'use a var for that segment')
      : text.replaceAll(':', '::')
  })
  return `/${written.join('/')}`
}

/** A partial segment as Fastify writes one, if its router would then match all that core does. */
function inOwnSyntax({
  literals,
  names,
  ignoresCase,
}: NonNullable<Segment['parts']>): string | undefined {
  // The router compares the text after a param in its exact case, whatever its options.
  if (ignoresCase || /[*%(]/.test(literals.join('')) || /\W/.test(names.join(''))) return undefined
  if (literals[0]?.endsWith(':')) return undefined
  // Only a dot, a hyphen or a pattern ends a name. Two patterns could take quadratic time.
  const needsPattern = literals.slice(1).some((literal) => /^[^.-]/.test(literal))
  if (needsPattern && names.length > 1) return undefined
  const params = names.map((name) => (needsPattern ? `:${name}(.+)` : `:${name}`))
  return String.raw({ raw: literals.map((literal) => literal.replaceAll(':', '::')) }, ...params)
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
