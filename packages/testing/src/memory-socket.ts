import type { AddressInfo } from 'node:net'
import { Duplex } from 'node:stream'
import { nextTurn } from './real-time.ts'

/** One end of a connection that exists only in memory. Node's HTTP code takes it as a socket. */
export class MemorySocket extends Duplex {
  readonly remoteAddress = '127.0.0.1'
  readonly peer: MemorySocket
  /** Lets the peer write again, once this end's reader has caught up. */
  #resumePeer: (() => void) | undefined
  #sending = Promise.resolve()

  /** Makes both ends; the other is `peer`. `encrypted` is how servers recognise HTTPS. */
  constructor(encrypted: boolean, peer?: MemorySocket) {
    super({ allowHalfOpen: false })
    if (encrypted) Object.assign(this, { encrypted })
    this.peer = peer ?? new MemorySocket(encrypted, this)
  }

  override _read(): void {
    const resume = this.#resumePeer
    this.#resumePeer = undefined
    resume?.()
  }

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    // A turn of the event loop, as on a real socket; otherwise an endless stream would starve timers.
    this.#sending = nextTurn().then(() => {
      const { peer } = this
      if (peer.destroyed) return done()
      if (peer.push(Buffer.concat(chunks.map(({ chunk }) => chunk)))) done()
      else peer.#resumePeer = done
    })
  }

  override _final(done: () => void): void {
    this.peer.push(null)
    done()
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    // The peer still reads what it has been sent, unless it is waiting to write.
    if (this.#resumePeer) this.peer.destroy()
    else this.#sending.then(() => this.peer.push(null))
    done(error)
  }

  address(): AddressInfo {
    return { address: '127.0.0.1', family: 'IPv4', port: 0 }
  }

  setTimeout(): this {
    return this
  }

  setKeepAlive(): this {
    return this
  }

  setNoDelay(): this {
    return this
  }

  ref(): this {
    return this
  }

  unref(): this {
    return this
  }
}
