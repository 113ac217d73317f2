import type { MaybePromise } from '../../base/maybe-async.ts'
import type { Result } from '../../schema/validate.ts'
import type { HttpPart } from '../../vars/read/inherited.ts'
import type { Host } from '../host.ts'

/** What a route written by hand would find in the host's objects, and how it would respond. */
export interface AppView<Native, HostResult = unknown>
  extends Partial<Pick<Host<Native, HostResult>, 'filtersJson' | 'send' | 'header' | 'headers'>> {
  /** The parsed query, as middleware left it. */
  query(native: Native): unknown
  body(native: Native): MaybePromise<AppBody>
  /** Where the app has a validator of its own for JSON Schema. */
  validator?(native: Native): AppValidator
}

/** What the app's parsers and middleware left for the body. */
export interface AppBody {
  value: unknown
  /** Whether anything has read the request. Some parsers leave `{}` for one that they pass over. */
  wasRead: boolean
  /** Where a multipart parser keeps files apart from the body: a list or a record of them. */
  files?: unknown
  /** What `appJudge` said of the body, where the adapter asked before the app's hooks ran. */
  verdict?: { schema: object; result: MaybePromise<Result> } | undefined
}

export interface AppValidator {
  /** The same object for all the requests that have this validator. */
  scope: object
  /** The function that it gives may change the value, as Ajv does. */
  compile(schema: object, part: HttpPart): (value: unknown) => MaybePromise<AppVerdict>
}

/** The errors have the fields of Ajv's. */
export type AppVerdict = { value: unknown; errors?: undefined } | { errors: object[] }
