import { once } from 'node:events'
import { connect } from 'node:http2'
import { buffer } from 'node:stream/consumers'

/** As `connect` in http.ts, but `open` gives an HTTP/2 stream. */
export function connectHttp2(port, toReply) {
  const session = connect(`http://127.0.0.1:${port}`).on('error', () => {})
  const open = (path, { method = 'GET', headers, signal } = {}) =>
    session.request(
      { ':path': path, ':method': method, ...headers },
      { endStream: /GET|HEAD/.test(method), signal },
    )

  async function send(path, { body, chunked, ...options } = {}) {
    const length =
      body === undefined || chunked ? {} : { 'content-length': Buffer.byteLength(body) }
    const headers = { ...options.headers, ...length }
    const stream = open(path, { method: body === undefined ? 'GET' : 'POST', ...options, headers })
    stream.end(body)
    const [{ ':status': status, ...fields }] = await once(stream, 'response')
    const lines = Object.entries(fields).flatMap(([name, all]) =>
      [all].flat().map((one) => [name, one]),
    )
    const bytes = await buffer(stream.iterator({ destroyOnReturn: false }))
    return toReply(status, new Headers(lines), bytes)
  }

  return { open, send, destroy: () => session.destroy() }
}
