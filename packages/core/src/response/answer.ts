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
  /** In place of `body`, where the host's `filtersJson` asked for it: the value to serialise. */
  json?: { value: unknown } | undefined
  /** Whether `body` is the JSON text of an `HttpError`, which no filter may take apart. */
  isError?: boolean | undefined
}

/** What was recorded on `res` beside an answer that the host gives. */
export interface Recorded {
  /** It replaces the host's default, 200, and no other status. */
  status: number | undefined
  /** `Content-Type` is among them. */
  headers: readonly HeaderLine[]
}

/** The status of the host's answer, given the one that was recorded. */
export function statusBeside(hosts: number, recorded: number | undefined): number {
  return hosts === 200 ? (recorded ?? 200) : hosts
}
