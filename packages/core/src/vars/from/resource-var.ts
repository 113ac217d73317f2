import type { VarsRequest } from '../../request/request.ts'
import type { SeesSchema, UnlessSchema } from '../read/compiler-messages.ts'
import type { Source } from '../read/origin.ts'
import type { InferVars, Reach, SchemaRecord } from '../read/types.ts'
import { declareVar } from './declare.ts'
import { type NoBody, type RequestOptions, requestOrigin } from './request-var.ts'

/** What `use` gives. Returning it is how the compiler learns the var's type. */
interface Used<Value> {
  /** The response's status. */
  readonly status: number
  /** Only a type. */
  readonly '~return what use() gives': Value
}

/** Runs the rest of the request with this value for the var. It rejects if that fails. */
type Use = <Value>(value: Value) => Promise<Used<Value>>

export interface ResourceVarMaker {
  /**
   * A var that closes, such as a transaction. `use(value)` runs the rest of the request. A response
   * is sent after `open` has settled, unless it is streamed, which keeps the resource open.
   *
   * @example
   * declare const db: { transaction<Result>(work: (tx: object) => Promise<Result>): Promise<Result> }
   * const tx = from.resource((req, use) => db.transaction(use))
   */
  <Value, Doc extends object = object, Seen = unknown>(
    open: ((req: VarsRequest, use: Use) => PromiseLike<Used<Value>>) & SeesSchema<Seen>,
    options?: RequestOptions<Doc>,
    ...none: UnlessSchema<Seen>
  ): Source<'request', unknown, Value, { openapi: Doc }> & {
    readonly read: <Result>(
      req: VarsRequest,
      use: (value: Value) => Promise<Result>,
    ) => PromiseLike<Result>
  }
  /**
   * A var that closes, with vars of its own. It opens once for a request, however many need it.
   *
   * @example
   * declare function withTenant<Result>(id: number, work: (db: object) => Promise<Result>): Promise<Result>
   * const db = from.resource({ org: param.int() }, (req, { org }, use) => withTenant(org, use))
   */
  <Needs extends SchemaRecord, Value, Doc extends object = object>(
    needs: NoInfer<NoBody<Needs>> & Needs,
    open: (req: VarsRequest, vars: NoInfer<InferVars<Needs>>, use: Use) => PromiseLike<Used<Value>>,
    options?: RequestOptions<Doc>,
  ): Source<'request', unknown, Value, { openapi: Doc; needs: Reach<Needs> }> & {
    readonly read: <Result>(
      req: VarsRequest,
      vars: InferVars<Needs>,
      use: (value: Value) => Promise<Result>,
    ) => PromiseLike<Result>
  }
}

export function resourceVar<Made>(...args: unknown[]): Made {
  const origin = requestOrigin('from.resource()', args)
  return { ...declareVar<object>({ ...origin, kind: 'resource' }), read: origin.read } as Made
}
