import { randomUUID } from 'node:crypto'
import { isBlob, type Part } from './content.ts'
import type { Field } from './fields.ts'

/**
 * Encodes a form as a browser does. `Response` could, but it gives no length until it is read, and
 * makes "[object FormData]" of a DOM environment's form.
 */
export function toMultipart(fields: readonly Field[]): { type: string; content: Part[] } {
  const boundary = `withvars-${randomUUID()}`
  const pieces = fields.flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(withCrlf(name))}`
    if (!isBlob(value)) return `${head}\r\n\r\n${withCrlf(`${value}`)}\r\n`
    const fileName = quote((value as Partial<File>).name ?? 'blob')
    const type = value.type || 'application/octet-stream'
    return [`${head}; filename=${fileName}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n']
  })
  pieces.push(`--${boundary}--\r\n`)
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    content: pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)),
  }
}

function withCrlf(text: string): string {
  return text.replace(/\r\n?|\n/g, '\r\n')
}

function quote(text: string): string {
  return `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
}
