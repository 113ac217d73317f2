import { check } from '../base/check.ts'
import { copyData } from '../base/copy.ts'

export const JSON_TYPE = 'application/json; charset=utf-8'
const NOT_JSON = ['undefined', 'function', 'symbol']

/** What `res.json()` was given, kept as a value because a filter is still to be applied. */
export class JsonValue {
  readonly value: unknown
  /** Whether it is the output of the route's own response schema. */
  readonly isChecked: boolean
  /** What a response schema has already made of it, which holds unless the status changes. */
  readonly written: { status: number; text: string } | undefined

  constructor(value: unknown, isChecked = false, written?: JsonValue['written']) {
    this.value = value
    this.isChecked = isChecked
    this.written = written
  }
}

/** Holds a copy, so that the handler's later changes are not sent, and a filter changes no original. */
export function holdJson(value: unknown): JsonValue {
  check(!NOT_JSON.includes(typeof value), 'The value has no JSON form')
  return new JsonValue(copyData(value))
}
