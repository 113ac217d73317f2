// Fastify's router matches a partial segment loosely. A gate asks core if it fits, and core splits it.
import type { IncomingMessage } from 'node:http'
import {
  decodePath,
  matchSegments,
  mayOverlap,
  originForm,
  type PlannedRoute,
  pathOf,
  type Segment,
  withOwnNames,
} from '@withvars/core/adapter'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Gate } from './gate.ts'
import type { Native } from './host.ts'
import { isSet } from './path.ts'

type Planned = PlannedRoute<Native>
type Params = Record<string, unknown>

/** The key in a route's `config` for the function that gives its params, if it has to split one. */
export const SPLIT: unique symbol = Symbol('withvars.split')

export function hasParts({ segments }: Planned): boolean {
  return segments.some(({ parts }) => parts)
}

/** The routes with a partial segment in one scope, matched under that scope's router options. */
export class Partials {
  readonly #earlier: { method: string; segments: Segment[] }[] = []
  readonly #scope: FastifyInstance
  readonly #ignoresCase: boolean
  readonly #ignoresSlash: boolean

  constructor(scope: FastifyInstance) {
    this.#scope = scope
    this.#ignoresCase = isSet(scope, 'caseSensitive', false)
    this.#ignoresSlash = isSet(scope, 'ignoreTrailingSlash', true)
  }

  /**
   * The gate that a route needs, if any. Routes must come most specific first: the router cannot see
   * that an earlier one with a partial segment outranks this one, so the gate yields to it.
   */
  add(route: Planned): Gate | undefined {
    const own = this.#segmentsOf(route)
    const rivals = this.#earlier.filter(
      ({ method, segments }) => asGet(method) === asGet(route.method) && mayOverlap(segments, own),
    )
    if (hasParts(route)) this.#earlier.push({ method: route.method, segments: own })
    else if (rivals.length === 0) return undefined

    return (request) => {
      const sent = this.#sentSegments(request)
      // Core refuses a malformed path.
      if (!sent) return true
      const folded = this.#ignoresCase ? sent.map((each) => each.toLowerCase()) : sent
      const isOutranked = rivals.some(
        ({ method, segments }) =>
          (method !== 'HEAD' || request.method === 'HEAD') && matchSegments(segments, folded),
      )
      return !isOutranked && varsIn(own, sent) !== undefined
    }
  }

  /** Gives a request's params with core's split of each partial segment in place of the router's. */
  splitterFor(route: Planned): (request: FastifyRequest) => Params {
    const own = this.#segmentsOf(route)
    const wholes = own.filter(({ parts }) => parts)
    return ({ raw, params }) => {
      const entries = Object.entries(params as Params).flatMap(([name, value]) => {
        const names = wholes.find(({ text }) => text === name)?.parts?.names ?? [name]
        return names.map((each) => [each, value])
      })
      return { ...Object.fromEntries(entries), ...varsIn(own, this.#sentSegments(raw) ?? []) }
    }
  }

  #segmentsOf({ segments }: Planned): Segment[] {
    const kept =
      this.#ignoresSlash && segments.at(-1)?.text === '' ? segments.slice(0, -1) : segments
    return withOwnNames(kept, this.#ignoresCase).map((each) =>
      this.#ignoresCase && each.kind === 'literal'
        ? { ...each, text: each.text.toLowerCase() }
        : each,
    )
  }

  /** The decoded segments after the scope's prefix, as the router sees them. */
  #sentSegments({ url = '/' }: IncomingMessage): string[] | undefined {
    const scope = this.#scope
    let path = pathOf(originForm(url))
    if (isSet(scope, 'useSemicolonDelimiter', true)) path = path.replace(/;.*/s, '')
    if (isSet(scope, 'ignoreDuplicateSlashes', true)) path = path.replace(/\/{2,}/g, '/')
    if (this.#ignoresSlash) path = path.replace(/(?<=.)\/$/, '')
    try {
      return decodePath(path).slice(scope.prefix.split('/').filter(Boolean).length)
    } catch {
      return undefined
    }
  }
}

/** The vars of the partial segments, or `undefined` if one does not fit. */
function varsIn(segments: readonly Segment[], sent: readonly string[]): Params | undefined {
  const found = segments.map((segment, index) =>
    segment.parts ? matchSegments([segment], sent.slice(index, index + 1)) : {},
  )
  return found.includes(undefined) ? undefined : Object.assign({}, ...found)
}

function asGet(method: string): string {
  return method === 'HEAD' ? 'GET' : method
}

/** An `onRequest` hook that lets the app's hooks and schemas find the vars in `request.params`. */
export function showVars(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const split = Object(request.routeOptions.config)[SPLIT]
  if (split) request.params = split(request)
  done()
}
