import { check } from '../base/check.ts'
import { ignore } from '../base/maybe-async.ts'
import { ChunkEncoder } from './chunk-encoder.ts'
import { captureContext } from './context.ts'

type Chunk = string | Uint8Array
export type Streamable = ReadableStream<Chunk> | AsyncIterable<Chunk>

/** The part of a Node stream that its async iterator does not cover. */
interface NodeStream {
  on?(event: 'error', listener: () => void): void
  destroy?(): void
}

/** A streamed body. It is read only on demand, and can be cancelled while a host has it locked. */
export class StreamBody {
  readonly stream: ReadableStream<Uint8Array>
  cancelled = false
  readonly #inContext = captureContext()
  #release: () => Promise<unknown>

  constructor(source: Streamable, signal: AbortSignal | undefined) {
    let read: () => Promise<{ done?: boolean | undefined; value?: Chunk | undefined }>
    if ('getReader' in Object(source)) {
      const reader = (source as ReadableStream<Chunk>).getReader()
      read = () => reader.read()
      this.#release = () => reader.cancel()
    } else {
      check(source?.[Symbol.asyncIterator], 'res.stream() takes a ReadableStream or AsyncIterable')
      const iterator = source[Symbol.asyncIterator]()
      const node = source as NodeStream
      // Unheard, an error before the first read would end the process. That read still reports it.
      node.on?.('error', ignore)
      read = () => iterator.next()
      this.#release = async () => {
        // An iterator's `return` waits behind a pending read, which an idle stream never ends.
        node.destroy?.()
        await iterator.return?.()
      }
    }

    const onAbort = () => this.cancel()
    if (signal?.aborted) onAbort()
    else signal?.addEventListener('abort', onAbort)

    const encoder = new ChunkEncoder()
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
      try {
        const { done, value } = await this.#inContext(read)
        // A source that ends because it was cancelled is not complete.
        if (this.cancelled) throw signal?.reason
        if (done) {
          signal?.removeEventListener('abort', onAbort)
          const rest = encoder.flush()
          if (rest) controller.enqueue(rest)
          return controller.close()
        }
        controller.enqueue(encoder.encode(value))
      } catch (error) {
        this.cancel()
        controller.error(error)
      }
    }
    this.stream = new ReadableStream({ pull, cancel: onAbort }, { highWaterMark: 0 })
  }

  /** Runs the source's clean-up, once. */
  cancel(): void {
    if (!this.cancelled) this.#inContext(this.#release).catch(ignore)
    this.cancelled = true
  }
}
