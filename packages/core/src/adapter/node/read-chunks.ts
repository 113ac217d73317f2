import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Readable } from 'node:stream'
import { cutOff } from '../../request/body/collect.ts'
import type { BodySource } from '../../request/body/host-body.ts'
import { isCancelled } from './read-body.ts'
import { closeIfUnread } from './unread-body.ts'

/**
 * Reads a request a chunk at a time, if nothing has begun to. `stream` is the request, or what a
 * hook has piped it into. Once the response has ended, the rest is thrown away.
 */
export function streamBody(
  req: IncomingMessage,
  res: ServerResponse,
  stream: Readable = req,
): BodySource | undefined {
  if (stream.readableEnded || stream.readableDidRead) return undefined
  let size = 0
  let failure: Error | undefined
  let wake = () => {}
  const onChange = () => wake()

  function stop(cause?: unknown): void {
    if (!stream.readableEnded) failure ??= cutOff(cause)
    stream.off('readable', onChange)
    // Otherwise a client that is still sending would never get to read the response.
    req.unpipe().resume()
    wake()
  }

  async function read(): Promise<Uint8Array | undefined> {
    while (!failure) {
      const chunk: Buffer | string | null = stream.read()
      if (chunk !== null) {
        const bytes =
          typeof chunk === 'string'
            ? Buffer.from(chunk, stream.readableEncoding ?? undefined)
            : chunk
        size += bytes.length
        return bytes
      }
      if (stream.readableEnded) {
        if (isCancelled(req, stream === req ? size : undefined)) throw cutOff()
        return undefined
      }
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
    throw failure
  }

  stream.on('readable', onChange).on('end', onChange).on('error', stop).on('close', stop)
  // A hook's stream does not hear that the request was cut off.
  if (stream !== req) req.on('close', () => req.complete || stop())
  if (stream.destroyed) stop(stream.errored)
  // Over HTTP/2 the response says that it has finished only once the upload has too.
  const { stream: http2 } = res as unknown as Partial<Http2ServerResponse>
  ;(http2 ?? res).once('finish', () =>
    stop(new Error('The response ended before the body was read')),
  )
  closeIfUnread(req, res)
  return { read, stop }
}
