import type { Method, Segment } from './pattern.ts'
import { literalLength, splitSegment } from './split.ts'

const RANK = { literal: 0, var: 1, optional: 1, rest: 2 }

interface Ranked {
  method: Method
  segments: readonly Segment[]
}

/** Sorts routes for a first-match router. The leftmost segment that differs in rank decides. */
export function mostSpecificFirst(a: Ranked, b: Ranked): number {
  for (const [index, segment] of a.segments.entries()) {
    const other = b.segments[index]
    if (!other) break
    const difference = compareSegments(segment, other)
    if (difference !== 0) return difference
  }
  return a.segments.length - b.segments.length || methodRank(a) - methodRank(b)
}

function compareSegments(a: Segment, b: Segment): number {
  return RANK[a.kind] - RANK[b.kind] || literalLength(b.parts) - literalLength(a.parts)
}

/** HEAD comes before GET, which would otherwise answer it. */
function methodRank({ method }: Ranked): number {
  return method === 'HEAD' ? 0 : 1
}

/** The same text for all paths that match the same requests, with or without a trailing slash. */
export function shapeOf(segments: readonly Segment[]): string {
  return segments.map(shapeOfSegment).join('/').replace(/\/$/, '')
}

function shapeOfSegment({ kind, text, parts }: Segment): string {
  if (kind === 'literal') return text
  return kind === 'rest' ? '*' : (parts?.literals.join('{}') ?? '{}')
}

/** False only if no path could match both. Neither has an optional segment. */
export function mayOverlap(a: readonly Segment[], b: readonly Segment[]): boolean {
  for (const [index, one] of a.entries()) {
    const other = b[index]
    if (!other) return false
    if (one.kind === 'rest' || other.kind === 'rest') return true
    if (excludes(one, other) || excludes(other, one)) return false
  }
  return a.length === b.length
}

function excludes(literal: Segment, { kind, text, parts }: Segment): boolean {
  if (literal.kind !== 'literal') return false
  return kind === 'literal' ? literal.text !== text : !!parts && !splitSegment(parts, literal.text)
}
