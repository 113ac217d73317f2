// A `Response` does not say whether its body is whole or still being made, and a resource must know:
// it closes before a whole body is sent, but only after a streamed one.
import { ignore } from '../base/maybe-async.ts'
import { statusBeside } from './answer.ts'
import type { VarsResponse } from './response.ts'
import { type Opened, open } from './stream/source.ts'
import { StreamBody } from './stream/stream-body.ts'

type Source = Opened<Uint8Array>

/** Records on `res` the `Response` that the handler returned, if it has a body. */
export async function recordReturned({ draft, ending }: VarsResponse): Promise<void> {
  const response = ending.returned
  if (!response?.body) return
  const source = open('A returned Response', response.body)
  ending.returned = undefined

  // What was set on `res` outranks the response's own headers.
  const recorded = draft.headers.take()
  for (const [name, value] of response.headers) {
    draft.headers.set({ name, value, append: name === 'set-cookie' || name === 'vary' })
  }
  for (const line of recorded) draft.headers.set(line)
  draft.status = statusBeside(response.status, draft.status)

  const body = await readAhead(source)
  draft.answer(ArrayBuffer.isView(body) ? body : new StreamBody(body, draft.request?.signal))
}

/** The bytes, if they come at once and in one piece. Otherwise a source that starts from the top. */
async function readAhead(source: Source): Promise<Uint8Array | Source> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const nextTurn = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined))
  })
  const reads = [source.read(), source.read()]
  for (const read of reads) read.catch(ignore)
  try {
    const [first, second] = (await Promise.race([Promise.all(reads), nextTurn])) ?? []
    if (first?.done) return new Uint8Array()
    if (second?.done && ArrayBuffer.isView(first?.value)) return first.value
    return { ...source, read: () => reads.shift() ?? source.read() }
  } finally {
    clearTimeout(timer)
  }
}
