import { collect, cutOff } from '../request/body/collect.ts'
import type { BodySource } from '../request/body/host-body.ts'
import type { RequestReader } from '../request/reader.ts'

/**
 * Everything but the params, for a host whose requests are standard `Request`s. `hasLeft` says
 * whether the client has gone, and is asked at the end of a body. Default: the signal says.
 */
export function webReader<Native>(
  requestOf: (native: Native) => Request,
  hasLeft: (native: Native) => boolean = (native) => requestOf(native).signal.aborted,
): Omit<RequestReader<Native>, 'params'> {
  return {
    method: (native) => requestOf(native).method,
    url: (native) => requestOf(native).url,
    header(native, name) {
      try {
        return requestOf(native).headers.get(name) ?? undefined
      } catch {
        // `get` throws for a name that no header can have.
        return undefined
      }
    },
    headers: (native) => new Headers(requestOf(native).headers),
    signal: (native) => requestOf(native).signal,
    stream: (native) => sourceOf(requestOf(native), () => hasLeft(native)),
    async body(native, limit) {
      const request = requestOf(native)
      if (request.bodyUsed || request.body?.locked) return {}
      const bytes = await collect(request.body, limit)
      // An HTTP/2 upload that the client cancels ends like a whole one.
      const isWhole = `${bytes.length}` === request.headers.get('content-length')
      if (request.body && !isWhole && hasLeft(native)) throw cutOff(request.signal.reason)
      return { bytes }
    },
    keepBytesHint: 'Let earlier code read request.clone()',
  }
}

function sourceOf(
  { body, bodyUsed, headers, signal }: Request,
  hasLeft: () => boolean,
): BodySource | undefined {
  if (!body || bodyUsed || body.locked) return undefined
  const reader = body.getReader()
  let left = Number(headers.get('content-length') ?? Number.NaN)
  return {
    async read() {
      const { value } = await reader.read()
      if (value) left -= value.length
      else if (left > 0 || (left !== 0 && hasLeft())) throw cutOff(signal.reason)
      return value
    },
    // On Node, to cancel it would leave the socket stalled. A host deals with an unread body itself.
    stop: () => reader.releaseLock(),
  }
}
