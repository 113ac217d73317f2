import { check } from '../base/check.ts'
import { isSchema } from '../schema/validate.ts'
import { checkRecord } from '../vars/read/check-record.ts'
import { checkNoMore } from '../vars/read/lost-guards.ts'
import { originOf } from '../vars/read/origin.ts'
import type { VarsSchema } from '../vars/read/types.ts'
import { checkOptions } from './check-options.ts'
import type { RouteOptions } from './options.ts'
import type { Handler } from './types.ts'

/** The arguments that `withVars` and `route` share. */
export interface Definition {
  schema: VarsSchema | undefined
  handler: Handler<never>
  options: RouteOptions & { closing?: AbortSignal | undefined }
}

/** Sorts out and checks `([schema,] handler, [options])`. `ownKeys` are options that only this call takes. */
export function define(args: readonly unknown[], ownKeys?: readonly string[]): Definition {
  // The second argument decides, since a schema may itself be a function.
  const hasSchema = typeof args[1] === 'function'
  const [schema, handler, options = {}] = (hasSchema ? args : [undefined, ...args]) as [
    VarsSchema | undefined,
    unknown,
    RouteOptions?,
  ]
  check(
    typeof handler === 'function' && !isSchema(handler),
    'Expected a handler (req, res, vars), after the schema if there is one',
  )
  if (schema !== undefined) checkVarsSchema(schema)
  checkOptions(options, ownKeys)
  checkNoMore('The call', args, hasSchema ? 3 : 2)
  return { schema, handler: handler as Handler<never>, options }
}

function checkVarsSchema(schema: VarsSchema): void {
  if (isSchema(schema)) {
    check(!originOf(schema), 'Give the from var a key, as in { body: from.json(schema) }')
    return
  }
  checkRecord(schema)
}
