import { check } from '../../base/check.ts'
import { isPlain } from '../../base/copy.ts'
import { ignore } from '../../base/maybe-async.ts'
import type { VarsRequest } from '../../request/request.ts'
import type { VarsResponse } from '../../response/response.ts'
import { isSchema } from '../../schema/validate.ts'
import { bodyKeysOf, checkRecord } from '../read/check-record.ts'
import type { SeesSchema, UnlessSchema } from '../read/compiler-messages.ts'
import { checkNoMore } from '../read/lost-guards.ts'
import type { RequestOrigin, Source } from '../read/origin.ts'
import type { BodyKeys, InferVars, OrSentence, Reach, SchemaRecord } from '../read/types.ts'
import { declareVar } from './declare.ts'

export type RequestOptions<Doc> = {
  /** Merged into the OpenAPI operation of every route that reaches this var. */
  openapi?: Doc | undefined
}

export type NoBody<Needs> =
  OrSentence<`The var '${BodyKeys<Needs> & string}' reads the body, which stays with the route. Move it to the route's record`>

export interface RequestVarMaker {
  /**
   * What `read` returns or resolves to. It runs before other vars, and may throw an `HttpError`.
   *
   * @example
   * const user = from.request((req) => req.cookie('user') ?? redirect('/login'))
   */
  <Value, Doc extends object = object, Seen = unknown>(
    read: ((req: VarsRequest) => Value) & SeesSchema<Seen>,
    options?: RequestOptions<Doc>,
    ...none: UnlessSchema<Seen>
  ): Source<'request', unknown, Awaited<Value>, { openapi: Doc }> & {
    readonly read: (req: VarsRequest) => Value
  }
  /**
   * What `read` gives, from vars of its own. It runs once for a request, however many need it.
   *
   * @example
   * declare function findPost(id: number): Promise<{ title: string }>
   * const post = from.request({ id: param.int() }, (req, { id }) => findPost(id))
   */
  <Needs extends SchemaRecord, Value, Doc extends object = object>(
    needs: NoInfer<NoBody<Needs>> & Needs,
    read: (req: VarsRequest, vars: NoInfer<InferVars<Needs>>) => Value,
    options?: RequestOptions<Doc>,
  ): Source<'request', unknown, Awaited<Value>, { openapi: Doc; needs: Reach<Needs> }> & {
    readonly read: (req: VarsRequest, vars: InferVars<Needs>) => Value
  }
}

export function requestVar<Made>(...args: unknown[]): Made {
  const origin = requestOrigin('from.request()', args)
  return { ...declareVar<object>(origin), read: origin.read } as Made
}

export function responseVar(): Source<'request', unknown, VarsResponse, { openapi: object }> {
  return declareVar({ in: 'request', kind: 'response', read: ignore, openapi: undefined })
}

/** Sorts out and checks `([needs,] read, [options])`. */
export function requestOrigin(caller: string, args: unknown[]): RequestOrigin {
  const hasNeeds = typeof args[0] !== 'function'
  const [needs, read, options] = (hasNeeds ? args : [undefined, ...args]) as [
    SchemaRecord | undefined,
    RequestOrigin['read'],
    RequestOptions<object>?,
  ]
  check(
    typeof read === 'function' && !isSchema(read) && !isSchema(needs),
    `${caller} takes a function of req, after a record of the vars that it needs, such as { user }`,
  )
  // Only `openapi` is read, so a var or middleware anywhere else would never run.
  const unread = args.map((each) =>
    each && each === options && isPlain(each) ? { ...each, openapi: undefined } : each,
  )
  checkNoMore(caller, unread, hasNeeds ? 2 : 1)
  if (needs !== undefined) {
    checkRecord(needs)
    const [body] = bodyKeysOf(needs)
    check(
      !body,
      `"${body}" reads the body, which stays with the route. Move it to the route's record`,
    )
  }
  return { in: 'request', read, needs: needs && { ...needs }, openapi: options?.openapi }
}
