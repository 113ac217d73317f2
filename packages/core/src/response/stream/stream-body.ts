import { ignore } from '../../base/maybe-async.ts'
import { ChunkEncoder, type Encoder } from './chunk-encoder.ts'
import { captureContext } from './context.ts'
import type { Opened } from './source.ts'

type Chunk = string | Uint8Array
export type Streamable = ReadableStream<Chunk> | AsyncIterable<Chunk>

/** A streamed body. It is read only on demand, and can be cancelled while a host has it locked. */
export class StreamBody {
  readonly stream: ReadableStream<Uint8Array>
  /** Settles when no more will be read. It rejects if the source failed. */
  readonly finished: Promise<void>
  /** The stream ends with this promise, or breaks with its error. A resource puts its closing here. */
  closed: Promise<void>
  /** What it holds back is sent after `closed`. */
  encoder: Encoder = new ChunkEncoder()
  /** Whether the host has read as far as `closed` and has not left, and so hears of its error. */
  isAwaited = false
  /** The source's clean-up. It is set once the stream has stopped short of the source's end. */
  released: Promise<unknown> | undefined
  #isFinished = false
  #settle: (failure?: Promise<never>) => void = ignore
  #controller!: ReadableStreamDefaultController<Uint8Array>
  readonly #inContext = captureContext()
  readonly #release: () => Promise<unknown>

  constructor({ read, release }: Opened<Chunk>, signal: AbortSignal | undefined) {
    this.#release = release
    this.closed = this.finished = new Promise((resolve) => {
      this.#settle = resolve
    })
    const cancel = () => this.cancel()
    const stopListening = () => signal?.removeEventListener('abort', cancel)
    this.finished.then(stopListening, stopListening)

    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
      try {
        const { done, value } = this.released ? {} : await this.#inContext(read)
        // A source that ends because it was cancelled is not complete.
        if (this.released) throw signal?.reason
        if (!done) return controller.enqueue(this.encoder.encode(value))
        this.#isFinished = true
        this.#settle()
      } catch (error) {
        if (this.released) throw error
        this.#stop(Promise.reject(error))
      }
      this.isAwaited = true
      await this.closed
      const rest = this.encoder.flush()
      if (rest) controller.enqueue(rest)
      controller.close()
    }
    const start = (controller: ReadableStreamDefaultController<Uint8Array>) => {
      this.#controller = controller
    }
    const leave = () => {
      this.isAwaited = false
      cancel()
    }
    this.stream = new ReadableStream({ start, pull, cancel: leave }, { highWaterMark: 0 })
    if (signal?.aborted) cancel()
    else signal?.addEventListener('abort', cancel)
  }

  /** Stops reading, and runs the source's clean-up. It does nothing once the stream has finished. */
  cancel(): void {
    if (!this.#isFinished) this.#stop()
  }

  /** As `cancel`, but the client sees a stream that ended normally. */
  end(): void {
    if (!this.#isFinished) this.#controller.close()
    this.cancel()
  }

  #stop(failure?: Promise<never>): void {
    this.#isFinished = true
    this.released = this.#inContext(this.#release).catch(ignore)
    this.#settle(failure)
  }
}
