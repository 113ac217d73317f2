import { collect } from '../body/collect.ts'
import type { RequestReader } from '../request/reader.ts'

/** Everything but the params, for a host whose requests are standard `Request`s. */
export function webReader<Native>(
  requestOf: (native: Native) => Request,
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
    async body(native, limit) {
      const { bodyUsed, body } = requestOf(native)
      return bodyUsed || body?.locked ? {} : { bytes: await collect(body, limit) }
    },
    keepBytesHint: 'Let earlier code read request.clone()',
  }
}
