import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'

export function isHttp2(res: ServerResponse): boolean {
  return res.req?.httpVersionMajor === 2
}

export function isClosed(res: ServerResponse): boolean {
  // Over HTTP/2 the socket outlives the request. A serverless host may have no socket at all.
  const { stream } = res as unknown as Partial<Http2ServerResponse>
  return Boolean(res.destroyed || stream?.destroyed || stream?.closed || res.req?.socket?.destroyed)
}

/** Ends an answer so that the client can tell that it is incomplete. */
export function breakOff(res: ServerResponse): void {
  // With no error, an HTTP/2 stream closes as a success.
  res.destroy(isHttp2(res) ? prematureClose() : undefined)
}

/** Hosts know this code as a connection that ended early, and not as a fault of its own. */
function prematureClose(): Error {
  return Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' })
}

/** The request's own `close` event also fires when its body has merely been read. */
export function signalOf(res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  // `writableFinished` alone is also true of an HTTP/2 stream that the client has reset.
  const onClose = () => (res.writableEnded && res.writableFinished) || controller.abort()
  if (isClosed(res)) onClose()
  else res.once('close', onClose)
  return controller.signal
}
