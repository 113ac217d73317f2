import { HttpError } from '../../base/http-error.ts'
import { isNested } from '../../vars/text/parsed.ts'

/** The app's query as a record, whatever its parser or middleware made. `sent` is the client's. */
export function queryRecord(parsed: unknown, sent: () => URLSearchParams): object {
  const record = isNested(parsed) ? parsed : toRecord(parsed)
  const bracketed = Object.keys(record).filter((key) => key.includes('['))
  if (bracketed.length === 0) return record

  // qs makes one key, `user[role]`, of `[user[role]]`. It would pass for the `role` of `user`,
  // which middleware may have checked or removed.
  const sentKeys = [...sent().keys()].join('&')
  const disguised = bracketed.find((key) => sentKeys.includes(`[${key}]`))
  if (disguised) throw new HttpError(400, `The query key "${disguised}" cannot be inside brackets`)
  return record
}

function toRecord(parsed: unknown): object {
  if (!(parsed instanceof URLSearchParams)) return { ...Object(parsed) }
  const entries = [...new Set(parsed.keys())].map((key) => {
    const values = parsed.getAll(key)
    return [key, values.length > 1 ? values : values[0]]
  })
  return Object.fromEntries(entries)
}
