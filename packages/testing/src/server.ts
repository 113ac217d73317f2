import { once } from 'node:events'
import * as http from 'node:http'
import * as https from 'node:https'
import type { AddressInfo, Socket } from 'node:net'
import { createCertificate } from './certificate.ts'
import { type Client, clientFor } from './client.ts'
import { GRACE_PERIOD, withinGrace } from './grace.ts'
import { Session, type Transport } from './session.ts'
import { type Target, toListener } from './target.ts'

interface ServerOptions {
  /** Serve HTTPS, with a certificate made for this server alone. */
  tls?: boolean | undefined
  /** How long `close()` lets running requests go on, in milliseconds. Default: 2000. */
  gracePeriod?: number | undefined
}

/** A running test server. */
export interface Server extends AsyncDisposable {
  /** The origin, such as `https://127.0.0.1:49152`. */
  url: string
  /** A client for this server, which trusts its certificate. */
  client: Client
  /** The certificate as PEM, for another client's `ca` option. Only with `tls`. */
  certificate: string | undefined
  /** Lets running requests finish, then ends whatever is still open after the grace period. */
  close(): Promise<void>
}

/** Serves `target` on a free port of 127.0.0.1. */
export async function startServer(target: Target, options: ServerOptions = {}): Promise<Server> {
  const listener = toListener(target, answerWith500)
  const tls = options.tls ? await createCertificate() : undefined
  const server = tls ? https.createServer(tls, listener) : http.createServer(listener)

  // Node's own list leaves out upgraded sockets and unfinished TLS handshakes.
  const sockets = new Set<Socket>()
  server.on('connection', (socket: Socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)))
  })
  // A kept-alive connection that goes idle while the server closes would wait out the grace period.
  server.on('request', (_req, res: http.ServerResponse) => {
    res.once('close', () => server.listening || server.closeIdleConnections())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const url = `http${tls ? 's' : ''}://127.0.0.1:${(server.address() as AddressInfo).port}`
  const session = new Session(socketTransport(url, tls?.cert))

  async function shutDown(): Promise<void> {
    const closed = once(server, 'close')
    const stopListening = () => server.listening && server.close()
    // The client goes first, since a call that it has just made may not have connected yet.
    const drained = session.finish().then(stopListening)
    await withinGrace(options.gracePeriod ?? GRACE_PERIOD, Promise.all([drained, closed]))
    stopListening()
    session.transport.destroy()
    for (const socket of sockets) socket.destroy()
    await closed
  }

  let closing: Promise<void> | undefined
  const close = () => (closing ??= shutDown())
  return {
    url,
    client: clientFor(session),
    certificate: tls?.cert,
    close,
    [Symbol.asyncDispose]: close,
  }
}

function socketTransport(origin: string, ca: string | undefined): Transport {
  const agent = ca ? new https.Agent({ keepAlive: true, ca }) : new http.Agent({ keepAlive: true })
  return {
    origin,
    agentFor(url) {
      if (url.origin === origin) return agent
      throw new TypeError(`This client reaches only ${origin}, not ${url.origin}. Pass a path`)
    },
    destroy: () => agent.destroy(),
  }
}

function answerWith500(error: unknown, res: http.ServerResponse): void {
  console.error(error)
  if (res.headersSent) res.destroy()
  else res.writeHead(500, { 'content-type': 'text/plain' }).end('Internal Server Error')
}
