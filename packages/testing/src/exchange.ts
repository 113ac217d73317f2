import { type Agent, type ClientRequest, type IncomingMessage, request } from 'node:http'
import { pipeline, type Readable } from 'node:stream'
import { constants, createBrotliDecompress, createUnzip } from 'node:zlib'
import type { Payload } from './payload.ts'
import { toWebStream } from './web-stream.ts'

export interface Outgoing {
  url: URL
  method: string
  headers: Headers
  body: Payload['body'] | undefined
  signal: AbortSignal | undefined
}

/** Sends one request through `agent`. `closed` settles once the whole exchange is over. */
export function exchange(
  agent: Agent,
  { url, method, headers, body, signal }: Outgoing,
): { response: Promise<Response>; closed: Promise<void> } {
  signal?.throwIfAborted()
  const fields = Object.fromEntries(headers)
  if (ArrayBuffer.isView(body)) fields['content-length'] ??= `${body.length}`
  else if (body && !fields['content-length']) fields['transfer-encoding'] = 'chunked'
  const req = request(url, { agent, method, headers: fields })

  let incoming: IncomingMessage | undefined
  const abort = () => (incoming ?? req).destroy(signal?.reason)
  signal?.addEventListener('abort', abort)
  const closed = new Promise<void>((resolve) => req.once('close', resolve))
  closed.then(() => signal?.removeEventListener('abort', abort))

  const response = new Promise<Response>((resolve, reject) => {
    req.on('error', (error) => (incoming ? incoming.destroy(error) : reject(error)))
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
  const body = empty ? null : toWebStream(decompress(res), () => res.destroy())
  return new Response(body, { status, statusText, headers })
}

/** Undoes `Content-Encoding`, as `fetch` does. */
function decompress(res: IncomingMessage): Readable {
  const encoding = res.headers['content-encoding']?.toLowerCase() ?? ''
  if (!/^(gzip|deflate|br)$/.test(encoding)) return res
  const decoder =
    encoding === 'br' ? createBrotliDecompress() : createUnzip({ flush: constants.Z_SYNC_FLUSH })
  // The error also reaches `decoder`, and so the reader of the body.
  return pipeline(res, decoder, () => {})
}
