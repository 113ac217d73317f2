import { isAnyArrayBuffer } from 'node:util/types'
import { toJson } from '@withvars/core/adapter'
import { type Content, isBlob } from './content.ts'
import { fieldsOf, isFormData, isSearchParams, toQuery } from './fields.ts'
import { toMultipart } from './multipart.ts'

type FormValue =
  | string
  | number
  | bigint
  | boolean
  | Blob
  | undefined
  | readonly FormValue[]
  | { readonly [name: string]: FormValue }

/** The three ways to give a request its body. At most one may be used. */
export interface PayloadOptions {
  /** Sent as JSON. A bigint is written as a decimal string. */
  json?: unknown
  /** Sent urlencoded, or as multipart if it is a `FormData` or holds a file. Objects nest in brackets. */
  form?: FormData | URLSearchParams | Record<string, FormValue> | undefined
  /** Sent as it is. */
  body?: RequestInit['body'] | undefined
}

export interface Payload {
  /** The `Content-Type`, unless the test gives its own. */
  type: string | undefined
  content: Content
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
  if (json !== undefined) return ofText('application/json', toJson(json))
  return form ? ofForm(form) : ofBody(body)
}

function ofText(type: string, text: string): Payload {
  return { type, content: [Buffer.from(text)] }
}

function ofForm(form: object): Payload {
  const fields = fieldsOf(form)
  if (isFormData(form) || fields.some(([, value]) => isBlob(value))) return toMultipart(fields)
  return ofText('application/x-www-form-urlencoded', toQuery(fields))
}

function ofBody(body: unknown): Payload {
  if (typeof body !== 'object' || !body) return ofText('text/plain;charset=UTF-8', `${body ?? ''}`)
  if (isFormData(body) || isSearchParams(body)) return ofForm(body)
  if (isBlob(body)) return { type: body.type || undefined, content: [body] }
  if (isAnyArrayBuffer(body)) return { type: undefined, content: [Buffer.from(body)] }
  if (ArrayBuffer.isView(body)) {
    const bytes = Buffer.from(body.buffer, body.byteOffset, body.byteLength)
    return { type: undefined, content: [bytes] }
  }
  if (Symbol.asyncIterator in body) return { type: undefined, content: body as Content }
  if (!/^\[object \w+]$/.test(`${body}`)) return ofBody(`${body}`)
  throw new TypeError('body takes text, bytes or a stream. For an object, use json or form')
}
