import type { Segment } from './pattern.ts'

/** The params that a path's decoded `parts` give, or `undefined` if they do not fit `segments`. */
export function matchSegments(
  segments: readonly Segment[],
  parts: readonly string[],
): Record<string, string> | undefined {
  // The root has no segments, but splitting "/" leaves one empty part.
  const count = parts.length === 1 && parts[0] === '' ? 0 : parts.length
  const params: Record<string, string> = {}
  let index = 0
  for (const { kind, text } of segments) {
    if (kind === 'optional' && index === count) return params
    const part = kind === 'rest' ? parts.slice(index).join('/') : parts[index]
    if (!part || (kind === 'literal' && part !== text)) return undefined
    if (kind !== 'literal') params[text] = part
    index = kind === 'rest' ? count : index + 1
  }
  return index === count ? params : undefined
}
