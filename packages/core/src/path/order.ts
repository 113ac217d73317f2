import type { Method, Segment } from './pattern.ts'

const RANK = { literal: 0, var: 1, optional: 1, rest: 2 }

interface Ranked {
  method: Method
  segments: readonly Segment[]
}

/** Sorts routes for a first-match router. The leftmost segment that differs in kind decides. */
export function mostSpecificFirst(a: Ranked, b: Ranked): number {
  for (const [index, segment] of a.segments.entries()) {
    const other = b.segments[index]
    if (!other) break
    const difference = RANK[segment.kind] - RANK[other.kind]
    if (difference !== 0) return difference
  }
  return a.segments.length - b.segments.length || methodRank(a) - methodRank(b)
}

/** HEAD comes before GET, which would otherwise answer it. */
function methodRank({ method }: Ranked): number {
  return method === 'HEAD' ? 0 : 1
}

/** The same text for all paths that match the same requests. */
export function shapeOf(segments: readonly Segment[]): string {
  return segments.map(shapeOfSegment).join('/')
}

function shapeOfSegment({ kind, text }: Segment): string {
  if (kind === 'literal') return text
  return kind === 'rest' ? '*' : ':'
}

/** Whether some path could match both. Neither has an optional segment. */
export function mayOverlap(a: readonly Segment[], b: readonly Segment[]): boolean {
  for (const [index, one] of a.entries()) {
    const other = b[index]
    if (!other) return false
    if (one.kind === 'rest' || other.kind === 'rest') return true
    if (one.kind === 'literal' && other.kind === 'literal' && one.text !== other.text) return false
  }
  return a.length === b.length
}
