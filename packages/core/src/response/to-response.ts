import type { Answer } from './answer.ts'

/** An answer as a standard `Response`. */
export function toResponse({ status, type, headers, body }: Answer): Response {
  const lines = headers.map(({ name, value }): [string, string] => [name, value])
  if (type) lines.push(['content-type', type])
  return new Response(body, { status, headers: lines })
}
