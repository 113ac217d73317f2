/**
 * Holds back the byte that completes a `Content-Length`. A client takes the response for a success
 * as soon as it has that byte, whatever happens to the connection next.
 */
export class LastByte {
  held: Uint8Array | undefined
  #left: number | undefined
  readonly #length: () => number

  /** `length` is asked at the first chunk, since middleware may set it until then. NaN is none. */
  constructor(length: () => number) {
    this.#length = length
  }

  /** Gives what may be sent now. */
  pass(chunk: Uint8Array): Uint8Array {
    if (chunk.byteLength === 0) return chunk
    this.#left = (this.#left ?? this.#length()) - chunk.byteLength
    if (this.#left !== 0 && !this.held) return chunk
    const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    const { held } = this
    this.held = held ? undefined : bytes.slice(-1)
    // A source that runs past its length must not be buffered.
    return held ? Uint8Array.from([...held, ...bytes]) : bytes.subarray(0, -1)
  }
}
