import { isDotSegment } from './target.ts'

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const

export type Method = (typeof METHODS)[number]

/** One segment of a path. `text` is a literal's decoded text, or a var's name. */
export interface Segment {
  kind: 'literal' | 'var' | 'optional' | 'rest'
  text: string
}

export function badPattern(pattern: string, fix: string): TypeError {
  return new TypeError(`Bad route "${pattern}": ${fix}`)
}

export function parsePattern(pattern: string): { method: Method; path: string } {
  const [, method, path = ''] = /^(\S+) (\/.*)$/s.exec(pattern) ?? []
  if (METHODS.includes(method as Method)) return { method: method as Method, path }
  throw badPattern(pattern, `start with a method (${METHODS.join(', ')}), a space and a slash`)
}

/** Parses a path that starts with a slash. Errors quote `pattern`. */
export function parsePath(path: string, pattern: string): Segment[] {
  const parts = path === '/' ? [] : path.slice(1).split('/')
  const names = new Set<string>()
  return parts.map((part, index) => {
    const refuse = (fix: string) => badPattern(pattern, fix)
    if (!/^[:*]/.test(part)) {
      const fix = literalFix(part)
      if (fix) throw refuse(fix)
      return { kind: 'literal', text: part }
    }

    const text = part.slice(1).replace(/\?$/, '')
    if (!/^(:[a-z_]\w*\??|\*[a-z_]\w*)$/i.test(part)) {
      throw refuse(`replace "${part}" with :name, :name? or *name, filling the whole segment`)
    }
    if (text in {}) throw refuse(`rename "${text}", which every object already has`)
    if (names.has(text)) throw refuse(`rename one of the two vars called "${text}"`)
    names.add(text)
    const kind = part[0] === '*' ? 'rest' : part.endsWith('?') ? 'optional' : 'var'
    if (kind !== 'var' && index < parts.length - 1) throw refuse(`make "${part}" the last segment`)
    return { kind, text }
  })
}

function literalFix(part: string): string | undefined {
  if (part === '') return 'remove the doubled or trailing slash'
  if (/[{}]|^\[.*]$|^<.*>$/.test(part)) return `write a var as :name, not "${part}"`
  if (/%[\da-f]{2}/i.test(part)) return `write "${part}" without percent-encoding`
  if (/[?#]/.test(part)) return 'remove the query or fragment'
  if (isDotSegment(part) || /[\\\p{Cc}\p{Cs}]|^\s|\s$/u.test(part)) {
    return `remove ${JSON.stringify(part)}, which clients do not send as written`
  }
  return undefined
}

export function varNames(segments: readonly Segment[]): string[] {
  return segments.flatMap(({ kind, text }) => (kind === 'literal' ? [] : text))
}
