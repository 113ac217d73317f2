import type { IncomingMessage, ServerResponse } from 'node:http'
import type { RequestReader } from '../../request/reader.ts'
import type { Host } from '../host.ts'
import { abortOnClose, hangUp, tellTestingKit, untilSent } from './connection.ts'
import { readBody } from './read-body.ts'
import { streamBody } from './read-chunks.ts'

/** Everything but the params, for a host built on Node's request and response. */
export function nodeReader<Native>(
  requestOf: (native: Native) => IncomingMessage,
  responseOf: (native: Native) => ServerResponse,
): Omit<RequestReader<Native>, 'params'> &
  Pick<Host<Native, unknown>, 'mayBeHttp2' | 'untilSent' | 'hangUp' | 'waitUntil'> {
  return {
    method: (native) => requestOf(native).method as string,
    url: (native) => requestOf(native).url as string,
    header(native, name) {
      const value = requestOf(native).headers[name]
      // `headers` inherits from Object, so "constructor" is found too.
      return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined
    },
    headers(native) {
      const headers = new Headers()
      for (const [name, values = []] of Object.entries(requestOf(native).headers)) {
        // `Headers` refuses HTTP/2's pseudo-headers.
        if (name[0] !== ':') for (const value of [values].flat()) headers.append(name, value)
      }
      return headers
    },
    body: (native, limit) => readBody(requestOf(native), limit),
    stream: (native) => streamBody(requestOf(native), responseOf(native)),
    signal: (native) => abortOnClose(responseOf(native), new AbortController()),
    untilSent: (native) => untilSent(responseOf(native)),
    waitUntil: (native, work) => tellTestingKit(responseOf(native), work),
    hangUp: (native) => hangUp(responseOf(native)),
    mayBeHttp2: (native) => requestOf(native).httpVersionMajor === 2,
    ip: (native) => requestOf(native).socket?.remoteAddress,
  }
}
