import type { StandardSchemaV1 } from '@standard-schema/spec'
import { HttpError, type Issue } from './http-error.ts'

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'
}

/** A schema's issues as plain data, with `prefix` put before each path. */
export function toIssues(issues: readonly StandardSchemaV1.Issue[], ...prefix: string[]): Issue[] {
  // Not `issues.map`, which would keep ArkType's Array subclass and its `toJSON`.
  return Array.from(issues, ({ path = [], message }) => ({
    path: [...prefix, ...path].map((step) => {
      const key = typeof step === 'object' ? step.key : step
      return typeof key === 'number' ? key : String(key)
    }),
    message,
  }))
}

/** The refusal of `subject`. Its detail names the first issue. */
export function invalid(status: number, subject: string, issues: Issue[]): HttpError {
  const [first] = issues
  const where = first?.path.length ? ` at "${first.path.join('.')}"` : ''
  return new HttpError(status, `Invalid ${subject}${where}: ${first?.message}`, { issues })
}
