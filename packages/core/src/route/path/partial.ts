// A partial segment, such as `{sid}.json`, on a host's router that is given it as one whole param.
import { decodeLeniently } from '../../base/encode.ts'
import { splitParams } from './match.ts'
import { type Segment, varNames } from './pattern.ts'
import { splitSegment } from './split.ts'

/**
 * Names each partial segment's param after its vars, since logs and traces show that name. The
 * adapter must then split the params itself: `bind` knows only the planned names.
 */
export function withOwnNames(segments: readonly Segment[], ignoresCase = false): Segment[] {
  const taken = new Set(varNames(segments))
  return segments.map((segment) => {
    const { parts } = segment
    if (!parts) return segment
    const own = parts.names.join('_').replaceAll('-', '_')
    const text = own === parts.names[0] || !taken.has(own) ? own : segment.text
    taken.add(text)
    return { ...segment, text, parts: { ...parts, ignoresCase } }
  })
}

/**
 * As `splitParams`, but each literal must also stand in `path`, the one that the router has
 * matched, as `spell` writes it. Otherwise `/%40ada` would get past a guard on `/@:user`.
 */
export function splitAsSent(
  segments: readonly Segment[],
  found: Readonly<Record<string, unknown>>,
  path: string,
  spell: (literal: string) => string,
): Record<string, unknown> | undefined {
  const sent = path.split('/')
  const isSpelled = segments.every(({ text, parts }) => {
    if (!parts) return true
    const spelled = { ...parts, literals: parts.literals.map(spell) }
    return sent.every(
      (each) => decodeLeniently(each) !== found[text] || splitSegment(spelled, each),
    )
  })
  return isSpelled ? splitParams(segments, found) : undefined
}
