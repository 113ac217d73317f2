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

const PERCENT = 37
const DOT = 46
const SLASH = 47
const QUESTION_MARK = 63

/** Whether the path, up to any query, has no `%` or `/.`, and so nothing to decode or refuse. */
function isPlainPath(url: string): boolean {
  for (let at = 0, last = 0; at < url.length && last !== QUESTION_MARK; at++) {
    const code = url.charCodeAt(at)
    if (code === PERCENT || (code === DOT && last === SLASH)) return false
    last = code
  }
  return true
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
