// Whose content-type parsers a mounted route has. Fastify sets them for a scope, not for a route.
import type { Options, Route } from '@withvars/core'
import { bodyOf, declaresFile } from '@withvars/core/adapter'
import type { FastifyInstance } from 'fastify'
import { parse } from './body.ts'

const MULTIPART = 'multipart/form-data'

/** Under `inherit` they are the app's. An `upload` also gets ours for multipart, if the app has none. */
export type Parsing = 'ours' | 'app' | 'upload'

export function parsingOf(route: Route, shared: Options | undefined): Parsing {
  const body = bodyOf(route)
  const isStream = body?.in === 'request'
  if (isStream || !(route.options.inherit ?? shared?.inherit)) return 'ours'
  return declaresFile(body) ? 'upload' : 'app'
}

export function useParsers(scope: FastifyInstance, parsing: Parsing): void {
  if (parsing === 'ours') {
    scope.removeAllContentTypeParsers()
    // Fastify finds a parser for a named type much faster than it falls back on `*`.
    for (const type of ['application/json', '*']) scope.addContentTypeParser(type, parse)
  } else if (parsing === 'upload' && !scope.hasContentTypeParser(MULTIPART)) {
    scope.addContentTypeParser(MULTIPART, parse)
  }
}
