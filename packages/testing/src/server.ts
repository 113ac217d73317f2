import { once } from 'node:events'
import * as http from 'node:http'
import * as https from 'node:https'
import type { AddressInfo } from 'node:net'
import { createCertificate } from './certificate.ts'
import { type Client, clientFor } from './client.ts'
import { Connections } from './connections.ts'
import { GRACE_PERIOD, withinGrace } from './real-time.ts'
import { Session, type Transport } from './session.ts'
import { attach, type Target } from './target.ts'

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
  /** Breaks every open connection, running requests included, and goes on listening. */
  closeConnections(): void
  /** Lets running requests finish, within the grace period, then ends every connection. */
  close(): Promise<void>
}

/**
 * Serves `target` on a free port of 127.0.0.1.
 *
 * @example
 * await using server = await startServer(app)
 * const response = await fetch(new URL('/users', server.url))
 */
export async function startServer(target: Target, options: ServerOptions = {}): Promise<Server> {
  const tls = options.tls ? await createCertificate() : undefined
  const connections = new Connections()
  const { ServerResponse } = connections
  const server = tls
    ? https.createServer({ ...tls, ServerResponse })
    : http.createServer({ ServerResponse })
  server.on('connection', (socket) => connections.add(socket))
  const untilIdle = attach(server, target, answerWith500)
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const url = `http${tls ? 's' : ''}://127.0.0.1:${(server.address() as AddressInfo).port}`
  const session = new Session(socketTransport(url, tls?.cert))

  function closeConnections(): void {
    // The client's too, or its next request could take one that it has not yet seen close.
    session.transport.destroy()
    connections.destroy()
  }

  async function shutDown(): Promise<void> {
    const closed = once(server, 'close')
    const stopListening = () => server.listening && server.close()
    // The client goes first, since a call that it has just made may not have connected yet.
    const drained = session
      .finish()
      .then(stopListening)
      .then(() => connections.idle())
      .then(untilIdle)
    await withinGrace(options.gracePeriod ?? GRACE_PERIOD, drained)
    stopListening()
    closeConnections()
    await closed
  }

  let closing: Promise<void> | undefined
  const close = () => (closing ??= shutDown())
  return {
    url,
    client: clientFor(session, untilIdle),
    certificate: tls?.cert,
    closeConnections,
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
