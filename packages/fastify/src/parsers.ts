// Whose content-type parsers a mounted route has. Fastify sets them for a scope, not for a route.
import type { Route } from '@withvars/core'
import { bodyOf, declaresFile } from '@withvars/core/adapter'
import type { FastifyInstance, FastifyRequest, onRequestHookHandler } from 'fastify'
import { isStream, keepPayload, parse } from './body.ts'
import { type Parsers, parsersOf, payloadOf, replaceParsers } from './internals.ts'

/** Makes a scope take every content type, and leave the body for the handler's own readers. */
export function useOwnParsers(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers()
  // Fastify finds a parser for a named type much faster than it falls back on `*`.
  for (const type of ['application/json', '*']) scope.addContentTypeParser(type, parse)
}

/**
 * The `onRequest` hooks with which a route that inherits takes an upload that the app has no parser
 * for. `ownScope` has been through `useOwnParsers`.
 */
export function uploadHooks(route: Route, ownScope: FastifyInstance): onRequestHookHandler[] {
  const body = bodyOf(route)
  const takesAny = body?.in === 'request'
  if (!takesAny && !declaresFile(body)) return []
  const ours = parsersOf(ownScope)

  const withFallback = (apps: Parsers): Pick<Parsers, 'run'> => ({
    run(type, next, request, reply) {
      const isUpload = takesAny || /^multipart\/form-data/i.test(type)
      if (isUpload && !apps.getParser(type)) return ours.run(type, next, request, reply)
      function onParsed(): void {
        keepPayload(request, streamLeftIn(request))
        next(request, reply)
      }
      apps.run(type, onParsed, request, reply)
    },
  })
  return [
    (request, _reply, done) => {
      replaceParsers(request, withFallback)
      done()
    },
  ]
}

/** A parser of the app's may hand on a stream of its own, or leave the one that it was given. */
function streamLeftIn(request: FastifyRequest): ReturnType<typeof payloadOf> {
  return isStream(request.body) ? request.body : payloadOf(request)
}
