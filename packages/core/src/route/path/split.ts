import { isDotSegment } from '../../request/target.ts'

/** A segment such as `{name}.{ext}`. A literal, perhaps empty, stands on each side of each name. */
export interface Parts {
  literals: readonly string[]
  names: readonly string[]
  /** Whether the literals match in any letter case. The vars keep theirs. */
  ignoresCase?: boolean | undefined
}

/**
 * The vars in a decoded segment, or `undefined` if it does not fit. Separators are found from the
 * right and never reconsidered, so the time is linear.
 */
export function splitSegment(parts: Parts, given: string): [string, string][] | undefined {
  const { names, ignoresCase } = parts
  const literals = ignoresCase ? parts.literals.map(foldCase) : parts.literals
  const text = ignoresCase ? foldCase(given) : given
  const [lead = '', tail = ''] = [literals[0], literals.at(-1)]
  if (!text.startsWith(lead) || !text.endsWith(tail)) return undefined
  const vars: [string, string][] = []
  let end = text.length - tail.length
  for (let index = names.length - 1; index >= 0; index--) {
    const before = literals[index] ?? ''
    // The search leaves at least one character for the var.
    const at = index === 0 ? 0 : text.lastIndexOf(before, end - before.length - 1)
    const start = at + before.length
    if (at < 0 || start >= end || isDotSegment(text.slice(start, end))) return undefined
    vars.unshift([names[index] as string, given.slice(start, end)])
    end = at
  }
  return vars
}

/** Lower case, but for the few letters that would then be longer, so that positions stay. */
export function foldCase(text: string): string {
  return text.replace(/\p{Lu}/gu, (letter) => {
    const lower = letter.toLowerCase()
    return lower.length === letter.length ? lower : letter
  })
}

/** The length of a segment's literal text. It is 0 for a segment that is one var in braces. */
export function literalLength(parts: Parts | undefined): number {
  return parts?.literals.join('').length ?? 0
}
