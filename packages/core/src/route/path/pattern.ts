import { isDotSegment } from '../../request/target.ts'
import type { Parts } from './split.ts'

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const

export type Method = (typeof METHODS)[number]

/** One segment of a path. `text` is a literal's decoded text, or the name of a router's param. */
export interface Segment {
  /** A trailing slash is a last literal with no text. */
  kind: 'literal' | 'var' | 'optional' | 'rest'
  text: string
  /** Where a `var` is not simply one var: `text` then stands in for it, and core splits its value. */
  parts?: Parts | undefined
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
  const written = path === '/' ? [] : path.slice(1).split('/')
  const segments = written.map((text, index) => {
    const segment = parseSegment(text, index, index === written.length - 1)
    if (typeof segment === 'string') throw badPattern(pattern, segment)
    return segment
  })
  const names = varNames(segments)
  for (const [index, name] of names.entries()) {
    if (name in {}) throw badPattern(pattern, `rename "${name}", which every object already has`)
    if (names.indexOf(name) < index) {
      throw badPattern(pattern, `rename one of the two vars called "${name}"`)
    }
  }
  return segments
}

export function varNames(segments: readonly Segment[]): string[] {
  return segments.flatMap(
    ({ kind, text, parts }) => parts?.names ?? (kind === 'literal' ? [] : text),
  )
}

/** What to tell the author of a segment that cannot be parsed. */
type Fix = string

function parseSegment(written: string, index: number, isLast: boolean): Segment | Fix {
  if (/^[:*]/.test(written)) return parseWholeVar(written, isLast)
  if (/[{}]/.test(written)) return parseBraces(written, index)
  if (written === '' && !isLast) return 'remove the doubled slash'
  if (/^\[.*]$|^<.*>$/.test(written)) return `write a var as :name, not "${written}"`
  return unsendable(written) ?? { kind: 'literal', text: written }
}

function parseWholeVar(written: string, isLast: boolean): Segment | Fix {
  if (!/^(:[a-z_]\w*\??|\*[a-z_]\w*)$/i.test(written)) {
    return `replace "${written}" with :name, :name? or *name, filling the whole segment, or use braces, as in {a}-{b}`
  }
  const kind = written[0] === '*' ? 'rest' : written.endsWith('?') ? 'optional' : 'var'
  if (kind !== 'var' && !isLast) return `make "${written}" the last segment`
  return { kind, text: written.slice(1).replace(/\?$/, '') }
}

function parseBraces(written: string, index: number): Segment | Fix {
  if (/\{[\w-]+:/.test(written)) {
    return `take the pattern out of "${written}", and check the var with param.match() or param.int()`
  }
  const pieces = written.split(/\{([a-z_][\w-]*)}/i)
  const literals = pieces.filter((_, at) => at % 2 === 0)
  const names = pieces.filter((_, at) => at % 2 === 1)
  if (/[{}]/.test(literals.join(''))) {
    return `write each var in "${written}" as {name}, with letters, digits, _ and -`
  }
  if (literals.slice(1, -1).includes('')) return `put some text between the vars in "${written}"`
  if (/^\{\w+}$/.test(written)) return { kind: 'var', text: written.slice(1, -1) }
  // A name that every router takes, and that a trace still shows the meaning of.
  const text = `_${index}_${written.replace(/\W+/g, '_')}`
  return unsendable(written) ?? { kind: 'var', text, parts: { literals, names } }
}

function unsendable(written: string): Fix | undefined {
  if (/%[\da-f]{2}/i.test(written)) return `write "${written}" without percent-encoding`
  if (/[?#]/.test(written)) return 'remove the query or fragment'
  if (isDotSegment(written) || /[\\\p{Cc}\p{Cs}]|^\s|\s$/u.test(written)) {
    return `remove ${JSON.stringify(written)}, which clients do not send as written`
  }
  return undefined
}

/** A route's path under a prefix that has no trailing slash. `/` is the prefix itself. */
export function underPrefix(prefix: string, path: string): string {
  return prefix && path === '/' ? prefix : prefix + path
}
