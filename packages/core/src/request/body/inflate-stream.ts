import { ignore } from '../../base/maybe-async.ts'
import type { BodySource } from './host-body.ts'
import { checkEncoding, decompressorFor, SLICE } from './inflate.ts'

type Read = BodySource['read']

/** Undoes a `Content-Encoding` as the body is read, unless the host has. */
export function inflating(source: BodySource, encoding: string): BodySource {
  // An unknown encoding is refused at once, unless the framework may have undone it already.
  if (!source.isInflated) checkEncoding(encoding)
  let readNext: Read | undefined

  async function read(): Promise<Uint8Array | undefined> {
    if (readNext) return readNext()
    const first = await source.read()
    if (!first || source.isInflated?.(first)) {
      readNext = () => source.read()
      return first
    }
    checkEncoding(encoding)
    readNext = readerThrough(decompressorFor(encoding, first), slicesOf(source, first))
    return readNext()
  }
  return { read, stop: () => source.stop() }
}

async function* slicesOf(source: BodySource, first: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let chunk: Uint8Array | undefined = first; chunk; chunk = await source.read()) {
    for (let at = 0; at < chunk.length; at += SLICE) yield chunk.subarray(at, at + SLICE)
  }
}

/** Not `pipeThrough`, which on Node reads thousands of chunks ahead. Input goes in only while output is awaited. */
function readerThrough(
  { readable, writable }: DecompressionStream,
  input: AsyncGenerator<Uint8Array>,
): Read {
  const [reader, writer] = [readable.getReader(), writable.getWriter()]
  let feeding: Promise<void> | undefined
  let hasEnded = false

  async function feed(): Promise<void> {
    const { done, value } = await input.next()
    hasEnded = done === true
    await (done ? writer.close() : writer.write(value as Uint8Array<ArrayBuffer>))
    feeding = undefined
  }

  return async () => {
    const output = reader.read()
    while (!hasEnded) {
      feeding ??= feed()
      // It may fail between two reads, and the next one reports that.
      feeding.catch(ignore)
      if (await Promise.race([output, feeding])) break
    }
    return (await output).value
  }
}
