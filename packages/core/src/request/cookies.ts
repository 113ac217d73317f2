import { parseCookie } from 'cookie'
import { decodeLeniently } from '../base/encode.ts'

export function parseCookies(header = ''): Record<string, string | undefined> {
  return parseCookie(header, { decode })
}

/** Quotes go first, so those that `res.cookie()` percent-encoded stay part of the value. */
function decode(sent: string): string {
  return decodeLeniently(/^".*"$/.test(sent) ? sent.slice(1, -1) : sent)
}
