/** A `Content-Type`, in lower case. `media` is empty if there was none. */
export interface ContentType {
  media: string
  charset: string | undefined
}

export function parseContentType(header = ''): ContentType {
  const text = header.toLowerCase()
  const end = text.indexOf(';')
  if (end < 0) return { media: text.trim(), charset: undefined }
  let charset: string | undefined
  // Whole parameters are matched, so that "charset=" inside another's quoted value is passed over.
  for (const [, name, quoted, bare] of text.matchAll(/;([^;=]*)=[ \t]*(?:"([^"]*)"|([^;]*))/g)) {
    if (name?.trim() === 'charset') charset ??= (quoted ?? bare)?.trim() || undefined
  }
  return { media: text.slice(0, end).trim(), charset }
}
