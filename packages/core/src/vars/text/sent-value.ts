// What browsers send for a form's controls.

import type { Shape } from '../../schema/shape.ts'
import { readBoolean } from '../param/grammar.ts'

export type SentIn = 'query' | 'header' | 'cookie' | 'form'

/** `null` is a key with no `=`. */
export type SentValue = string | File | null

export const MISENCODED = 'Expected percent-escapes in UTF-8'

export function isFilled(value: SentValue): boolean {
  return value !== '' && value !== null && isNoEmptyFile(value)
}

/** A file input that was left empty is sent as a file with no name and no bytes. */
export function isNoEmptyFile(value: SentValue): boolean {
  return typeof value === 'string' || value === null || Boolean(value.name || value.size)
}

/** Whether it wants a boolean, or a list of them, and no text. */
export function wantsBoolean(wants: Shape): boolean {
  const one = wants.boolean ? wants : wants.item?.(0)
  return Boolean(one?.boolean && !one.text && !wants.text)
}

/** `on` and a bare key mean true. */
export function fromCheckbox(value: SentValue): string | File {
  return value === null || (typeof value === 'string' && /^on$/i.test(value)) ? 'true' : value
}

/** A ticked checkbox is sent beside a hidden twin that says false. Gives the text that says true. */
export function fromTwins(values: readonly SentValue[]): SentValue | undefined {
  const read = values.map((value) => (typeof value === 'string' ? readBoolean(value) : undefined))
  return read.includes(undefined) ? undefined : values[read.indexOf(true)]
}
