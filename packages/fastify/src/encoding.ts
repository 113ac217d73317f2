// Fastify inflates nothing itself, but a `preParsing` hook or a parser may have. That is known by
// comparing the bytes that came out with those that the client sent.
import type { FastifyRequest } from 'fastify'
import { payloadOf } from './internals.ts'

const SAMPLE = 64

interface Sent {
  start: Buffer
  length: number
}

const watched = new WeakMap<FastifyRequest, Sent>()

/** An `onRequest` hook that notes what the client sends, if that is encoded. */
export function watchEncoded(request: FastifyRequest, _reply: unknown, done: () => void): void {
  const { raw } = request
  if (raw.headers['content-encoding'] && !raw.readableDidRead) {
    const sent: Sent = { start: Buffer.alloc(0), length: 0 }
    watched.set(request, sent)
    const { emit } = raw
    // A `data` listener would start the flow before any hook has asked for it.
    raw.emit = (...args: unknown[]) => {
      const [event, chunk] = args
      if (event === 'data' && chunk instanceof Uint8Array) {
        if (sent.length < SAMPLE) sent.start = Buffer.concat([sent.start, chunk.slice(0, SAMPLE)])
        sent.length += chunk.length
      }
      return Reflect.apply(emit, raw, args)
    }
  }
  done()
}

export function isInflated(request: FastifyRequest, bytes: Uint8Array): boolean {
  const sent = watched.get(request)
  if (sent) {
    const sameStart = sent.start.subarray(0, SAMPLE).equals(bytes.subarray(0, SAMPLE))
    return bytes.length !== sent.length || !sameStart
  }
  // Under `withVars`, Fastify's parser has read it all before any code of ours could watch.
  const { 'content-length': declared, 'content-encoding': encoding = '' } = request.raw.headers
  const length = declared ?? Object(payloadOf(request)).receivedEncodedLength ?? bytes.length
  if (Number(length) !== bytes.length) return true
  return /gzip$/i.test(encoding) && !(bytes[0] === 0x1f && bytes[1] === 0x8b)
}

/** As `isInflated`, from the first chunk alone. */
export function startsOtherwise(request: FastifyRequest, first: Uint8Array): boolean {
  const start = watched.get(request)?.start ?? Buffer.alloc(0)
  const length = Math.min(start.length, first.length, SAMPLE)
  return !start.subarray(0, length).equals(first.subarray(0, length))
}
