import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { scheduler } from 'node:timers/promises'
import { asError } from '../../base/errors.ts'
import { ignore } from '../../base/maybe-async.ts'
import type { Answer, HeaderLine } from '../../response/answer.ts'
import { breakOff, isClosed, isHttp2, onClose } from './connection.ts'

/** The value to set for a header line, given the one that is already there on `res`. */
export function mergeHeader(
  { name, value, append }: HeaderLine,
  previous: OutgoingHttpHeader | undefined,
  res?: ServerResponse,
): string | string[] {
  if (!append || previous === undefined) return value
  // A new array, since Node's `appendHeader` would add to one that middleware may share.
  const values = [previous, value].flat().map(String)
  // Node's HTTP/2 throws on a list for many names, and one line means the same.
  return res && isHttp2(res) && name !== 'set-cookie' ? values.join(', ') : values
}

/** Sets an answer's header lines, keeping those that middleware set. */
export function writeHeaders(res: ServerResponse, headers: readonly HeaderLine[]): void {
  for (const line of headers) {
    res.setHeader(line.name, mergeHeader(line, res.getHeader(line.name), res))
  }
}

/** Writes an answer straight to a Node response. `report` gets the error of a stream that fails. */
export function writeAnswer(
  res: ServerResponse & { flush?(): void },
  { status, type, headers, body }: Answer,
  report: (error: Error) => void,
): void {
  res.statusCode = status
  if (type) res.setHeader('content-type', type)
  writeHeaders(res, headers)
  if (body === null) res.end()
  else if (body instanceof ReadableStream) {
    const readable = toReadable(body, res, report)
    readable.pipe(res)
    // Compression middleware adds `flush`, and holds chunks back until it is called.
    if (res.flush) readable.on('data', () => res.flush?.())
  } else {
    res.setHeader('content-length', Buffer.byteLength(body))
    res.end(body)
  }
}

/**
 * A streamed body as a Node stream that ends with `res`. If the source fails, the connection is
 * broken here and `report` is called: hosts and their compressors would hang, or end it cleanly.
 */
export function toReadable(
  body: ReadableStream<Uint8Array>,
  res: ServerResponse,
  report: (error: Error) => void,
): Readable {
  const reader = body.getReader()
  const readable = new Readable({
    read() {
      reader.read().then(
        ({ done, value }) => this.push(done ? null : value),
        (error) => {
          if (isClosed(res)) return
          // Node writes on the next tick, and what was read before the failure should still go.
          // Not `setImmediate`, which a test may have faked.
          scheduler.yield().then(() => {
            breakOff(res)
            report(asError(error))
          })
        },
      )
    },
    destroy(error, done) {
      reader.cancel().catch(ignore)
      done(error)
    },
  })
  // The client of an event stream should not wait for the first event to get the headers.
  res.once('pipe', () => res.flushHeaders())
  if (!isClosed(res)) onClose(res, () => readable.destroy())
  return readable
}
