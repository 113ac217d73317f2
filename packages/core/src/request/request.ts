import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { State } from '@withvars/state'
import { ignore } from '../base/maybe-async.ts'
import { validatorOf } from '../schema/validate.ts'
import type { Body } from './body/body.ts'
import { WireBody } from './body/wire-body.ts'
import { parseCookies } from './cookies.ts'
import { normalizeParams } from './params.ts'
import type { RequestReader } from './reader.ts'
import { originForm, pathOf } from './target.ts'

type Readers = typeof import('./body/readers.ts')

let readers: Readers | undefined

// Every `Content-Type` that `readJson` or `readForm` takes matches. Those may not have loaded yet.
const JSON_HEADER = /(application\/|\+)json\s*(;|$)/i
const FORM_HEADER = /form-(urlencoded|data)/i

const DEFAULT_BODY_LIMIT = 1024 * 1024
const DEFAULT_BODY_RULES = { invalidStatus: 422 }

/** A request, the same on every framework and in tests. Nothing is computed until it is asked for. */
export class VarsRequest {
  /** @internal What `reader` reads. Reading `native` would also start watching the framework's response. */
  readonly hostObjects: unknown
  /** @internal */
  readonly reader: RequestReader<unknown>
  /** @internal The route's options for the body, set before any reader is called. */
  bodyRules: { limit?: number | undefined; invalidStatus: number } = DEFAULT_BODY_RULES
  /** @internal Not called `body`, which code written for another `req` would take for parsed data. */
  content: Body | undefined
  #params: Record<string, string> | undefined
  #query: URLSearchParams | undefined
  #headers: Headers | undefined
  #cookies: Record<string, string | undefined> | undefined
  #signal: AbortSignal | undefined
  #state: State | undefined
  #wire: WireBody | undefined

  /** For adapters. A test calls `createRequest`. */
  constructor(reader: RequestReader<never>, native: unknown) {
    this.reader = reader as RequestReader<unknown>
    this.hostObjects = native
  }

  /**
   * The framework's own objects. Cast them to the `Native` type that your adapter exports.
   *
   * @example
   * const { res: expressRes } = req.native as Native
   */
  get native(): unknown {
    return this.hostObjects
  }

  /**
   * The HTTP method, such as `GET`.
   *
   * @example
   * const isRead = req.method === 'GET'
   */
  get method(): string {
    return this.reader.method(this.hostObjects)
  }

  /**
   * The path and query as sent, with any mount prefix.
   *
   * @example
   * req.url // '/users/7?tab=posts'
   */
  get url(): string {
    return originForm(this.reader.url(this.hostObjects))
  }

  /**
   * `url` without the query. It is not decoded.
   *
   * @example
   * req.path // '/users/7'
   */
  get path(): string {
    return pathOf(this.url)
  }

  /**
   * The route's path as written, with mount's prefix. `undefined` under `withVars`.
   *
   * @example
   * req.route // '/users/:id'
   */
  get route(): string | undefined {
    return undefined
  }

  /**
   * The router's params as decoded text, before any schema. An absent one has no key.
   *
   * @example
   * req.params // { id: '7' }
   */
  get params(): Record<string, string> {
    this.#params ??= normalizeParams(this.reader, this.hostObjects)
    return this.#params
  }

  /**
   * The query as text, before any schema. For parsed values, use `from.query()`.
   *
   * @example
   * const tags = req.query.getAll('tag')
   */
  get query(): URLSearchParams {
    this.#query ??= new URLSearchParams(/^[^?#]*([^#]*)/.exec(this.url)?.[1])
    return this.#query
  }

  /**
   * One header, by its name in any case.
   *
   * @example
   * const agent = req.header('user-agent')
   */
  header(name: string): string | undefined {
    return this.reader.header(this.hostObjects, name.toLowerCase())
  }

  /**
   * All the headers.
   *
   * @example
   * const all = Object.fromEntries(req.headers)
   */
  get headers(): Headers {
    this.#headers ??= this.reader.headers(this.hostObjects)
    return this.#headers
  }

  /**
   * One cookie, unquoted and percent-decoded. Of two with one name, the first.
   *
   * @example
   * const theme = req.cookie('theme') ?? 'light'
   */
  cookie(name: string): string | undefined {
    this.#cookies ??= parseCookies(this.header('cookie'))
    return this.#cookies[name]
  }

  /**
   * The client's address as the framework sees it, so its proxy settings apply.
   *
   * @example
   * console.log(req.ip ?? 'unknown')
   */
  get ip(): string | undefined {
    return this.reader.ip?.(this.hostObjects) || undefined
  }

  /**
   * Aborts when the client leaves, or a streamed response stops short of its end.
   *
   * @example
   * await fetch('https://example.com/report', { signal: req.signal })
   */
  get signal(): AbortSignal {
    this.#signal ??= this.reader.signal(this.hostObjects)
    return this.#signal
  }

  /**
   * Per-request values, typed by the `State` interface.
   *
   * @example
   * declare module '@withvars/core' {
   *   interface State {
   *     user?: string
   *   }
   * }
   * req.state.user = 'ada'
   */
  get state(): State {
    this.#state ??= (this.reader.state?.(this.hostObjects) ?? {}) as State
    return this.#state
  }

  /**
   * The body as JSON. Rejects with a 400, 413 or 415, or a 422 if it fails `schema`.
   *
   * @example
   * const body = await req.json()
   */
  json(): Promise<unknown>
  /**
   * The body as JSON, parsed by `schema`. Rejects with a 400, 413 or 415, or a 422 if it fails.
   *
   * @example
   * const { name } = await req.json(z.object({ name: z.string() }))
   */
  json<Output>(schema: StandardSchemaV1<unknown, Output>): Promise<Output>
  json(schema?: StandardSchemaV1): Promise<unknown> {
    const validate = schema && validatorOf(schema)
    return this.#read(
      (body, { readJson }) => readJson(body, validate, this.bodyRules.invalidStatus),
      JSON_HEADER,
    )
  }

  /**
   * The body as text, decoded by its BOM or declared charset, or else as UTF-8.
   *
   * @example
   * const csv = await req.text()
   */
  text(): Promise<string> {
    return this.#read((body) => body.text())
  }

  /**
   * The exact bytes, decompressed. Rejects if the framework's parser read them and kept no copy.
   *
   * @example
   * const hash = await crypto.subtle.digest('SHA-256', await req.bytes())
   */
  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#read((body) => body.bytes())
  }

  /**
   * A urlencoded or multipart body. Uploaded files are held in memory.
   *
   * @example
   * const title = (await req.form()).get('title')
   */
  form(): Promise<FormData> {
    return this.#read((body, { readForm }) => readForm(body), FORM_HEADER)
  }

  #read<Value>(
    read: (body: Body, readers: Readers) => Promise<Value>,
    type?: RegExp,
  ): Promise<Value> {
    if (readers) return read(readers.contentOf(this), readers)
    // The response may go out while they load, and the host would then throw the body away.
    // One of the wrong type stays unread, for whatever the app tries next.
    if (!type || type.test(this.header('content-type') ?? '')) this.wire.receive().catch(ignore)
    return import('./body/readers.ts').then((loaded) => {
      readers = loaded
      return this.#read(read)
    })
  }

  /** @internal */
  get wire(): WireBody {
    const { reader, hostObjects: native } = this
    this.#wire ??= new WireBody({
      header: (name) => reader.header(native, name),
      limit: this.bodyRules.limit ?? reader.bodyLimit?.(native) ?? DEFAULT_BODY_LIMIT,
      read: (limit, declared) => reader.body(native, limit, declared),
      stream: () => reader.stream?.(native),
      share: (value) => reader.shareBody?.(native, value),
      keepBytesHint: reader.keepBytesHint,
    })
    return this.#wire
  }
}
