/** One header line. With `append` it joins what the host's middleware set; else it replaces that. */
export interface HeaderLine {
  /** In lower case. */
  name: string
  value: string
  append: boolean
}

/** A finished response, for an adapter to write out. */
export interface Answer {
  status: number
  /** The `Content-Type`, which is not among `headers`. */
  type: string | undefined
  headers: readonly HeaderLine[]
  /** `null` for HEAD, 204, 205 and 304, and after `end()` or `redirect()`. */
  body: string | Uint8Array | ReadableStream<Uint8Array> | null
}
