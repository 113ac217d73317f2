import type { Segment } from '@withvars/core/adapter'

interface Node {
  literals: Map<string, Node>
  /** For every var and partial segment. */
  other?: Node
  /** The positions of the routes that end here, and of those whose catch-all starts here. */
  ends: number[]
  rests: number[]
}

const createNode = (): Node => ({ literals: new Map(), ends: [], rests: [] })

/**
 * Indexes routes by their literals. The result lists those that a path may match, in the order
 * given, in a time that does not grow with the number of other routes.
 */
export function indexRoutes<Entry extends { segments: readonly Segment[] }>(
  entries: readonly Entry[],
): (parts: readonly string[]) => Entry[] {
  const root = createNode()
  for (const [position, { segments }] of entries.entries()) {
    const hasRest = segments.at(-1)?.kind === 'rest'
    const node = (hasRest ? segments.slice(0, -1) : segments).reduce(childFor, root)
    node[hasRest ? 'rests' : 'ends'].push(position)
  }
  return (parts) => {
    const found: number[] = []
    collect(root, parts.length === 1 && parts[0] === '' ? [] : parts, 0, found)
    if (found.length > 1) found.sort((a, b) => a - b)
    return found.map((position) => entries[position] as Entry)
  }
}

function childFor(node: Node, { kind, text }: Segment): Node {
  const child = (kind === 'literal' ? node.literals.get(text) : node.other) ?? createNode()
  if (kind === 'literal') node.literals.set(text, child)
  else node.other = child
  return child
}

function collect(node: Node, parts: readonly string[], depth: number, found: number[]): void {
  const part = parts[depth]
  for (const position of part === undefined ? node.ends : node.rests) found.push(position)
  if (part === undefined) return
  const literal = node.literals.get(part)
  if (literal) collect(literal, parts, depth + 1, found)
  if (node.other) collect(node.other, parts, depth + 1, found)
}
