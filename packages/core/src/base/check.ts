/** Throws a `TypeError` for a mistake in the app's own code. */
export function check(condition: unknown, message: string): asserts condition {
  if (!condition) throw new TypeError(message)
}
