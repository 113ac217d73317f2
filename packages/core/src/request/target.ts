import { HttpError } from '../base/http-error.ts'

/** The path and query of a request target, which a proxy may send as an absolute URL. */
export function originForm(target: string): string {
  return target[0] === '/' ? target : target.replace(/^[^/]*\/\/[^/?#]*\/?/, '/')
}

export function pathOf(url: string): string {
  const end = url.search(/[?#]/)
  return end < 0 ? url : url.slice(0, end)
}

export function isDotSegment(segment: string): boolean {
  return segment === '.' || segment === '..'
}

export function dotSegment(status: number): HttpError {
  return new HttpError(status, 'The path has a "." or ".." segment')
}

/** Splits a path into decoded segments, or throws what the strictest host answers to it. */
export function decodePath(path: string): string[] {
  const segments = path.split('/').slice(1)
  return isPlainPath(path) ? segments : segments.map(decodeSegment)
}

/** Some routers pass bad escapes and dot segments on as values, so the raw path is checked. */
export function checkPath(url: string): void {
  if (!isPlainPath(url)) decodePath(pathOf(url))
}

/** Whether it has nothing to decode or refuse. */
function isPlainPath(path: string): boolean {
  return !path.includes('%') && !path.includes('/.')
}

function decodeSegment(raw: string): string {
  // Fastify 4 ends the path at a semicolon, which makes ".." of "..;a".
  if (/^(\.|%2e){1,2}(;|$)/i.test(raw)) throw dotSegment(/^\.+(;|$)/.test(raw) ? 404 : 400)
  try {
    return raw.includes('%') ? decodeURIComponent(raw) : raw
  } catch {
    throw new HttpError(400, 'The path has a malformed percent-escape')
  }
}
