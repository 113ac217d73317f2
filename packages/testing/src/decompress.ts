import { finished, pipeline, type Readable, Transform } from 'node:stream'
import * as zlib from 'node:zlib'

const MAX_CODINGS = 5

// As in browsers, data that is empty or stops short is no error.
const lenient = (flush: number) => ({ flush, finishFlush: flush })
const ZLIB = lenient(zlib.constants.Z_SYNC_FLUSH)

/** Undoes a `Content-Encoding` as `fetch` does, which leaves all of it if one coding is unknown. */
export function decompress(body: Readable, encoding = ''): Readable {
  const codings = encoding.toLowerCase().split(',').reverse()
  if (codings.length > MAX_CODINGS) {
    throw new TypeError(`The response has more than ${MAX_CODINGS} content encodings`)
  }
  const decoders = codings.map((coding) => decoderFor(coding.trim()))
  if (!decoders.every((decoder) => decoder !== undefined)) return body
  // An error also reaches the last stream, and so the reader of the body.
  return decoders.reduce((source, decoder) => pipeline(source, decoder, () => {}), body)
}

function decoderFor(coding: string): Transform | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.createGunzip(ZLIB)
  if (coding === 'deflate') return createAnyInflate()
  const { BROTLI_OPERATION_FLUSH, ZSTD_e_flush } = zlib.constants
  if (coding === 'br') return zlib.createBrotliDecompress(lenient(BROTLI_OPERATION_FLUSH))
  // Node 20 has no zstd.
  return coding === 'zstd' ? zlib.createZstdDecompress?.(lenient(ZSTD_e_flush)) : undefined
}

/** "deflate" comes with or without its zlib wrapper, and the first byte tells which. */
function createAnyInflate(): Transform {
  let inflate: Transform | undefined
  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      inflate ??= (((chunk[0] ?? 0) & 15) === 8 ? zlib.createInflate : zlib.createInflateRaw)(ZLIB)
        .on('data', (data) => this.push(data))
        .on('error', (error) => this.destroy(error))
      inflate.write(chunk, done)
    },
    flush(done) {
      if (inflate) finished(inflate.end(), done)
      else done()
    },
  })
}
