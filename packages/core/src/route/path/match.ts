import type { Segment } from './pattern.ts'
import { splitSegment } from './split.ts'

/** The params that a path's decoded `parts` give, or `undefined` if they do not fit `segments`. */
export function matchSegments(
  segments: readonly Segment[],
  parts: readonly string[],
): Record<string, string> | undefined {
  // The root has no segments, but splitting "/" leaves one empty part.
  const count = parts.length === 1 && parts[0] === '' ? 0 : parts.length
  const params: Record<string, string> = {}
  let index = 0
  for (const segment of segments) {
    const { kind, text } = segment
    if (kind === 'optional' && index === count) return params
    const part = kind === 'rest' ? parts.slice(index).join('/') : parts[index]
    const fits = kind === 'literal' ? part === text : part && addVars(params, segment, part)
    if (!fits) return undefined
    index = kind === 'rest' ? count : index + 1
  }
  return index === count ? params : undefined
}

/**
 * A router's params, with each stand-in for a partial segment replaced by its vars. `undefined` if
 * one does not fit, and the request should go on to the next route.
 */
export function splitParams(
  segments: readonly Segment[],
  found: Readonly<Record<string, unknown>>,
): Record<string, unknown> | undefined {
  const params: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(found)) {
    const segment = segments.find(({ text, parts }) => parts && text === name)
    if (!segment) params[name] = value
    else if (!addVars(params, segment, `${value ?? ''}`)) return undefined
  }
  return params
}

function addVars(params: Record<string, unknown>, { text, parts }: Segment, part: string): boolean {
  if (!parts) {
    params[text] = part
    return true
  }
  const vars = splitSegment(parts, part)
  for (const [name, value] of vars ?? []) params[name] = value
  return vars !== undefined
}
