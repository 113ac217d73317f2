/** A `Content-Type`, in lower case. `media` is empty if there was none. */
export interface ContentType {
  media: string
  charset: string | undefined
}

export function parseContentType(header = ''): ContentType {
  if (header === 'application/json') return { media: 'application/json', charset: undefined }
  const text = header.toLowerCase()
  const end = text.indexOf(';')
  if (end < 0) return { media: text.trim(), charset: undefined }
  return {
    media: text.slice(0, end).trim(),
    charset: parametersOf(text).get('charset')?.trim() || undefined,
  }
}

/**
 * Whole parameters are matched, so that one inside another's quoted value is passed over. `\"` is a
 * quote, unless nothing else would close the value: browsers send a final backslash as it is.
 */
const PARAMETER = /;([^;=]*)=[ \t]*(?:"((?:\\.|[^"\\])*)"(?=\s*(?:;|$))|"([^"]*)"|([^;]*))/g

/** A header's parameters, by their names in lower case. Of two with one name, the first. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>()
  for (const [, given = '', escaped, quoted, bare = ''] of header.matchAll(PARAMETER)) {
    const name = given.trim().toLowerCase()
    // Other backslashes stay, as in a Windows path.
    const value = escaped?.replaceAll('\\"', '"') ?? quoted ?? bare.trim()
    if (!parameters.get(name)) parameters.set(name, value)
  }
  return parameters
}
