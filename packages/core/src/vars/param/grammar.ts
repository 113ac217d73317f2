// How text spells a number or a boolean. Each reader gives `undefined` for any other text.

const INTEGER = /^-?\d+$/
const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i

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
  const value = Number(text) + 0
  // Text that reads back the same is in the usual form, and is spared the slower test.
  return fits(value) && (`${value}` === text || form.test(text)) ? value : undefined
}

export function readBigint(text: string): bigint | undefined {
  return /^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined
}

export function readBoolean(text: string): boolean | undefined {
  return /^(true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined
}
