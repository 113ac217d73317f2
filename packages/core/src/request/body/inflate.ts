import { HttpError } from '../../base/http-error.ts'
import { collect } from './collect.ts'
import { gunzipStream } from './gunzip.ts'

// Some runtimes inflate a whole input chunk at once, to a thousand times its size.
export const SLICE = 16 * 1024

/** Throws the 415 for a `Content-Encoding` that `inflate` cannot undo. */
export function checkEncoding(encoding: string): void {
  if (!/^((x-)?gzip|deflate)$/.test(encoding)) {
    throw new HttpError(415, `Unknown Content-Encoding "${encoding}". Use gzip or deflate`)
  }
}

/** Undoes a `Content-Encoding`, given in lower case. It stops with a 413 past `limit`. */
export function inflate(bytes: Uint8Array, encoding: string, limit: number): Promise<Uint8Array> {
  checkEncoding(encoding)
  let offset = 0
  const slices = new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(offset, offset + SLICE))
      offset += SLICE
    },
  })
  return collect(slices.pipeThrough(decompressorFor(encoding, bytes)), limit)
}

export function decompressorFor(encoding: string, [first = 0]: Uint8Array): DecompressionStream {
  if (encoding !== 'deflate') return gunzipStream()
  // Some clients send "deflate" without its zlib wrapper.
  return new DecompressionStream((first & 15) === 8 ? 'deflate' : 'deflate-raw')
}
