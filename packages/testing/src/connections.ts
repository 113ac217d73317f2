import { type IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'

/**
 * A server's sockets and running requests. Node's own list leaves out upgraded sockets and
 * unfinished TLS handshakes, and counts a connection that has sent nothing as busy.
 */
export class Connections {
  readonly #sockets = new Set<Duplex>()
  readonly #running = new Set<Promise<unknown>>()

  /** For the server's options. It sees every request, whichever event that is given to. */
  readonly ServerResponse: typeof ServerResponse

  constructor() {
    const running = this.#running
    this.ServerResponse = class<Request extends IncomingMessage> extends ServerResponse<Request> {
      constructor(...args: [Request]) {
        super(...args)
        const over = new Promise((resolve) => this.once('close', resolve))
        running.add(over)
        over.then(() => running.delete(over))
      }
    }
  }

  add(socket: Duplex): void {
    this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)))
  }

  /** Settles when no request is running. */
  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running)
  }

  destroy(): void {
    for (const socket of this.#sockets) socket.destroy()
  }
}
