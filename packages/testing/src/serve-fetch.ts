import type { IncomingMessage, ServerResponse } from 'node:http'
import { closeIfUnread, nodeReader, writeAnswer } from '@withvars/core/node'
import { linesOf, withHeaders } from './environment.ts'
import { toWebStream } from './web-stream.ts'

export interface FetchApp {
  fetch(request: Request, env: never): Response | Promise<Response>
}

/** The same second argument as @hono/node-server's, which Hono's helpers read. */
interface Env {
  incoming: IncomingMessage
  outgoing: ServerResponse
}

const reader = nodeReader(
  ({ incoming }: Env) => incoming,
  ({ outgoing }) => outgoing,
)

/** Serves a `Request` → `Response` app from Node's HTTP server. */
export function serveFetch(
  app: FetchApp,
  onError: (error: unknown, res: ServerResponse) => void,
): (req: IncomingMessage, res: ServerResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const env = { incoming, outgoing }
    const { method, url = '/' } = incoming
    const origin = `http${'encrypted' in incoming.socket ? 's' : ''}://${incoming.headers.host}`
    // An unread body is thrown away, so that a client still sending it can finish.
    const discard = () => incoming.removeAllListeners('data').resume()
    outgoing.once('finish', discard)
    const sent = reader.headers(env)
    const request = new Request(url[0] === '/' ? origin + url : url, {
      method,
      headers: sent,
      signal: reader.signal(env),
      body: method === 'GET' || method === 'HEAD' ? null : toWebStream(incoming, discard),
      duplex: 'half',
    })
    // A Request's signal follows the given one only while the Request itself is alive.
    outgoing.once('close', () => request)

    const response = await app.fetch(withHeaders(request, sent), env as never)
    const headers = linesOf(response.headers).map(([name, value]) => ({
      name,
      value,
      append: true,
    }))
    const unwanted = method === 'HEAD' || outgoing.destroyed
    if (unwanted) await response.body?.cancel()
    const body = unwanted ? null : response.body
    const answer = { status: response.status, type: undefined, headers, body }
    closeIfUnread(incoming, outgoing)
    writeAnswer(outgoing, answer, (error) => onError(error, outgoing))
  }
}
