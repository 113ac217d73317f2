import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'

/** How long a client may go on sending after its response, in milliseconds. The manual allows 5,000. */
const LINGER = 4000

const watched = new WeakSet<IncomingMessage>()

/**
 * Closes the connection of a client that is still sending a while after its response has gone. To
 * close at once could lose it that response. A request whose body has all arrived is left alone.
 */
export function closeIfUnread(req: IncomingMessage, res: ServerResponse): void {
  if (!isStillSending(req) || watched.has(req)) return
  watched.add(req)
  if (res.writableFinished) linger(req, res)
  // Over HTTP/2 the response says that it has finished only once the upload has too.
  else (http2StreamOf(req) ?? res).once('finish', () => linger(req, res))
}

function isStillSending(req: IncomingMessage): boolean {
  // An injected request has no such field, and no connection to close.
  if (req.complete !== false) return false
  const stream = http2StreamOf(req)
  if (stream) return !stream.endAfterHeaders
  return 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0
}

function linger(req: IncomingMessage, res: ServerResponse): void {
  const connection = http2StreamOf(req) ?? req.socket
  if (!isStillSending(req) || !connection?.once || connection.destroyed) return

  const timer = setTimeout(() => {
    forget()
    // The app may have accepted an upload early, and be reading it through the framework.
    const isRead = req.listenerCount('data') + req.listenerCount('readable') > 0
    if (isStillSending(req) && (res.statusCode >= 400 || !isRead)) connection.destroy()
  }, LINGER).unref()
  function forget(): void {
    clearTimeout(timer)
    req.off('end', forget)
    connection.off('close', forget)
  }
  req.once('end', forget)
  connection.once('close', forget)
}

function http2StreamOf(req: object): Http2ServerRequest['stream'] | undefined {
  const { httpVersionMajor, stream } = req as Http2ServerRequest
  return httpVersionMajor === 2 ? stream : undefined
}
