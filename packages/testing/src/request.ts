import { Readable } from 'node:stream'
import { VarsRequest } from '@withvars/core'
import { collect, type RequestReader } from '@withvars/core/adapter'
import { bytesOf, lengthOf } from './content.ts'
import { needGlobals } from './environment.ts'
import { fieldsOf, toQuery } from './fields.ts'
import { type Payload, type PayloadOptions, toPayload } from './payload.ts'
import { toWebStream } from './web-stream.ts'

type QueryValue = string | number | bigint | boolean

/** The options of `createRequest`. */
export interface RequestOptions extends PayloadOptions {
  /** Default: `POST` if there is a body, else `GET`. */
  method?: string | undefined
  /** Added to the target's own. An array repeats its name, and `undefined` is left out. */
  query?:
    | URLSearchParams
    | Record<string, QueryValue | readonly QueryValue[] | undefined>
    | undefined
  headers?: RequestInit['headers'] | undefined
  /** Added to the `Cookie` header, percent-encoded. */
  cookies?: Record<string, string> | undefined
  /** What a router would supply, already decoded. */
  params?: Record<string, string | readonly string[] | undefined> | undefined
  state?: Partial<VarsRequest['state']> | undefined
  ip?: string | undefined
  signal?: AbortSignal | undefined
}

export interface Native {
  method: string
  url: string
  payload: Payload | undefined
  options: RequestOptions
  /** Made at first use, since most direct calls read none and it is the larger part of their cost. */
  headers?: Headers
}

export const reader: RequestReader<Native> = {
  method: ({ method }) => method,
  url: ({ url }) => url,
  params: ({ options }) => options.params ?? {},
  isCatchAll: ({ options }, name) => Array.isArray(options.params?.[name]),
  header: (native, name) => headersOf(native).get(name) ?? undefined,
  headers: (native) => new Headers(headersOf(native)),
  async body({ payload }, limit) {
    needGlobals('TextDecoder')
    const content = payload?.content ?? []
    if (Array.isArray(content)) return { bytes: await bytesOf(content) }
    const source = Readable.from(content, { objectMode: false })
    return {
      bytes: await collect(
        toWebStream(source, () => source.destroy()),
        limit,
      ),
    }
  },
  stream({ payload }) {
    if (!payload || Array.isArray(payload.content)) return undefined
    const source = Readable.from(payload.content, { objectMode: false })
    const chunks = source[Symbol.asyncIterator]()
    return { read: async () => (await chunks.next()).value, stop: () => source.destroy() }
  },
  signal: ({ options }) => options.signal ?? new AbortController().signal,
  ip: ({ options }) => options.ip,
  state: ({ options }) => ({ ...options.state }),
  missingVarHint: 'Give it to createRequest() as params.',
}

/**
 * A request for a direct call, of the class that handlers get in production.
 *
 * @example
 * const req = createRequest('/users?page=2', { headers: { accept: 'text/html' } })
 */
export function createRequest(target = '/', options: RequestOptions = {}): VarsRequest {
  return new VarsRequest(reader, toNative(target, options))
}

/** What `reader` reads. `usual` is the method where the options name none. */
export function toNative(target: string, options: RequestOptions, usual?: string): Native {
  if (!/^(\/|https?:\/\/)/.test(target)) {
    throw new TypeError(`The target "${target}" must be a path, such as "/users/42", or a URL`)
  }
  const { json, form, body, query } = options
  const hasBody = json !== undefined || form !== undefined || body != null
  const method = options.method?.toUpperCase() ?? usual ?? (hasBody ? 'POST' : 'GET')
  const url = query ? withQuery(target, toQuery(fieldsOf(query))) : target
  const native = { method, url, payload: toPayload(method, options), options }
  // The test's own headers are checked, and copied, now.
  if (options.headers || options.cookies) headersOf(native)
  return native
}

function withQuery(target: string, query: string): string {
  return target.replace(/^[^#]*/, (url) => url + (query && (url.includes('?') ? '&' : '?')) + query)
}

function headersOf(native: Native): Headers {
  if (native.headers) return native.headers
  needGlobals('Headers')
  const headers = new Headers(native.options.headers)
  for (const [name, value] of Object.entries(native.options.cookies ?? {})) {
    const pairs = [headers.get('cookie'), `${name}=${encodeURIComponent(value)}`]
    headers.set('cookie', pairs.filter(Boolean).join('; '))
  }
  const isFramed = headers.has('content-length') || headers.has('transfer-encoding')
  const implied = {
    host: native.url[0] === '/' ? 'localhost' : new URL(native.url).host,
    'content-type': native.payload?.type,
    ...(!isFramed && framingOf(native)),
  }
  for (const [name, value] of Object.entries(implied)) {
    if (value && !headers.has(name)) headers.set(name, value)
  }
  native.headers = headers
  return headers
}

/** How a real request says where its body ends. */
function framingOf({ method, payload }: Native): Record<string, string> {
  if (!payload) return /^(POST|PUT|PATCH)$/.test(method) ? { 'content-length': '0' } : {}
  const { content } = payload
  if (Array.isArray(content)) return { 'content-length': `${lengthOf(content)}` }
  return { 'transfer-encoding': 'chunked' }
}
