import { check } from '../../base/check.ts'

export interface Encoder {
  /** The bytes that may be sent now. */
  encode(chunk: unknown): Uint8Array
  /** The bytes that were held back, if any. */
  flush(): Uint8Array | undefined
}

/** Turns a stream's chunks into bytes. Text may be cut anywhere, even inside a surrogate pair. */
export class ChunkEncoder implements Encoder {
  readonly #encoder = new TextEncoder()
  /** A high surrogate that ended the last chunk. */
  #held = ''

  encode(chunk: unknown): Uint8Array {
    if (typeof chunk === 'string') {
      const text = this.#held + chunk
      this.#held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
      return this.#encoder.encode(this.#held ? text.slice(0, -1) : text)
    }
    check(ArrayBuffer.isView(chunk), "A stream's chunks must be strings or Uint8Arrays")
    const rest = this.flush()
    return rest ? Uint8Array.from([...rest, ...(chunk as Uint8Array)]) : (chunk as Uint8Array)
  }

  /** A half pair that nothing completed, as U+FFFD. */
  flush(): Uint8Array | undefined {
    const held = this.#held
    this.#held = ''
    return held ? this.#encoder.encode(held) : undefined
  }
}
