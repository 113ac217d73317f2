import { ignore } from '../../base/maybe-async.ts'

/**
 * Inflates gzip of any number of members, as zlib does. The web's `DecompressionStream` takes only
 * one, so it serves only where the runtime has no zlib. That is looked up, since an import would
 * keep core from loading there.
 */
export function gunzipStream(): DecompressionStream {
  const gunzip = globalThis.process?.getBuiltinModule?.('node:zlib')?.createGunzip()
  if (!gunzip) return new DecompressionStream('gzip')
  // An error that comes before the first read is reported by that read.
  const output = gunzip.on('error', ignore)[Symbol.asyncIterator]()
  let size = 0
  return {
    writable: new WritableStream({
      write(chunk: Uint8Array) {
        size += chunk.length
        return new Promise((resolve) => gunzip.write(chunk, () => resolve()))
      },
      close: () => void gunzip.end(),
    }),
    readable: new ReadableStream({
      async pull(controller) {
        const { value } = await output.next()
        if (value) controller.enqueue(value)
        // At a zero after a member, zlib stops and drops the rest without a word.
        else if (gunzip.bytesWritten < size) controller.error(new Error('Bytes after the gzip'))
        else controller.close()
      },
    }),
  }
}
