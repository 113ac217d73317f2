// A partial segment is a whole param to Fastify's router, behind a gate that asks core if it fits.
import type { IncomingMessage } from 'node:http'
import {
  decodePath,
  matchSegments,
  mayOverlap,
  originForm,
  type PlannedRoute,
  pathOf,
  type Segment,
  splitParams,
} from '@withvars/core/adapter'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Gate } from './gate.ts'
import type { Native } from './host.ts'
import { configOf } from './internals.ts'
import { isOn } from './path.ts'

type Planned = PlannedRoute<Native>

/** The key in a route's `config` for its segments, if one has to be split. */
export const SEGMENTS: unique symbol = Symbol('withvars.segments')

export function hasParts({ segments }: Planned): boolean {
  return segments.some(({ parts }) => parts)
}

/**
 * The gate that a route needs, if any. `earlier` are the more specific routes with a partial segment:
 * the router cannot see that they outrank this one, so the gate yields to them.
 */
export function gateFor(
  route: Planned,
  earlier: Planned[],
  scope: FastifyInstance,
): Gate | undefined {
  const rivals = earlier.filter(
    (rival) =>
      asGet(rival.method) === asGet(route.method) && mayOverlap(rival.segments, route.segments),
  )
  if (rivals.length === 0 && !hasParts(route)) return undefined
  const partsOf = pathReader(scope)

  return (request) => {
    const parts = partsOf(request)
    // Core refuses a malformed path.
    if (!parts) return true
    const fits = (segment: Segment, index: number) =>
      !segment.parts || matchSegments([segment], parts.slice(index, index + 1))
    const takes = ({ method, segments }: Planned) =>
      (method !== 'HEAD' || request.method === 'HEAD') && matchSegments(segments, parts)
    return route.segments.every(fits) && !rivals.some(takes)
  }
}

function asGet(method: string): string {
  return method === 'HEAD' ? 'GET' : method
}

/** Gives the decoded segments after the scope's prefix, as the router sees them. */
function pathReader(scope: FastifyInstance): (request: IncomingMessage) => string[] | undefined {
  const depth = scope.prefix.split('/').filter(Boolean).length
  const endsAtSemicolon = isOn(scope, 'useSemicolonDelimiter')
  const joinsSlashes = isOn(scope, 'ignoreDuplicateSlashes')
  return ({ url = '/' }) => {
    let path = pathOf(originForm(url))
    if (endsAtSemicolon) path = path.replace(/;.*/s, '')
    if (joinsSlashes) path = path.replace(/\/{2,}/g, '/')
    try {
      return decodePath(path).slice(depth)
    } catch {
      return undefined
    }
  }
}

/** An `onRequest` hook that lets the app's hooks and schemas find the vars in `request.params`. */
export function showVars(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const segments = configOf(request)[SEGMENTS] as Segment[] | undefined
  if (segments) {
    request.params =
      splitParams(segments, request.params as Record<string, unknown>) ?? request.params
  }
  done()
}
