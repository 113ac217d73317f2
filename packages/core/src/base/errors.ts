/** Counts errors of other realms too. Under Jest, every error from Node itself is one. */
export function isError(value: unknown): value is Error {
  if (value instanceof Error) return true
  return /^\[object (Error|DOMException)]$/.test(Object.prototype.toString.call(value))
}

/** Hosts mistake other thrown values for routing signals, or hang on them. */
export function asError(thrown: unknown): Error {
  if (isError(thrown)) return thrown
  const text = Object(thrown).message ?? thrown
  const message = typeof text === 'string' ? text : 'A value that is not an Error was thrown'
  return new Error(message, { cause: thrown })
}

/** One error for two, where the second came from handling the first and must not hide it. */
export function bothErrors(first: unknown, second: unknown): Error {
  const errors = [asError(first), asError(second)]
  const message = errors.map((error) => error.message).join('. Then, while handling that: ')
  return new AggregateError(errors, message, { cause: first })
}

/** `redirect()` throws an object that has the redirect's target under this key. */
export const REDIRECT: unique symbol = Symbol.for('withvars.redirect')

export function redirectOf(thrown: unknown): { location: string; status: number } | undefined {
  return Object(thrown)[REDIRECT]
}
