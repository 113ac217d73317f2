import { HttpError } from '../../base/http-error.ts'
import { ignore } from '../../base/maybe-async.ts'

export function tooLarge(): HttpError {
  return new HttpError(413, 'The body is larger than the limit')
}

/** The 400 for a body whose stream failed. */
export function cutOff(cause?: unknown): HttpError {
  return new HttpError(400, 'The body was cut off or is corrupt', { cause })
}

/** Gathers chunks in one doubling buffer, since a list of tiny ones would cost far more memory. */
export class Collector {
  #buffer: Uint8Array | undefined
  #size = 0
  readonly #limit: number

  constructor(limit: number) {
    this.#limit = limit
  }

  /** Returns false, keeping nothing, if `chunk` would pass the limit. */
  add(chunk: Uint8Array): boolean {
    const size = this.#size + chunk.length
    if (size > this.#limit) return false
    if (!this.#buffer) this.#buffer = chunk
    else {
      if (size > this.#buffer.length) {
        const larger = new Uint8Array(Math.min(size * 2, this.#limit))
        larger.set(this.bytes)
        this.#buffer = larger
      }
      this.#buffer.set(chunk, this.#size)
    }
    this.#size = size
    return true
  }

  get bytes(): Uint8Array {
    const buffer = this.#buffer ?? new Uint8Array()
    return buffer.length === this.#size ? buffer : buffer.subarray(0, this.#size)
  }
}

/** Reads a web stream whole. Rejects with a 413 past `limit`, or a 400 if the stream fails. */
export async function collect(
  stream: ReadableStream<Uint8Array> | null,
  limit: number,
): Promise<Uint8Array> {
  const collector = new Collector(limit)
  const reader = stream?.getReader()
  while (reader) {
    const { done, value } = await reader.read().catch((cause) => Promise.reject(cutOff(cause)))
    if (done) break
    if (collector.add(value)) continue
    reader.cancel().catch(ignore)
    throw tooLarge()
  }
  return collector.bytes
}
