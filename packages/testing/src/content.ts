import { unfitEnvironment } from './environment.ts'

/** A piece of a body. Its size is known before it is read. */
export type Part = Uint8Array | Blob

/** A body: parts, which can be sent again, or the caller's own stream, which cannot. */
export type Content = Part[] | AsyncIterable<Uint8Array>

/** By its shape, since under jsdom or happy-dom there are two classes of that name. */
export function isBlob(value: unknown): value is Blob {
  const { size, slice } = Object(value)
  return typeof size === 'number' && typeof slice === 'function'
}

export function lengthOf(parts: readonly Part[]): number {
  return parts.reduce((sum, part) => sum + (isBlob(part) ? part.size : part.length), 0)
}

export async function bytesOf(parts: readonly Part[]): Promise<Uint8Array> {
  return Buffer.concat(await Promise.all(parts.map((part) => (isBlob(part) ? read(part) : part))))
}

async function read(blob: Blob): Promise<Uint8Array> {
  if (!blob.arrayBuffer) throw unfitEnvironment('has a Blob with no arrayBuffer()')
  return Buffer.from(await blob.arrayBuffer())
}
