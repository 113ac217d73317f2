import type { MaybePromise } from '../base/maybe-async.ts'
import type { BodySource, HostBody } from './body/host-body.ts'

/**
 * How to read a request from a host's own objects, `Native`. Each method is called only when its
 * value is needed.
 */
export interface RequestReader<Native> {
  method(native: Native): string
  /** The request target as sent, with any mount prefix. */
  url(native: Native): string
  /** The router's params, decoded once. An array holds the segments of a catch-all. */
  params(native: Native): Readonly<Record<string, unknown>>
  /** Whether an empty or missing param is a catch-all that matched an empty tail. */
  isCatchAll?(native: Native, name: string): boolean
  /** One header; `name` is in lower case. */
  header(native: Native, name: string): string | undefined
  headers(native: Native): Headers
  /** Called once at most. It must not buffer more than `limit` bytes. `declared` is the `Content-Length`, or NaN. */
  body(native: Native, limit: number, declared?: number): MaybePromise<HostBody>
  /** For `from.stream`, in place of `body`. Without one, the bytes of `body` are streamed. */
  stream?(native: Native): BodySource | undefined
  /** The default for the `bodyLimit` option, where the host has a limit of its own. */
  bodyLimit?(native: Native): number
  /** Is told the JSON that core has parsed, for hooks that run after the handler. */
  shareBody?(native: Native, value: unknown): void
  signal(native: Native): AbortSignal
  ip?(native: Native): string | undefined
  state?(native: Native): object
  /** The `user`, `session`, `auth` or `body` that the app's middleware has given the request. */
  appValue?(native: Native, name: string): unknown
  /** Added to the error for a var that the router never supplied. */
  missingVarHint?: string
  /** Added to the error for bytes that the host's parser did not keep. */
  keepBytesHint?: string
}
