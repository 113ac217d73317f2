import { type Agent, ClientRequest, type IncomingMessage, OutgoingMessage } from 'node:http'
import { pipeline } from 'node:stream'
import { urlToHttpOptions } from 'node:url'
import { decompress } from './decompress.ts'
import { linesOf, withHeaders } from './environment.ts'
import { toWebStream } from './web-stream.ts'

export interface Outgoing {
  url: URL
  method: string
  headers: Headers
  body: Uint8Array | AsyncIterable<Uint8Array> | undefined
  signal: AbortSignal | undefined
}

/** Sends one request through `agent`. `closed` settles once the whole exchange is over. */
export function exchange(
  agent: Agent,
  { url, method, headers, body, signal }: Outgoing,
): { response: Promise<Response>; closed: Promise<void> } {
  const fields = Object.fromEntries(linesOf(headers))
  if (ArrayBuffer.isView(body)) fields['content-length'] ??= `${body.length}`
  else if (body && !fields['content-length']) fields['transfer-encoding'] = 'chunked'
  const req = new (ownClientRequest())({ ...urlToHttpOptions(url), agent, method, headers: fields })

  let incoming: IncomingMessage | undefined
  const abort = () => (incoming ?? req).destroy(signal?.reason)
  signal?.addEventListener('abort', abort)
  const closed = new Promise<void>((resolve) => req.once('close', resolve))
  closed.then(() => signal?.removeEventListener('abort', abort))

  const response = new Promise<Response>((resolve, reject) => {
    req.on('error', (error) => (incoming ? incoming.destroy(error) : reject(error)))
    req.once('upgrade', (_res, socket) => {
      socket.destroy()
      reject(new TypeError('The server switched protocols. Use startServer and a WebSocket client'))
    })
    req.once('response', (res) => {
      incoming = res
      try {
        resolve(toResponse(res, method))
      } catch (error) {
        req.destroy()
        reject(error)
      }
    })
  })
  write(req, body)
  return { response, closed }
}

/** Node's own class. nock and msw wrap it to catch the app's outgoing calls, which these are not. */
function ownClientRequest(prototype: object = ClientRequest.prototype): typeof ClientRequest {
  const parent = Object.getPrototypeOf(prototype)
  const isOwn = parent === OutgoingMessage.prototype
  return isOwn ? (prototype.constructor as typeof ClientRequest) : ownClientRequest(parent)
}

function write(req: ClientRequest, body: Outgoing['body']): void {
  if (!body || ArrayBuffer.isView(body)) req.end(body)
  else {
    req.flushHeaders()
    pipeline(body, req, (error) => error && req.destroy(error))
  }
}

function toResponse(res: IncomingMessage, method: string): Response {
  const { statusCode: status = 0, statusMessage: statusText, rawHeaders } = res
  const headers: [string, string][] = []
  for (let at = 0; at < rawHeaders.length; at += 2) {
    headers.push(rawHeaders.slice(at, at + 2) as [string, string])
  }
  const empty = method === 'HEAD' || status === 204 || status === 205 || status === 304
  if (empty) res.resume()
  const decoded = !empty && decompress(res, res.headers['content-encoding'])
  const body = decoded ? toWebStream(decoded, () => res.destroy()) : null
  return withHeaders(new Response(body, { status, statusText, headers }), headers)
}
