// Divides a Callgrind profile among the JavaScript functions that ran.

export interface Part {
  /** A function and its place. It includes the functions that V8 has inlined into it. */
  name: string
  /** For a request, with the native code that the function calls. */
  instructions: number
  /** That native code: V8's built-ins and Node's C++, by name. */
  natives: Map<string, number>
}

/** Gives a function that names the JavaScript at an address, from the map of `--perf-basic-prof`. */
function readSymbols(map: string): (address: number) => string | undefined {
  const symbols = [...map.matchAll(/^(?:0x)?(\w+) (\w+) (?:JS:[~^+*]?'?|(?=RegExp))(.*)/gm)].map(
    ([, start, size, name = '']) => ({
      start: Number(`0x${start}`),
      size: Number(`0x${size}`),
      name,
    }),
  )
  // Later code can take the place of earlier code.
  return (address) =>
    symbols
      .findLast(({ start, size }) => address >= start && address < start + size)
      ?.name.replace(/(file:\/\/)?\/\S*\/(node_modules|packages)\//, '')
      .replace(/^ /, '(anonymous) ')
}

/** Each stack, innermost function first, with the instructions run in that function itself. */
function* stacksOf(profile: string): Generator<[string[], number]> {
  for (const block of profile.split(/^fn=/m).slice(1)) {
    // The line after a `calls=` has the cost of the function that was called.
    const [stack = '', ...lines] = block.replace(/^calls=.*\n.*/gm, '').split('\n')
    const costs = lines.map((line) => Number(/^[\d+*-]\S* (\d+)/.exec(line)?.[1] ?? 0))
    yield [stack.split("'"), costs.reduce((sum, cost) => sum + cost, 0)]
  }
}

/** The parts add up to the whole, and the largest is first. */
export function partsOf(profile: string, map: string, requests: number): Part[] {
  const nameAt = readSymbols(map)
  // Callgrind calls a function that has no symbol by its address.
  const javaScriptName = (frame: string) =>
    frame.startsWith('0x') ? nameAt(Number(frame)) : undefined

  const parts = new Map<string, Part>()
  for (const [stack, cost] of stacksOf(profile)) {
    const name = stack.map(javaScriptName).find(Boolean) ?? '(native code alone)'
    const part = parts.get(name) ?? { name, instructions: 0, natives: new Map() }
    parts.set(name, part)
    part.instructions += cost / requests
    const [innermost = ''] = stack
    if (javaScriptName(innermost)) continue
    const native = innermost.replace(
      /^Builtins_|v8::internal::|\(anonymous namespace\)::|[(<].*/g,
      '',
    )
    part.natives.set(native, (part.natives.get(native) ?? 0) + cost / requests)
  }
  return [...parts.values()].sort((a, b) => b.instructions - a.instructions)
}
