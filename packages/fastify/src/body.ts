import type { Readable } from 'node:stream'
import {
  type BodySource,
  cutOff,
  type HostBody,
  type Origin,
  type Preview,
  previewBody,
} from '@withvars/core/adapter'
import { isCancelled, readBody, streamBody } from '@withvars/core/node'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isInflated, startsOtherwise } from './encoding.ts'
import { factsOf } from './internals.ts'
import { attachedForm, canBeMultipart, isMultipart, markMultipart } from './multipart.ts'
import { peek } from './peek.ts'

/** The key in a mounted route's `config` for its `BodySettings`. */
export const BODY: unique symbol = Symbol('withvars.body')

interface BodySettings {
  /** The `bodyLimit` option. */
  limit: number | undefined
  /** The route's body var. */
  declared: Origin | undefined
}

function settingsOf(request: FastifyRequest): BodySettings {
  return factsOf(request).config[BODY] as BodySettings
}

/** What `parse` leaves for the handler, unless that is just the untouched request. */
interface Parsed {
  /** The request's stream, or the one that a `preParsing` hook put in its place. */
  payload: Readable
  preview?: Preview
}

const parsed = new WeakMap<FastifyRequest, Parsed>()

/**
 * The content-type parser of mounted routes. It leaves the body for the handler's own readers, and
 * reads ahead only for hooks or a schema that will look at `request.body`, and never for a stream.
 */
export function parse(
  request: FastifyRequest,
  payload: Readable,
  done: (error: null, body?: unknown) => void,
): void {
  keepPayload(request, payload)
  if (canBeMultipart(request) && !settingsOf(request).declared) markMultipart(request)
  if (!factsOf(request).inspectsBody || settingsOf(request).declared?.in === 'request') done(null)
  else {
    readAhead(request, payload).then((preview) => {
      parsed.set(request, { payload, preview })
      const { value } = preview
      done(null, value instanceof Uint8Array ? Buffer.from(value) : value)
    })
  }
}

/** Makes `payload` the stream that the handler's readers get. */
export function keepPayload(request: FastifyRequest, payload: Readable): void {
  if (payload === request.raw) return
  // Unheard, an error would end the process. A later read still reports it.
  payload.on('error', () => {})
  parsed.set(request, { payload })
}

export function isStream(value: unknown): value is Readable {
  return typeof Object(value).pipe === 'function'
}

/** Whether `request.body` is what `parse` read ahead, and not the work of a parser of the app's. */
export function isPreviewed(request: FastifyRequest): boolean {
  return parsed.get(request)?.preview !== undefined
}

function readAhead(request: FastifyRequest, payload: Readable): Promise<Preview> {
  return previewBody({
    header: (name) => request.raw.headers[name] as string | undefined,
    limit: settingsOf(request).limit ?? factsOf(request).bodyLimit,
    async read(limit) {
      if (payload.readableEnded) return read(request, payload, limit)
      const bytes = await peek(payload, limit)
      // Past the limit, the stream has not been read to its end, and core has only to refuse it.
      const inflated =
        bytes.length > limit || (payload !== request.raw && isInflated(request, bytes))
      return { bytes, inflated }
    },
  })
}

export function body(request: FastifyRequest, limit: number): HostBody | Promise<HostBody> {
  const { payload = request.raw, preview } = parsed.get(request) ?? {}
  // The plugin puts its own form of the upload in `request.body`, which is no edit of the app's.
  const current = isMultipart(request) ? preview?.value : request.body
  const found = preview ? preview.resume(current) : read(request, payload, limit)
  if (payload === request.raw) return found
  // A hook's stream cannot tell a cancelled HTTP/2 upload from a whole one.
  return Promise.resolve(found).then((each) =>
    isCancelled(request.raw) ? Promise.reject(cutOff()) : each,
  )
}

function read(
  request: FastifyRequest,
  payload: Readable,
  limit: number,
): HostBody | Promise<HostBody> {
  const isUntouched = payload === request.raw && !payload.readableDidRead
  if (!isUntouched && isMultipart(request) && request.body)
    return attachedForm(request.body as object)
  const found = readBody(payload, limit, request)
  if (isUntouched || !request.raw.headers['content-encoding']) return found
  return Promise.resolve(found).then((each) => {
    if (each.bytes) return { ...each, inflated: isInflated(request, each.bytes) }
    if (each.text === undefined) return each
    // Bytes that are still compressed are seldom UTF-8, and have lost their length as text.
    const isText = !each.text.includes('\ufffd')
    return { ...each, inflated: isText && isInflated(request, Buffer.from(each.text)) }
  })
}

export function stream(request: FastifyRequest, reply: FastifyReply): BodySource | undefined {
  const { payload = request.raw } = parsed.get(request) ?? {}
  const source = streamBody(request.raw, reply.raw, payload)
  if (!source || payload === request.raw) return source
  // The response may itself stream from it, so it is not drained until that has ended.
  parsed.delete(request)
  return { ...source, isInflated: (first) => startsOtherwise(request, first) }
}

/** Throws away what is left of the input, which would stall the connection or go on inflating. */
export function drain(request: FastifyRequest): void {
  if (parsed.has(request)) request.raw.unpipe().resume()
}
