import { Agent, createServer } from 'node:http'
import { MemorySocket } from './memory-socket.ts'
import type { Transport } from './session.ts'
import { attach, type Target } from './target.ts'

/** Connects Node's HTTP client to Node's HTTP server in memory. Every URL leads to `target`. */
export function memoryTransport(target: Target): {
  transport: Transport
  untilIdle(): Promise<void>
} {
  const server = createServer()
  // The client's end of the connection fails with the error itself, stack and all.
  const untilIdle = attach(server, target, (error, res) =>
    (res.req.socket as unknown as MemorySocket).peer.destroy(error as Error),
  )

  function createAgent(protocol: string, defaultPort: number): Agent {
    const createConnection = () => {
      const socket = new MemorySocket(protocol === 'https:')
      server.emit('connection', socket.peer)
      return socket
    }
    return Object.assign(new Agent({ keepAlive: true }), {
      protocol,
      defaultPort,
      createConnection,
    })
  }

  const plain = createAgent('http:', 80)
  const secure = createAgent('https:', 443)
  const transport: Transport = {
    origin: 'http://localhost',
    agentFor: (url) => (url.protocol === 'https:' ? secure : plain),
    destroy() {
      plain.destroy()
      secure.destroy()
    },
  }
  return { transport, untilIdle }
}
