import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gunzipSync } from 'node:zlib'
import { connectHttp2 } from './http2.ts'

/** What every way of calling a handler is reduced to. */
export function toReply(status, headers, bytes) {
  const text = bytes.toString()
  return { status, headers, bytes, text, json: () => JSON.parse(text) }
}

/** A client on `node:http`, which sends a target as it is given; `fetch` rewrites some. */
export function connect(port) {
  const agent = new Agent({ keepAlive: true })
  const open = (path, { method = 'GET', headers } = {}) =>
    request({ host: '127.0.0.1', port, path, method, headers, agent })

  async function send(path, { body, chunked, ...options } = {}) {
    const req = open(path, { method: body === undefined ? 'GET' : 'POST', ...options })
    if (chunked) req.write(body)
    req.end(chunked ? undefined : body)
    const [res] = await once(req, 'response')
    req.on('error', () => {})
    const headers = new Headers(
      Object.entries(res.headersDistinct).flatMap(([name, all]) => all.map((one) => [name, one])),
    )
    const bytes = await buffer(res)
    const zipped = headers.get('content-encoding') === 'gzip' && bytes.length > 0
    return toReply(res.statusCode, headers, zipped ? gunzipSync(bytes) : bytes)
  }

  return { open, send, destroy: () => agent.destroy() }
}

/** Starts an app on a real socket. `errors` lists what reached the app's own error handler. */
export async function start(
  host,
  setup,
  { stack = false, defaultErrorHandler = false, http2 = false } = {},
) {
  const errors = []
  const onError = defaultErrorHandler ? undefined : (error) => errors.push(error)
  const { server } = await host.create(setup, { stack, onError, http2 })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  const client = http2 ? connectHttp2(port, toReply) : connect(port)
  async function close() {
    client.destroy()
    server.close()
    server.closeAllConnections?.()
    await once(server, 'close')
  }
  return { ...client, port, errors, close, [Symbol.asyncDispose]: close }
}

export const echo = (_req, res, vars) => res.json(vars)

/** The vars that an `echo` route got, or the status if it refused. */
export async function varsAt(app, path) {
  const reply = await app.send(path)
  return reply.status === 200 ? reply.json() : reply.status
}

/** `varsAt` for several targets, by target. */
export async function varsAtEach(app, targets) {
  const got = {}
  for (const target of targets) got[target] = await varsAt(app, target)
  return got
}
