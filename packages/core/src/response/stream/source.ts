import { check } from '../../base/check.ts'
import { ignore } from '../../base/maybe-async.ts'

/** What a response streams from. */
export interface Opened<Item> {
  read(): Promise<{ done?: boolean | undefined; value?: Item | undefined }>
  /** Runs the source's clean-up, even while a read is waiting. */
  release(): Promise<unknown>
}

/** The part of a Node stream that its async iterator does not cover. */
interface NodeStream {
  on?(event: 'error', listener: () => void): void
  destroy?(): void
}

export function open<Item>(
  caller: string,
  source: ReadableStream<Item> | AsyncIterable<Item>,
): Opened<Item> {
  if ('getReader' in Object(source)) {
    const reader = (source as ReadableStream<Item>).getReader()
    return { read: () => reader.read(), release: () => reader.cancel() }
  }
  check(source?.[Symbol.asyncIterator], `${caller} takes a ReadableStream or AsyncIterable`)
  const iterator = source[Symbol.asyncIterator]()
  const node = source as NodeStream
  // Unheard, an error before the first read would end the process. That read still reports it.
  node.on?.('error', ignore)
  return {
    read: async () => iterator.next(),
    async release() {
      // An iterator's `return` waits behind a pending read, which an idle stream never ends.
      node.destroy?.()
      await iterator.return?.()
    },
  }
}
