import { check } from './check.ts'
import { toJson } from './encode.ts'
import { isStatus, titleOf } from './status.ts'

/** One validation failure. `path` holds the keys that lead to the value: `['items', 0, 'name']`. */
export interface Issue {
  path: (string | number)[]
  message: string
  /** Where the var was looked for. For the path and the body it is not enumerable, and so not sent. */
  in?: 'path' | 'query' | 'header' | 'cookie' | 'body'
  /** The schema library's own issue. It may hold the input, so it is not enumerable and not sent. */
  cause?: unknown
}

interface HttpErrorOptions {
  /** Sent with the problem document, such as `www-authenticate` or `retry-after`. */
  headers?: Record<string, string | string[]> | undefined
  /** Listed in the problem document. */
  issues?: Issue[] | undefined
  /** How many more issues there were than are listed. */
  omittedIssues?: number | undefined
  /** A URI that names the kind of problem. */
  type?: string | undefined
  /** More members for the problem document. They cannot replace its own. */
  extensions?: Record<string, unknown> | undefined
  /** For your logs; never sent. */
  cause?: unknown
}

export interface Problem {
  type?: string | undefined
  title: string
  status: number
  detail: string
  issues?:
    | { path: Issue['path']; message: string; in?: 'query' | 'header' | 'cookie' }[]
    | undefined
  omittedIssues?: number | undefined
}

export const PROBLEM_TYPE = 'application/problem+json'

const OWN_MEMBER = /^(type|title|status|detail|issues|omittedIssues|toJSON)$/

/** Only what the options gave is sent. A subclass may have a private use for fields of these names. */
const published = new WeakMap<HttpError, Pick<HttpErrorOptions, 'type' | 'extensions'>>()

const BRAND = Symbol.for('withvars.HttpError')

/**
 * Throw it to respond with an RFC 9457 problem document. `status` is from 400 to 599. The client
 * sees `detail`, which defaults to the status's title.
 *
 * @example
 * throw new HttpError(404, 'No such user')
 */
export class HttpError extends Error {
  override name = 'HttpError'
  // Each host's default error handler reads a different few of these, and Koa's writes `status`.
  status: number
  statusCode: number
  expose = true
  headers: Record<string, string | string[]>
  issues: Issue[] | undefined
  omittedIssues?: number | undefined
  declare readonly type?: string | undefined
  declare readonly extensions?: Readonly<Record<string, unknown>> | undefined

  constructor(status: number, detail: string = titleOf(status), options: HttpErrorOptions = {}) {
    check(isStatus(status, 400, 599), `An HttpError's status is from 400 to 599, not ${status}`)
    super(detail, options)
    this.status = this.statusCode = status
    this.headers = { ...options.headers }
    this.issues = options.issues
    this.omittedIssues = options.omittedIssues
    const { type, extensions } = options
    if (type || extensions) {
      Object.assign(this, { type, extensions })
      published.set(this, { type, extensions })
    }
  }

  /** The problem document. */
  toJSON(): Problem {
    const { status, message, issues, omittedIssues } = this
    const { type, extensions = {} } = published.get(this) ?? {}
    return {
      ...(type && { type }),
      title: titleOf(status),
      status,
      detail: message,
      issues: (Array.isArray(issues) ? issues.map(withoutCause) : issues) as Problem['issues'],
      ...(omittedIssues && { omittedIssues }),
      ...Object.fromEntries(Object.entries(extensions).filter(([name]) => !OWN_MEMBER.test(name))),
    }
  }

  /** The problem document as a `Response`, which is what Hono's default error handler asks for. */
  getResponse(): Response {
    const headers = new Headers({ 'content-type': PROBLEM_TYPE })
    for (const [name, values] of Object.entries(this.headers)) {
      for (const value of [values].flat()) headers.append(name, value)
    }
    return new Response(toJson(this), { status: this.status, headers })
  }

  /** @internal */
  get [BRAND](): true {
    return true
  }

  /** @internal An app can load both the ESM and the CommonJS build, each with its own class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass in `x instanceof Subclass`
    return this === HttpError ? BRAND in Object(value) : super[Symbol.hasInstance](value)
  }
}

function withoutCause(issue: Issue): Issue {
  if (typeof issue !== 'object' || !issue?.cause) return issue
  const { cause, ...shown } = issue
  return shown
}

/** The `HttpError` that a thrown value stands for, counting exposed `http-errors` errors. */
export function asHttpError(thrown: unknown): HttpError | undefined {
  if (thrown instanceof HttpError) return thrown
  const { expose, status, message, headers } = Object(thrown)
  if (expose !== true || !isStatus(status, 400, 599)) return undefined
  return new HttpError(status, message, { headers })
}
