import type { StandardSchemaV1 } from '@standard-schema/spec'
import { HttpError, type Issue } from './http-error.ts'

// Without these limits, a small request could cause a very large validation error.
const MAX_ISSUES = 100
const MAX_MESSAGE = 300
const MAX_KEY = 100
const MAX_PATH = 500

const CAUSE = Symbol.for('withvars.cause')

type Reworded = StandardSchemaV1.Issue & { [CAUSE]?: unknown }

/** An issue with another path or message, whose `cause` will still be the library's own. */
export function reword(
  issue: Reworded,
  changes: Partial<StandardSchemaV1.Issue>,
): StandardSchemaV1.Issue {
  const reworded = { message: issue.message, path: issue.path, ...changes }
  return Object.defineProperty(reworded, CAUSE, { value: issue[CAUSE] ?? issue })
}

/** Gathers schemas' issues as plain data of a bounded size. */
export class IssueList {
  readonly listed: Issue[] = []
  #omitted = 0

  /** `name` is put before each path. */
  add(issues: readonly StandardSchemaV1.Issue[], name?: string, place?: Issue['in']): this {
    for (const given of issues) {
      if (this.listed.length === MAX_ISSUES) this.#omitted++
      else {
        const { path = [], message, [CAUSE]: cause = given } = given as Reworded
        const steps = name === undefined ? path : [name, ...path]
        const issue = {
          path: toPath(steps),
          message: clip(`${message}`, MAX_MESSAGE),
          ...(place && { in: place }),
        }
        this.listed.push(Object.defineProperty(issue, 'cause', { value: cause, writable: true }))
      }
    }
    return this
  }

  /** Where the first issue is, such as ` at "items.0"`, or nothing if that is the whole value. */
  get firstPlace(): string {
    const path = this.listed[0]?.path
    return path?.length ? ` at "${path.join('.')}"` : ''
  }

  /** Its detail names the first issue, and where that is: its own place, or else `subject`. */
  toRefusal(status: number, subject: 'path' | 'body'): HttpError {
    // In a response, an issue of the path or the body has no `in`, so it is not enumerable.
    for (const issue of this.listed) {
      if (!issue.in) Object.defineProperty(issue, 'in', { value: subject, writable: true })
    }
    const [first] = this.listed
    const detail = `Invalid ${first?.in ?? subject}${this.firstPlace}: ${first?.message}`
    const omittedIssues = this.#omitted || undefined
    return new HttpError(status, detail, { issues: this.listed, omittedIssues })
  }
}

/** One step of a library's issue path, as plain data. */
export function keyOf(step: PropertyKey | StandardSchemaV1.PathSegment): string | number {
  const key = typeof step === 'object' ? step.key : step
  return typeof key === 'number' ? key : String(key)
}

function toPath(steps: NonNullable<StandardSchemaV1.Issue['path']>): Issue['path'] {
  const path: Issue['path'] = []
  let length = 0
  for (const step of steps) {
    if (length > MAX_PATH) return [...path, '…']
    const given = keyOf(step)
    const key = typeof given === 'number' ? given : clip(given, MAX_KEY)
    path.push(key)
    length += `${key}`.length + 1
  }
  return path
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text
}
