import { VarsRequest } from '@withvars/core'
import { collect, type RequestReader } from '@withvars/core/adapter'
import { type Payload, type PayloadOptions, toPayload } from './payload.ts'

/** The options of `createRequest`. */
export interface RequestOptions extends PayloadOptions {
  /** Default: `POST` if there is a body, else `GET`. */
  method?: string | undefined
  headers?: RequestInit['headers'] | undefined
  /** Added to the `Cookie` header, percent-encoded. */
  cookies?: Record<string, string> | undefined
  /** What a router would supply, already decoded. */
  params?: Record<string, string | readonly string[] | undefined> | undefined
  state?: Partial<VarsRequest['state']> | undefined
  ip?: string | undefined
  signal?: AbortSignal | undefined
}

interface Native {
  method: string
  url: string
  headers: Headers | undefined
  payload: Payload | undefined
  options: RequestOptions
}

const reader: RequestReader<Native> = {
  method: ({ method }) => method,
  url: ({ url }) => url,
  params: ({ options }) => options.params ?? {},
  isCatchAll: ({ options }, name) => Array.isArray(options.params?.[name]),
  header: ({ headers }, name) => headers?.get(name) ?? undefined,
  headers: ({ headers }) => new Headers(headers),
  async body({ payload }, limit) {
    const body = payload?.body ?? null
    return { bytes: ArrayBuffer.isView(body) ? body : await collect(body, limit) }
  },
  signal: ({ options }) => options.signal ?? new AbortController().signal,
  ip: ({ options }) => options.ip,
  state: ({ options }) => ({ ...options.state }),
  missingVarHint: 'Give it to createRequest() as params.',
}

/** A request for a direct call, of the class that handlers get in production. */
export function createRequest(target = '/', options: RequestOptions = {}): VarsRequest {
  if (!/^(\/|https?:\/\/)/.test(target)) {
    throw new TypeError(`The target "${target}" must be a path, such as "/users/42", or a URL`)
  }
  const { json, form, body, cookies } = options
  const hasBody = json !== undefined || form !== undefined || body != null
  const method = options.method?.toUpperCase() ?? (hasBody ? 'POST' : 'GET')
  const payload = toPayload(method, options)

  // Most direct calls have no headers, and `Headers` would be the larger part of their cost.
  const headers = options.headers || cookies || payload ? new Headers(options.headers) : undefined
  if (payload?.type && !headers?.has('content-type')) headers?.set('content-type', payload.type)
  for (const [name, value] of Object.entries(cookies ?? {})) {
    const pairs = [headers?.get('cookie'), `${name}=${encodeURIComponent(value)}`]
    headers?.set('cookie', pairs.filter(Boolean).join('; '))
  }
  return new VarsRequest(reader, { method, url: target, headers, payload, options })
}
