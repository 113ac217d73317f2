// What becomes of a Node response's connection. Only types are imported, so any runtime can load it.
import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'

/** How long a client has to take the end of a response before it is cut off, in milliseconds. */
const HANG_UP_AFTER = 5000

export function isHttp2(res: ServerResponse): boolean {
  return res.req?.httpVersionMajor === 2
}

function http2StreamOf(res: ServerResponse): Http2ServerResponse['stream'] | undefined {
  return (res as unknown as Partial<Http2ServerResponse>).stream
}

export function isClosed(res: ServerResponse): boolean {
  // Over HTTP/2 the socket outlives the request. A serverless host may have no socket at all.
  const stream = http2StreamOf(res)
  return Boolean(res.destroyed || stream?.destroyed || stream?.closed || res.req?.socket?.destroyed)
}

/** `writableFinished` alone is also true of an HTTP/2 stream that the client has reset. */
function isSent(res: ServerResponse): boolean {
  return res.writableEnded && res.writableFinished
}

/** A response gets one listener, since Node warns of more than ten and middleware adds its own. */
const closeListeners = new WeakMap<ServerResponse, (() => void)[]>()

/** The request's own `close` event will not do: it also fires when its body has merely been read. */
export function onClose(res: ServerResponse, listener: () => void): void {
  const earlier = closeListeners.get(res)
  if (isClosed(res)) listener()
  else if (earlier) earlier.push(listener)
  else {
    const listeners = [listener]
    const callAll = () => {
      for (const each of listeners.splice(0)) each()
    }
    closeListeners.set(res.once('close', callAll), listeners)
    // A pipelined response that waits for its turn has no socket, and is not told when that closes.
    const shared = res.socket ? undefined : res.req?.socket
    if (!shared?.once) return
    shared.once('close', callAll)
    res.once('socket', () => shared.off('close', callAll))
  }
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

/** Aborts `controller` if the connection closes before the response has been sent. */
export function abortOnClose(res: ServerResponse, controller: AbortController): AbortSignal {
  onClose(res, () => isSent(res) || controller.abort())
  return controller.signal
}

/** Settles when the response has been sent, or never can be. */
export function untilSent(res: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    if (isSent(res)) resolve()
    // A serverless host's response finishes, but never closes.
    else onClose(res.once('finish', resolve), resolve)
  })
}

/** Closes the connection after this response. Kept alive, it would hold up `server.close()`. */
export function hangUp(res: ServerResponse): void {
  const { socket } = res.req
  const stream = http2StreamOf(res)
  // The session's other requests still run to their end.
  stream?.session?.close()
  const timer = setTimeout(() => res.destroy(), HANG_UP_AFTER)
  untilSent(res).then(() => {
    clearTimeout(timer)
    if (!stream) socket.end?.(() => socket.destroy())
  })
}

/** The testing kit puts a function under this key on a response, to hear of work that follows it. */
const WAIT_UNTIL = Symbol.for('withvars.waitUntil')

export function tellTestingKit(res: ServerResponse | undefined, work: Promise<unknown>): void {
  Object(res)[WAIT_UNTIL]?.(work)
}
