type FormValue = string | number | boolean | Blob

/** The three ways to give a request its body. At most one may be used. */
export interface PayloadOptions {
  /** Sent as JSON. A bigint is written as a decimal string. */
  json?: unknown
  /** Sent urlencoded, or as multipart if it is a `FormData` or holds a file. */
  form?: FormData | URLSearchParams | Record<string, FormValue | readonly FormValue[]> | undefined
  /** Sent as it is. */
  body?: RequestInit['body'] | undefined
}

export interface Payload {
  /** The `Content-Type`, unless the test gives its own. */
  type: string | undefined
  body: Uint8Array | ReadableStream<Uint8Array>
}

/** Encodes the body of a request, if it has one. */
export function toPayload(method: string, options: PayloadOptions): Payload | undefined {
  const { json, form, body } = options
  const count = [json !== undefined, form !== undefined, body != null].filter(Boolean).length
  if (count === 0) return undefined
  if (count > 1) throw new TypeError('A request has one body: give only one of json, form and body')
  if (method === 'GET' || method === 'HEAD') {
    throw new TypeError(`A ${method} request cannot have a body. Use a method such as POST`)
  }

  if (json !== undefined) {
    const text = JSON.stringify(json, (_, each) => (typeof each === 'bigint' ? `${each}` : each))
    return { type: 'application/json', body: Buffer.from(text) }
  }
  const content = form ? toForm(form) : body
  if (typeof content === 'string') {
    return { type: 'text/plain;charset=UTF-8', body: Buffer.from(content) }
  }
  if (content instanceof URLSearchParams) {
    return { type: 'application/x-www-form-urlencoded', body: Buffer.from(`${content}`) }
  }
  if (ArrayBuffer.isView(content)) {
    return {
      type: undefined,
      body: Buffer.from(content.buffer, content.byteOffset, content.byteLength),
    }
  }
  if (`${content}` === '[object Object]' && !(Symbol.asyncIterator in Object(content))) {
    throw new TypeError('body takes text, bytes or a stream. For an object, use json or form')
  }
  const encoded = new Response(content)
  return {
    type: encoded.headers.get('content-type') ?? undefined,
    body: encoded.body as ReadableStream<Uint8Array>,
  }
}

function toForm(form: NonNullable<PayloadOptions['form']>): FormData | URLSearchParams {
  if (form instanceof FormData || form instanceof URLSearchParams) return form
  const fields = Object.entries(form).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value] as const),
  )
  const result = fields.some(([, value]) => value instanceof Blob)
    ? new FormData()
    : new URLSearchParams()
  for (const [name, value] of fields) result.append(name, value as string)
  return result
}
