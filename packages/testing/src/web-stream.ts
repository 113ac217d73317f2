import { finished, type Readable } from 'node:stream'

/** A Node stream as a web stream that reads 64 kB ahead. `cancel` decides the source's fate. */
export function toWebStream(source: Readable, cancel: () => void): ReadableStream<Uint8Array> {
  let cancelled = false
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        source.on('data', (chunk: Buffer) => {
          if (cancelled) return
          controller.enqueue(chunk)
          if ((controller.desiredSize ?? 0) <= 0) source.pause()
        })
        finished(source, { writable: false }, (error) => {
          if (cancelled) return
          if (error) controller.error(error)
          else controller.close()
        })
      },
      pull() {
        source.resume()
      },
      cancel() {
        cancelled = true
        cancel()
      },
    },
    { highWaterMark: 64 * 1024, size: (chunk) => chunk.length },
  )
}
