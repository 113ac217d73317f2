import type { MaybePromise } from '../../base/maybe-async.ts'

/** A request body: its bytes, or whatever is left after the host's own parser read it. */
export interface HostBody {
  /** The exact bytes. */
  bytes?: Uint8Array | undefined
  /** Whether the host has already undone `Content-Encoding` for `bytes`. */
  inflated?: boolean | undefined
  /** The text that the host's parser decoded. */
  text?: string | undefined
  /** The value that the host's parser made. */
  value?: unknown
  /** The files that a multipart parser has kept apart from `value`: a list or a record of them. */
  files?: unknown
  /** Whether the app's hooks have changed `text` or `value`, which then outranks `bytes`. */
  edited?: boolean | undefined
}

/** A request body that nothing has read yet. */
export interface BodySource {
  /** The next chunk, or `undefined` at the end. It rejects if the body is cut off. */
  read(): Promise<Uint8Array | undefined>
  /** No more will be read. The client must still be able to get its response. */
  stop(): void
  /** Whether the host has already undone `Content-Encoding`, judging by the first chunk. */
  isInflated?(first: Uint8Array): boolean
}

/** All that a body needs to know of its request. */
export interface BodyInput {
  /** One header; `name` is in lower case. */
  header(name: string): string | undefined
  /** The largest size in bytes, after decompression. */
  limit: number
  /** Called once at most. It must not buffer more than `limit` bytes. */
  read(limit: number, declared: number): MaybePromise<HostBody>
  /** `undefined` if the body can no longer be streamed. */
  stream?(): BodySource | undefined
  /** Is told the parsed JSON. */
  share?(value: unknown): void
  /** Added to the error for bytes that the host's parser did not keep. */
  keepBytesHint?: string | undefined
}
