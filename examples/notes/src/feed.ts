import { EventEmitter, once } from 'node:events'

export interface Change {
  id: number
  event: 'saved' | 'deleted'
  data: { id: string }
}

const KEPT = 1000

/** The latest changes, so that a client that reconnects can catch up. */
export class Feed {
  readonly #changes: Change[] = []
  readonly #emitter = new EventEmitter().setMaxListeners(0)
  #lastId = 0

  add(event: Change['event'], data: Change['data']): void {
    this.#changes.push({ id: ++this.#lastId, event, data })
    if (this.#changes.length > KEPT) this.#changes.shift()
    this.#emitter.emit('added')
  }

  /** The changes after the one with this id, or else from now on, until `signal` aborts. */
  async *follow(after = this.#lastId, signal?: AbortSignal): AsyncGenerator<Change> {
    // A client may bring an id from before a restart.
    let seen = Math.min(after, this.#lastId)
    while (true) {
      const next = this.#changes.find(({ id }) => id > seen)
      if (!next) await once(this.#emitter, 'added', { signal })
      else {
        seen = next.id
        yield next
      }
    }
  }
}
