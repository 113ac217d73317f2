import type { Readable } from 'node:stream'
import { cutOff } from '@withvars/core/adapter'
import { isCancelled } from '@withvars/core/node'

/** Node has no public way to learn that a stream's end has come without also passing it on. */
interface WithState {
  _readableState?: { ended: boolean }
}

/**
 * Reads a stream to its end, or just past `limit`, and puts it all back: a handler may want the
 * upload itself, through `req.native`.
 */
export function peek(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    function stop() {
      stream.off('readable', onReadable).off('end', onDone).off('error', onCut).off('close', onCut)
    }
    function onCut(cause?: unknown) {
      stop()
      reject(cutOff(cause))
    }
    function onDone() {
      if (size <= limit && isCancelled(stream, size)) return onCut()
      stop()
      const bytes = Buffer.concat(chunks)
      if (!stream.readableEnded) stream.unshift(bytes)
      resolve(bytes)
    }
    function onReadable() {
      while (size <= limit) {
        const chunk: Buffer | string | null = stream.read()
        if (chunk === null) break
        chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk)
        size += Buffer.byteLength(chunk)
      }
      if (size > limit || (stream as unknown as WithState)._readableState?.ended) onDone()
    }
    if (stream.destroyed) onCut(stream.errored)
    else stream.on('readable', onReadable).on('end', onDone).on('error', onCut).on('close', onCut)
  })
}
