import { check } from '../base/check.ts'

/** A `Content-Disposition` by RFC 6266, which saves the answer under the last part of `path`. */
export function toAttachment(path: string = ''): string {
  check(typeof path === 'string', 'res.attachment() takes a file name')
  const name = path.split(/[/\\]/).findLast(Boolean)?.toWellFormed()
  if (!name) return 'attachment'
  // Clients disagree on what a quote or a percent-escape means here.
  const plain = name.replace(/[^ -~]|"|%(?=[\da-fA-F]{2})/gu, '_')
  const header = `attachment; filename="${plain}"`
  if (plain === name) return header
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `${header}; filename*=UTF-8''${encoded}`
}
