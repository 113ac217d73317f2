import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import { Collector, cutOff, tooLarge } from '../../request/body/collect.ts'
import type { HostBody } from '../../request/body/host-body.ts'

/** What a host's parser left behind. */
interface Parsed {
  body?: unknown
  rawBody?: unknown
  files?: unknown
  file?: unknown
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
  if (stream.readableEnded || stream.readableDidRead) {
    // A function host parses the request before the framework has made its own object for it.
    const parsed = ([holder, stream] as Parsed[]).find(hasResult)
    if (parsed) return leftByParser(parsed)
    if (isCancelled(stream)) return Promise.reject(cutOff())
    // A stream that has ended with no data was empty, whoever read it.
    return stream.readableDidRead === false ? { bytes: new Uint8Array() } : {}
  }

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
      .on('end', () => {
        // Node would remove it later, in a far slower way.
        stream.off('data', onData)
        const { bytes } = collector
        if (isCancelled(stream, bytes.length)) reject(cutOff())
        else resolve({ bytes })
      })
      .on('error', onCut)
      .on('close', onCut)
      .resume()
  })
}

/** An HTTP/2 request that the client cancels loses its unread data, and then ends like a whole one. */
export function isCancelled(stream: object, received: number = Infinity): boolean {
  const { httpVersionMajor, aborted, headers } = stream as Partial<IncomingMessage>
  return (
    httpVersionMajor === 2 && (aborted === true || received < Number(headers?.['content-length']))
  )
}

function hasResult({ body, rawBody }: Parsed): boolean {
  return body !== undefined || rawBody !== undefined
}

function leftByParser({ body, rawBody, file, files = file }: Parsed): HostBody {
  const bytes = [rawBody, body].find(Buffer.isBuffer)
  const text = [rawBody, body].find((each) => typeof each === 'string')
  return { bytes, inflated: true, text, value: Buffer.isBuffer(body) ? undefined : body, files }
}
