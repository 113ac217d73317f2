import { check } from '../base/check.ts'
import { toJson } from '../base/encode.ts'
import { isStatus } from '../base/status.ts'
import { toAttachment } from './attachment.ts'
import { type CookieOptions, toClearCookie, toSetCookie } from './cookie.ts'
import { Draft } from './draft.ts'
import { Ending } from './ending.ts'
import { checkRedirect, toHeaderName, toHeaderValue } from './header-text.ts'
import { holdJson, JSON_TYPE, type JsonValue } from './json.ts'
import { captureContext } from './stream/context.ts'
import { type ServerEvent, toEventText } from './stream/events.ts'
import { type Opened, open } from './stream/source.ts'
import { type Streamable, StreamBody } from './stream/stream-body.ts'

type HeaderValue = string | number | readonly string[]

const TEXT = 'text/plain; charset=utf-8'
const BINARY = 'application/octet-stream'
const OF_CONNECTION = /^((proxy-)?connection|http2-settings|keep-alive|te|upgrade)$/

/**
 * Records a response, which the adapter writes out once the handler has settled. A second
 * response throws. Each method that responds sets a `Content-Type` unless the handler has set one.
 */
export class VarsResponse {
  /** @internal */
  readonly draft: Draft = new Draft()
  /** @internal */
  readonly ending: Ending = new Ending(this.draft)
  /** @internal The route's response schemas, if it has any. */
  filter:
    | {
        hold(res: VarsResponse, value: unknown): JsonValue
        /** Told of a body that is about to get `type`, unless the handler has set one. */
        sending?(res: VarsResponse, body: unknown, type: string): void
        events?(res: VarsResponse, source: Opened<ServerEvent>): Opened<ServerEvent>
      }
    | undefined
  /** @internal Runs the `after()` tasks once the response has gone. The route sets it. */
  finish: ((res: VarsResponse) => void) | undefined

  /**
   * 200 until it is set.
   *
   * @example
   * const failed = res.statusCode >= 400
   */
  get statusCode(): number {
    return this.draft.status ?? 200
  }

  /**
   * Sets the status, from 200 to 599. With nothing more, the body is empty.
   *
   * @example
   * res.status(201).json({ id: 7 })
   */
  status(code: number): this {
    if (!isStatus(code, 200, 599)) throw new TypeError(`A status is from 200 to 599, not ${code}`)
    this.draft.status = code
    return this
  }

  /**
   * Sets a header. `Set-Cookie` and `Vary` always append. The value must be printable ASCII.
   *
   * @example
   * res.header('cache-control', 'no-store')
   */
  header(name: string, value: HeaderValue): this {
    return this.#setHeader(name, value, false)
  }

  /**
   * Adds a value to a header, keeping those that middleware set.
   *
   * @example
   * res.append('link', '</users?page=2>; rel="next"')
   */
  append(name: string, value: HeaderValue): this {
    return this.#setHeader(name, value, true)
  }

  /**
   * A header recorded here, with several values joined by `, `. The framework's are not included.
   *
   * @example
   * const caching = res.getHeader('cache-control')
   */
  getHeader(name: string): string | undefined {
    return this.draft.headers.get(name.toLowerCase())
  }

  /**
   * Sets a cookie, percent-encoding its value.
   *
   * @example
   * res.cookie('theme', 'dark', { maxAge: 3600, httpOnly: true })
   */
  cookie(name: string, value: string, options?: CookieOptions): this {
    return this.append('set-cookie', toSetCookie(name, value, options))
  }

  /**
   * Deletes a cookie. Give the `path` and `domain` that it was set with.
   *
   * @example
   * res.clearCookie('theme')
   */
  clearCookie(name: string, options?: CookieOptions): this {
    return this.append('set-cookie', toClearCookie(name, options))
  }

  /**
   * Makes the response a download. `fileName` may be any text; a folder part is dropped.
   *
   * @example
   * res.attachment('users.csv').text('id,name')
   */
  attachment(fileName?: string): this {
    return this.header('content-disposition', toAttachment(fileName))
  }

  /**
   * Responds with JSON. A bigint is written as a decimal string.
   *
   * @example
   * res.json({ id: 7, name: 'Ada' })
   */
  json(value: unknown): void {
    const { draft, filter } = this
    if (filter) draft.answer(filter.hold(this, value), JSON_TYPE)
    else draft.answer(draft.request?.filtersJson ? holdJson(value) : toJson(value), JSON_TYPE)
  }

  /**
   * Responds with plain text, as UTF-8.
   *
   * @example
   * res.text('Hello')
   */
  text(text: string): void {
    check(typeof text === 'string', 'res.text() takes a string')
    this.draft.answer(text, TEXT)
  }

  /**
   * Responds with HTML as given, so escape any text from users.
   *
   * @example
   * res.html('<h1>Hello</h1>')
   */
  html(html: string): void {
    check(typeof html === 'string', 'res.html() takes a string')
    this.draft.answer(html, 'text/html; charset=utf-8')
  }

  /**
   * Responds with a string as `text/plain`, or bytes as `application/octet-stream`.
   *
   * @example
   * res.send(new Uint8Array([1, 2, 3]))
   */
  send(body: string | Uint8Array | ArrayBuffer): void {
    if (typeof body === 'string') this.#send(body, TEXT)
    else if (ArrayBuffer.isView(body)) {
      this.#send(new Uint8Array(body.buffer, body.byteOffset, body.byteLength))
    } else {
      check(body?.byteLength >= 0, 'res.send() takes a string or bytes. For data, use res.json()')
      this.#send(new Uint8Array(body))
    }
  }

  /**
   * Responds with a stream of strings or bytes, which is read after the handler has settled. It is
   * cancelled if the client leaves or no body will be sent.
   *
   * @example
   * async function* rows() {
   *   yield 'id,name\n'
   * }
   * res.header('content-type', 'text/csv').stream(rows())
   */
  stream(source: Streamable): void {
    this.#send(new StreamBody(open('res.stream()', source), this.draft.request?.signal))
  }

  /**
   * Responds with server-sent events, as `stream` does. A comment goes out after `heartbeat`
   * milliseconds of silence: 15,000 by default, and never for 0.
   *
   * @example
   * async function* progress() {
   *   yield { event: 'progress', data: { percent: 50 } }
   * }
   * res.events(progress())
   */
  events(
    source: AsyncIterable<ServerEvent> | ReadableStream<ServerEvent>,
    { heartbeat = 15_000 }: { heartbeat?: number | undefined } = {},
  ): void {
    check(heartbeat >= 0, `The option "heartbeat" must be milliseconds, not ${heartbeat}`)
    const events = open('res.events()', source)
    const text = toEventText(this.filter?.events?.(this, events) ?? events, heartbeat)
    this.draft.answer(new StreamBody(text, this.draft.request?.signal), 'text/event-stream')
    // Compression middleware, and nginx, would hold events back.
    this.header('cache-control', this.getHeader('cache-control') ?? 'no-cache, no-transform')
    this.header('x-accel-buffering', 'no')
  }

  /**
   * Responds with a redirect, percent-encoding what a URL cannot hold.
   *
   * @example
   * res.redirect('/login', 303)
   */
  redirect(url: string | URL, status = 302): void {
    const location = checkRedirect(url, status)
    this.draft.answer(null)
    this.status(status).header('location', location)
  }

  /**
   * Responds with no body.
   *
   * @example
   * res.status(204).end()
   */
  end(...none: []): void {
    check(none.length === 0, 'res.end() sends no body. Use res.send()')
    this.draft.answer(null)
  }

  /**
   * Runs `task` once the response has gone and resources have closed. Tasks run one at a time, in
   * order. A throw before the response discards them, and a task's own error is only reported.
   *
   * @example
   * res.after(() => console.log('Sent'))
   */
  after(task: () => unknown): this {
    check(typeof task === 'function', 'res.after() takes a function, such as () => send(mail)')
    const inContext = captureContext()
    this.draft.later.tasks.push(() => inContext(task))
    // The host has the response already, as it does while a stream's source runs.
    if (this.draft.onLateAnswer) this.finish?.(this)
    return this
  }

  /** The route's `responses` may have a type to put in place of this one. */
  #send(body: string | Uint8Array | StreamBody, type = BINARY): void {
    this.filter?.sending?.(this, body, type)
    this.draft.answer(body, type)
  }

  #setHeader(given: string, values: HeaderValue, append: boolean): this {
    if (Array.isArray(values)) {
      for (const [index, each] of values.entries())
        this.#setHeader(given, each, append || index > 0)
      return this
    }
    const name = toHeaderName(given)
    const value = toHeaderValue(name, values)
    append ||= name === 'set-cookie' || name === 'vary'
    // A handler that passes on an upstream answer's headers would make Node throw.
    if (OF_CONNECTION.test(name) && this.draft.request?.mayBeHttp2) return this
    this.draft.headers.set({ name, value, append })
    return this
  }
}
