import { check } from './check.ts'

export function byteLength(body: string | Uint8Array): number {
  return (typeof body === 'string' ? new TextEncoder().encode(body) : body).length
}

type Replacer = (this: unknown, key: string, value: unknown) => unknown

/** `JSON.stringify`, but a bigint becomes a decimal string, and a value with no JSON form throws. */
export function toJson(value: unknown, replacer?: Replacer | string[], space?: number): string {
  // `stringify` takes a list of keys or a function, not both, so bigints are converted first.
  if (Array.isArray(replacer)) return JSON.stringify(JSON.parse(toJson(value)), replacer, space)
  let json: string | undefined
  try {
    json = JSON.stringify(value, replacer, space)
  } catch {
    // A replacer is several times slower, so only values with a bigint pay for one.
    json = JSON.stringify(value, withBigints(replacer), space)
  }
  check(json !== undefined, 'The value has no JSON form')
  return json
}

function withBigints(replacer: Replacer | undefined): Replacer {
  return function (key, given) {
    const value = typeof replacer === 'function' ? replacer.call(this, key, given) : given
    return typeof value === 'bigint' ? `${value}` : value
  }
}

/** Undoes percent-escapes, or gives the text as it is if one is malformed. */
export function decodeLeniently(text = ''): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
