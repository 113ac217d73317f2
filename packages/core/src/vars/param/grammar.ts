// How text spells a number, a boolean or a date. Each reader gives `undefined` for any other text.

const INTEGER = /^-?\d+$/
// A number input sends `.5` as it was typed.
const DECIMAL = /^-?(\d*\.)?\d+(e[+-]?\d+)?$/i

export function readInteger(text: string): number | undefined {
  return readNumber(text, INTEGER, Number.isSafeInteger)
}

export function readDecimal(text: string): number | undefined {
  return readNumber(text, DECIMAL, Number.isFinite)
}

/** As `readDecimal`, but it never rounds a long integer, which may be an id. */
export function readExactly(text: string): number | undefined {
  const value = readDecimal(text)
  const isRounded = !Number.isSafeInteger(value) && INTEGER.test(text) && `${value}` !== text
  return isRounded ? undefined : value
}

function readNumber(text: string, form: RegExp, fits: (value: number) => boolean) {
  // Adding zero turns -0 into 0.
  const value = readDigits(text) ?? (form.test(text) ? Number(text) + 0 : Number.NaN)
  return fits(value) ? value : undefined
}

/** The usual id or page number, which is far cheaper to add up than to test and convert. */
function readDigits(text: string): number | undefined {
  if (text === '' || text.length > 15) return undefined
  let value = 0
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48
    if (digit < 0 || digit > 9) return undefined
    value = value * 10 + digit
  }
  return value
}

export function readBigint(text: string): bigint | undefined {
  return /^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined
}

export function readBoolean(text: string): boolean | undefined {
  return /^(true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined
}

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
