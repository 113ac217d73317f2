import type { Draft, RequestFacts } from './draft.ts'

/** Makes a 304 of the draft if the request's conditions say so. False if they refuse it. */
export function meetConditions(draft: Draft): boolean {
  const { request, headers, status = 200 } = draft
  const hasVersion = headers.lines.some(({ name }) => name === 'etag' || name === 'last-modified')
  if (!request || !hasVersion || status >= 300 || !/^(GET|HEAD)$/.test(request.method)) return true
  const replacement = conditionalStatus(request, headers.get('etag'), headers.get('last-modified'))
  if (replacement === 304) {
    draft.status = replacement
    headers.dropBodyLines()
  }
  return replacement !== 412
}

/** The status that a GET's conditions put in place of a 2xx, by RFC 9110, section 13.2.2. */
function conditionalStatus(
  request: RequestFacts,
  etag?: string,
  lastModified = '',
): 304 | 412 | undefined {
  // A comparison with NaN is false, so a date that is absent or invalid is ignored.
  const modified = Math.floor(Date.parse(lastModified) / 1000)
  const match = request.header('if-match')
  const changed = match
    ? !lists(match, (tag) => tag === etag && !tag.startsWith('W/'))
    : modified > secondsOf(request.header('if-unmodified-since'))
  if (changed) return 412

  const noneMatch = request.header('if-none-match')
  const fresh = noneMatch
    ? lists(noneMatch, (tag) => etag !== undefined && opaque(tag) === opaque(etag))
    : modified <= secondsOf(request.header('if-modified-since'))
  return fresh ? 304 : undefined
}

/** A quoted tag may hold a comma. Some apps leave the quotes out, and clients repeat that. */
function lists(header: string, fits: (tag: string) => boolean): boolean {
  return header === '*' || (header.match(/(W\/)?"[^"]*"|[^\s,]+/g) ?? []).some(fits)
}

function opaque(tag: string): string {
  return tag.replace(/^W\//, '')
}

/** HTTP's three date forms. `Date.parse` alone would take almost any text. */
function secondsOf(date = ''): number {
  const isDate = /^[a-z]{3,9},? [\w -]{6,11} \d\d:\d\d:\d\d (GMT|\d{4})$/i.test(date)
  return isDate ? Date.parse(`${date.replace(/ GMT$/i, '')} GMT`) / 1000 : Number.NaN
}
