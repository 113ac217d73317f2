import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { State } from '@withvars/state'
import { validatorOf } from '../schema/validate.ts'
import { Body } from './body/body.ts'
import { readForm } from './body/form.ts'
import { readJson } from './body/json.ts'
import { parseCookies } from './cookies.ts'
import { normalizeParams } from './params.ts'
import type { RequestReader } from './reader.ts'
import { originForm, pathOf } from './target.ts'

const DEFAULT_BODY_LIMIT = 1024 * 1024
const DEFAULT_BODY_RULES = { invalidStatus: 422 }

/** A request, the same on every host and in tests. Nothing is computed until it is asked for. */
export class VarsRequest {
  /** @internal What `reader` reads. Unlike `native`, it tells the host nothing when asked for. */
  readonly hostObjects: unknown
  /** @internal */
  readonly reader: RequestReader<unknown>
  /** @internal The route's options for the body, set before any reader is called. */
  bodyRules: { limit?: number | undefined; invalidStatus: number } = DEFAULT_BODY_RULES
  #params: Record<string, string> | undefined
  #query: URLSearchParams | undefined
  #headers: Headers | undefined
  #cookies: Record<string, string | undefined> | undefined
  #signal: AbortSignal | undefined
  #state: State | undefined
  #body: Body | undefined

  /** For adapters. A test calls `createRequest`. */
  constructor(reader: RequestReader<never>, native: unknown) {
    this.reader = reader as RequestReader<unknown>
    this.hostObjects = native
  }

  /** The host's own objects. Cast them to the `Native` type that your adapter exports. */
  get native(): unknown {
    return this.hostObjects
  }

  get method(): string {
    return this.reader.method(this.hostObjects)
  }

  /** The path and query as sent, with any mount prefix. */
  get url(): string {
    return originForm(this.reader.url(this.hostObjects))
  }

  /** `url` without the query. It is not decoded. */
  get path(): string {
    return pathOf(this.url)
  }

  /** The route's path as written, with mount's prefix. `undefined` under `withVars`. */
  get route(): string | undefined {
    return undefined
  }

  /** The router's params as decoded text, before any schema. An absent one has no key. */
  get params(): Record<string, string> {
    this.#params ??= normalizeParams(this.reader, this.hostObjects)
    return this.#params
  }

  get query(): URLSearchParams {
    this.#query ??= new URLSearchParams(/^[^?#]*([^#]*)/.exec(this.url)?.[1])
    return this.#query
  }

  /** One header, by its name in any case. */
  header(name: string): string | undefined {
    return this.reader.header(this.hostObjects, name.toLowerCase())
  }

  get headers(): Headers {
    this.#headers ??= this.reader.headers(this.hostObjects)
    return this.#headers
  }

  /** One cookie, unquoted and percent-decoded. Of two with one name, the first. */
  cookie(name: string): string | undefined {
    this.#cookies ??= parseCookies(this.header('cookie'))
    return this.#cookies[name]
  }

  /** The client's address as the host sees it, so the host's proxy settings apply. */
  get ip(): string | undefined {
    return this.reader.ip?.(this.hostObjects) || undefined
  }

  /** Aborts when the client leaves, or a streamed response stops short of its end. */
  get signal(): AbortSignal {
    this.#signal ??= this.reader.signal(this.hostObjects)
    return this.#signal
  }

  /** Per-request values, typed by the `State` interface. */
  get state(): State {
    this.#state ??= (this.reader.state?.(this.hostObjects) ?? {}) as State
    return this.#state
  }

  /** The body as JSON. Rejects with a 400, 413 or 415, or a 422 if it fails `schema`. */
  json(): Promise<unknown>
  json<Output>(schema: StandardSchemaV1<unknown, Output>): Promise<Output>
  json(schema?: StandardSchemaV1): Promise<unknown> {
    return readJson(this.content, schema && validatorOf(schema), this.bodyRules.invalidStatus)
  }

  /** The body as text, decoded by its BOM or declared charset, or else as UTF-8. */
  text(): Promise<string> {
    return this.content.text()
  }

  /** The exact bytes, decompressed. Rejects if the host's parser read them and kept no copy. */
  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.content.bytes()
  }

  /** A urlencoded or multipart body. Uploaded files are held in memory. */
  form(): Promise<FormData> {
    return readForm(this.content)
  }

  /** @internal Not called `body`, which code written for another `req` would take for parsed data. */
  get content(): Body {
    const { reader, hostObjects: native } = this
    this.#body ??= new Body({
      header: (name) => reader.header(native, name),
      limit: this.bodyRules.limit ?? reader.bodyLimit?.(native) ?? DEFAULT_BODY_LIMIT,
      read: (limit) => reader.body(native, limit),
      stream: () => reader.stream?.(native),
      share: (value) => reader.shareBody?.(native, value),
      keepBytesHint: reader.keepBytesHint,
    })
    return this.#body
  }
}
