// What browsers send for a form's controls.

import { readBoolean } from '../param/grammar.ts'

export type SentIn = 'query' | 'header' | 'cookie' | 'form'

/** `null` is a key with no `=`. */
export type SentValue = string | File | null

/** A value is `undefined` if its escapes are not UTF-8. `type` is that of a multipart form's part. */
export type Field = readonly [key: string, value: SentValue | undefined, type?: string | undefined]

export const MISENCODED = 'Expected percent-escapes in UTF-8'

export function isFilled(value: SentValue): boolean {
  return value !== '' && value !== null && isNoEmptyFile(value)
}

/** A file input that was left empty is sent as a file with no name and no bytes. */
export function isNoEmptyFile(value: SentValue): boolean {
  return typeof value === 'string' || value === null || Boolean(value.name || value.size)
}

/** Whether it is what a ticked checkbox sends, `on`, or a key with no `=`. Both mean true. */
export function isTick(value: SentValue): boolean {
  return value === null || (typeof value === 'string' && /^on$/i.test(value))
}

/**
 * A checkbox often has a hidden twin that says false, so a ticked one sends both. If every value is
 * a boolean's text, this gives the one that says true.
 */
export function fromTwins(values: readonly SentValue[]): SentValue | undefined {
  const read = values.map((value) => (typeof value === 'string' ? readBoolean(value) : undefined))
  return read.includes(undefined) ? undefined : values[read.indexOf(true)]
}
