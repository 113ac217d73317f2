import type { Segment } from '../../route/path/pattern.ts'

/**
 * A path in the syntax of path-to-regexp, which the Express and Koa routers use. Its versions
 * before 8, `legacy`, spell a catch-all differently.
 */
export function toPathToRegexp(segments: readonly Segment[], legacy: boolean): string {
  const parts = segments.map(({ kind, text }) => {
    // These routers match the path before decoding it.
    if (kind === 'literal') return encodeURI(text).replace(/[:*+()!$]/g, '\\$&')
    if (kind === 'var') return `:${text}`
    return legacy ? `:${text}(.+)` : `*${text}`
  })
  return `/${parts.join('/')}`
}
