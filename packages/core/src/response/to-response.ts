import { hasNoBody } from '../base/status.ts'
import { type Answer, type Recorded, statusBeside } from './answer.ts'

/** An answer as a standard `Response`. */
export function toResponse({ status, type, headers, body }: Answer): Response {
  // Runtimes read a record faster than a list, which only repeated names need.
  if (type && headers.length === 0) {
    return new Response(body, { status, headers: { 'content-type': type } })
  }
  const lines = headers.map(({ name, value }): [string, string] => [name, value])
  if (type) lines.push(['content-type', type])
  const response = new Response(body, { status, headers: lines })
  const cookies = headers.filter(({ name }) => name === 'set-cookie')
  // happy-dom, in which tests may run, has a `Response` that drops them as a browser's does.
  if (cookies.length > 0 && !response.headers.has('set-cookie')) {
    for (const { name, value } of cookies) response.headers.append(name, value)
  }
  return response
}

/** A handler's own `Response`, with what was recorded on `res`. */
export function withRecorded(response: Response, { status, headers }: Recorded): Response {
  // A WebSocket upgrade cannot be made anew.
  if ((!status && headers.length === 0) || response.status < 200) return response
  const merged = new Headers(response.headers)
  for (const { name, value, append } of headers) merged[append ? 'append' : 'set'](name, value)
  const init = { status: statusBeside(response.status, status), headers: merged }
  return new Response(hasNoBody(init.status) ? null : response.body, init)
}
