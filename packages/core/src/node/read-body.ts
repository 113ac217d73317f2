import type { Readable } from 'node:stream'
import { Collector, cutOff, tooLarge } from '../body/collect.ts'
import type { HostBody } from '../body/source.ts'

/** What a host's parser left behind. */
interface Parsed {
  body?: unknown
  rawBody?: unknown
}

/**
 * Reads a Node stream whole, up to `limit` bytes. If a parser has consumed it, gives what that left
 * in `holder.body` and `holder.rawBody`.
 */
export function readBody(
  stream: Readable,
  limit: number,
  holder: object = stream,
): HostBody | Promise<HostBody> {
  // A `body` of `{}` proves nothing: some parsers set it on requests that they pass over.
  if (stream.readableEnded || stream.readableDidRead) return leftByParser(holder)

  return new Promise((resolve, reject) => {
    const collector = new Collector(limit)
    const onCut = (cause?: unknown) => stream.readableEnded || reject(cutOff(cause))
    const onData = (chunk: Buffer | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk
      if (collector.add(bytes)) return
      // The stream flows on and is thrown away, so that a client still sending can read the 413.
      stream.off('data', onData)
      reject(tooLarge())
    }
    const encoding = stream.readableEncoding ?? undefined
    if (stream.destroyed) onCut(stream.errored)
    stream
      .on('data', onData)
      .on('end', () => resolve({ bytes: collector.bytes }))
      .on('error', onCut)
      .on('close', onCut)
      .resume()
  })
}

function leftByParser({ body, rawBody }: Parsed): HostBody {
  const bytes = [rawBody, body].find(Buffer.isBuffer)
  const text = [rawBody, body].find((each) => typeof each === 'string')
  return { bytes, inflated: true, text, value: Buffer.isBuffer(body) ? undefined : body }
}
