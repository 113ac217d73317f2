import { ignore } from '../../base/maybe-async.ts'
import { ChunkEncoder } from './chunk-encoder.ts'
import { captureContext } from './context.ts'
import type { Opened } from './source.ts'

type Chunk = string | Uint8Array
export type Streamable = ReadableStream<Chunk> | AsyncIterable<Chunk>

/** A streamed body. It is read only on demand, and can be cancelled while a host has it locked. */
export class StreamBody {
  readonly stream: ReadableStream<Uint8Array>
  cancelled = false
  readonly #inContext = captureContext()
  readonly #release: () => Promise<unknown>

  constructor({ read, release }: Opened<Chunk>, signal: AbortSignal | undefined) {
    this.#release = release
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
