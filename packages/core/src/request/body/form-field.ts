import { HttpError } from '../../base/http-error.ts'

export const URLENCODED = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data'

export function isFormType(media: string): boolean {
  return media === URLENCODED || media === MULTIPART
}

/** A value is `null` if it was sent with no `=`. `type` is the `Content-Type` of a part that is text. */
export type FormField = [name: string, value: string | File | null, type?: string | undefined]

const MAX_FIELDS = 10_000

export function checkFieldCount(count: number): void {
  if (count > MAX_FIELDS) throw new HttpError(413, 'The form has more than 10,000 fields')
}
