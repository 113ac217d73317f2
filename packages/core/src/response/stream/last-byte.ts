import type { Encoder } from './chunk-encoder.ts'

/**
 * Holds back the byte that completes a `Content-Length`. A client takes the response for a success
 * as soon as it has that byte, whatever happens to the connection next.
 *
 * `length` is asked at the first chunk, since middleware may set it until then. NaN is none.
 */
export function holdLastByte(encoder: Encoder, length: () => number): Encoder {
  let left: number | undefined
  let held: number[] = []
  const afterHeld = (bytes: Iterable<number> = []) => Uint8Array.from([...held.splice(0), ...bytes])
  return {
    encode(given) {
      const chunk = encoder.encode(given)
      if (chunk.byteLength === 0) return chunk
      const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
      left = (left ?? length()) - bytes.length
      // A source that runs past its length must not be buffered.
      if (held.length > 0) return afterHeld(bytes)
      if (left !== 0) return chunk
      held = [...bytes.subarray(-1)]
      return bytes.subarray(0, -1)
    },
    flush() {
      const rest = encoder.flush()
      return held.length > 0 ? afterHeld(rest) : rest
    },
  }
}
