import { check } from '../options.ts'

export function toHeaderName(name: string): string {
  if (/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return name.toLowerCase()
  throw new TypeError(`${JSON.stringify(name)} is not a header name`)
}

/** Only ASCII: Node writes other characters as Latin-1 or as UTF-8, depending on the body. */
export function toHeaderValue(name: string, value: unknown): string {
  if (typeof value === 'number') return `${value}`
  if (typeof value === 'string' && /^[\t -~]*$/.test(value)) return value
  throw new TypeError(
    `The header "${name}" takes printable ASCII with no line break. Percent-encode other text`,
  )
}

/** Keeps escapes that are already there, and backslashes, since encoding one can change the host. */
export function encodeLocation(url: string | URL): string {
  check(url, 'res.redirect() takes a URL')
  return `${url}`.toWellFormed().replace(/[^!-~]+|["<>`]|%(?![\da-f]{2})/gi, encodeURIComponent)
}

export function toJson(value: unknown): string {
  let json: string | undefined
  try {
    json = JSON.stringify(value)
  } catch {
    // A replacer is several times slower, so only values with a bigint pay for one.
    json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each))
  }
  check(json !== undefined, 'The value has no JSON form')
  return json
}
