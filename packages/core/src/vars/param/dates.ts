/** A real day as `YYYY-MM-DD`, at 00:00 UTC. */
export function readDate(text: string): Date | undefined {
  // Date rolls 02-30 over into March, so the day must read back the same.
  const date = new Date(text)
  return /^\d{4}-/.test(text) && date.toJSON()?.slice(0, 10) === text ? date : undefined
}

const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d'
const DATE_TIME = new RegExp(`^(.{10})[T ](${CLOCK}:[0-5]\\d)(?:\\.(\\d+))?(Z|[-+ ]${CLOCK})$`, 'i')

/** RFC 3339. A `Date` holds no leap second, and nothing finer than a millisecond. */
export function readDateTime(text: string): Date | undefined {
  const [, day, time, fraction = '', offset = ''] = DATE_TIME.exec(text) ?? []
  if (!day || !readDate(day)) return undefined
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3)
  // A "+" that was not percent-encoded arrives as a space.
  return new Date(`${day}T${time}.${milliseconds}${offset.replace(' ', '+').toUpperCase()}`)
}
