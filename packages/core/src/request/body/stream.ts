// A request body as a stream, which holds no more than the chunk that is being read.
import { HttpError } from '../../base/http-error.ts'
import type { Body } from './body.ts'
import { cutOff, tooLarge } from './collect.ts'
import type { BodySource } from './host-body.ts'
import { inflating } from './inflate-stream.ts'

/** `media` is the type that it must have, such as `image/png` or `image/*`. */
export async function openStream(body: Body, media = '*/*'): Promise<ReadableStream<Uint8Array>> {
  const sent = body.type.media
  const fits =
    media === '*/*' || (media.endsWith('/*') ? sent.startsWith(media.slice(0, -1)) : sent === media)
  if (!fits) throw body.wrongType(media)

  const source = body.wire.take()
  if (!source) return toStream(ofBytes(await body.bytes()))
  const { encoding, limit: wireLimit } = body.wire
  const { limit } = body
  return toStream(
    limited(encoding ? inflating(limited(source, wireLimit), encoding) : source, limit),
  )
}

function ofBytes(bytes: Uint8Array): BodySource {
  const chunks = bytes.length > 0 ? [bytes] : []
  return { read: async () => chunks.pop(), stop() {} }
}

function limited(source: BodySource, limit: number): BodySource {
  let size = 0
  async function read(): Promise<Uint8Array | undefined> {
    const chunk = await source.read()
    size += chunk?.length ?? 0
    if (size > limit) throw tooLarge()
    return chunk
  }
  return { ...source, read }
}

function toStream(source: BodySource): ReadableStream<Uint8Array> {
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const chunk = await source.read()
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    } catch (error) {
      source.stop()
      throw error instanceof HttpError ? error : cutOff(error)
    }
  }
  return new ReadableStream({ pull, cancel: () => source.stop() }, { highWaterMark: 0 })
}
