import type { StandardSchemaV1 } from '@standard-schema/spec'
import { HttpError, type Issue } from './http-error.ts'

// Without these, a small request could ask for a very large answer.
const MAX_ISSUES = 100
const MAX_MESSAGE = 300
const MAX_KEY = 100
const MAX_PATH = 500

/** Gathers schemas' issues as plain data of a bounded size. */
export class IssueList {
  readonly listed: Issue[] = []
  #omitted = 0

  /** `name` is put before each path. */
  add(issues: readonly StandardSchemaV1.Issue[], name?: string, place?: Issue['in']): this {
    for (const { path = [], message } of issues) {
      if (this.listed.length === MAX_ISSUES) this.#omitted++
      else {
        const steps = name === undefined ? path : [name, ...path]
        const issue = { path: toPath(steps), message: clip(`${message}`, MAX_MESSAGE) }
        this.listed.push(place ? { ...issue, in: place } : issue)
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
  toRefusal(status: number, subject: string): HttpError {
    const [first] = this.listed
    const detail = `Invalid ${first?.in ?? subject}${this.firstPlace}: ${first?.message}`
    const omittedIssues = this.#omitted || undefined
    return new HttpError(status, detail, { issues: this.listed, omittedIssues })
  }
}

function toPath(steps: NonNullable<StandardSchemaV1.Issue['path']>): Issue['path'] {
  const path: Issue['path'] = []
  let length = 0
  for (const step of steps) {
    if (length > MAX_PATH) return [...path, '…']
    const given = typeof step === 'object' ? step.key : step
    const key = typeof given === 'number' ? given : clip(String(given), MAX_KEY)
    path.push(key)
    length += `${key}`.length + 1
  }
  return path
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text
}
