// A DOM test environment hides some of Node's globals, or puts a browser's in their place.

/** The error for something that the test environment cannot do, with the way out of it. */
export function unfitEnvironment(problem: string): Error {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } }
  const name = 'happyDOM' in globalThis ? 'happy-dom' : /jsdom/.exec(`${navigator?.userAgent}`)?.[0]
  return new Error(
    `The ${name ?? 'current'} test environment ${problem}. Run this file in the node environment: ` +
      'start it with /** @jest-environment node */ (Jest 28 or later) or // @vitest-environment node',
  )
}

export function needGlobals(...names: string[]): void {
  const missing = names.filter((name) => !Reflect.get(globalThis, name))
  if (missing.length > 0) throw unfitEnvironment(`has no ${missing.join(', ')}`)
}

/** Puts back the headers that a browser's `Request` or `Response` drops, as happy-dom's do. */
export function withHeaders<Message extends Request | Response>(
  message: Message,
  lines: Iterable<[string, string]>,
): Message {
  const dropped = [...lines].filter(([name]) => !message.headers.has(name))
  for (const [name, value] of dropped) message.headers.append(name, value)
  return message
}

/** As Node lists them. happy-dom keeps the case of names, and joins cookies into one line. */
export function linesOf(headers: Headers): [string, string][] {
  const lines = [...headers].map(([name, value]): [string, string] => [name.toLowerCase(), value])
  const cookies = headers.getSetCookie().map((value): [string, string] => ['set-cookie', value])
  return [...lines.filter(([name]) => name !== 'set-cookie'), ...cookies]
}
