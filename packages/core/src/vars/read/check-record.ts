import { check } from '../../base/check.ts'
import { isSchema } from '../../schema/validate.ts'
import { MIDDLEWARE_FIX } from './lost-guards.ts'
import { isBody, originOf } from './origin.ts'
import type { SchemaRecord } from './types.ts'

/** Throws unless each value is a schema. */
export function checkRecord(record: SchemaRecord): void {
  check(typeof record === 'object' && record, `Expected a schema. ${MIDDLEWARE_FIX}`)
  for (const [name, each] of Object.entries(record)) {
    check(isSchema(each), `The schema for "${name}" must be a Standard Schema, like param.int()`)
  }
}

/** Only `from` reads a body, so an app without it need not bundle this check. */
export function checkOneBody(record: SchemaRecord): void {
  const bodies = bodyKeysOf(record)
  check(
    bodies.length < 2,
    `A request has one body, so keep only one of "${bodies.join('" and "')}"`,
  )
}

export function bodyKeysOf(record: SchemaRecord): string[] {
  return Object.entries(record).flatMap(([key, each]) => (isBody(originOf(each)) ? key : []))
}
