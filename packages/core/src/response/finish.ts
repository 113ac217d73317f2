import { byteLength } from '../base/encode.ts'
import { hasNoBody } from '../base/status.ts'
import type { Answer, HeaderLine } from './answer.ts'
import { JsonValue } from './json.ts'
import { StreamBody } from './stream/stream-body.ts'

export type DraftBody = string | Uint8Array | StreamBody | JsonValue | null

interface Parts extends Omit<Answer, 'body' | 'json'> {
  body: DraftBody
}

/** Applies HTTP's rules on which answers have a body, and on how its end is marked. */
export function finish({ status, type, headers, body }: Parts, isHead: boolean): Answer {
  if (hasNoBody(status)) {
    if (body instanceof StreamBody) body.cancel()
    return { status, type: undefined, headers: unframed(headers), body: null }
  }
  if (body instanceof StreamBody) {
    if (isHead) body.cancel()
    const stream = body.released ? null : body.stream
    return { status, type, headers: withOwnLength(headers), body: stream }
  }
  if (body instanceof JsonValue) {
    return { status, type, headers: unframed(headers), body: null, json: body }
  }
  if (!isHead) return { status, type, headers: unframed(headers), body }
  if (body === null) return { status, type, headers: withOwnLength(headers), body }
  const length = { name: 'content-length', value: `${byteLength(body)}`, append: false }
  return { status, type, headers: [...unframed(headers), length], body: null }
}

/** A wrong length hangs the client, so framing is left to the host. */
export function unframed(headers: readonly HeaderLine[]): readonly HeaderLine[] {
  return headers.some(isFraming) ? headers.filter((line) => !isFraming(line)) : headers
}

function isFraming({ name }: HeaderLine): boolean {
  return name === 'content-length' || name === 'transfer-encoding'
}

/** The handler's length counts only where there is no other way to know it. */
function withOwnLength(headers: readonly HeaderLine[]): readonly HeaderLine[] {
  return headers.filter(({ name }) => name !== 'transfer-encoding')
}
