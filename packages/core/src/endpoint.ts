import { asError, asHttpError, PROBLEM_TYPE } from './http-error.ts'
import { isThenable } from './maybe-async.ts'
import { around } from './middleware.ts'
import { check, checkOptions, type Options } from './options.ts'
import type { VarsRequest } from './request.ts'
import type { VarsResponse } from './response/response.ts'
import { isSchema } from './schema.ts'
import { checkPath } from './target.ts'
import type { Endpoint, Handler } from './types.ts'
import { createParser } from './vars/parse.ts'
import type { VarsSchema } from './vars/types.ts'

/** The arguments that `withVars` and `route` share. */
export interface Definition {
  schema: VarsSchema | undefined
  handler: Handler<never>
  options: Options
}

/** Sorts out and checks `([schema,] handler, [options])`. */
export function define(args: readonly unknown[]): Definition {
  // The second argument decides, since an ArkType schema is itself a function.
  const [schema, handler, options = {}] = (
    typeof args[1] === 'function' ? args : [undefined, ...args]
  ) as [VarsSchema | undefined, unknown, Options?]
  check(
    typeof handler === 'function' && !isSchema(handler),
    'Expected a handler (req, res, vars), after the schema if there is one',
  )
  if (schema !== undefined && !isSchema(schema)) {
    check(typeof schema === 'object' && schema, 'Expected a schema. Pass middleware as { use }')
    for (const [name, each] of Object.entries(schema)) {
      check(isSchema(each), `The schema for "${name}" must be a Standard Schema, like param.int()`)
    }
  }
  checkOptions(options)
  return { schema, handler: handler as Handler<never>, options }
}

export function createEndpoint({ schema, handler, options }: Definition): Endpoint {
  const { use = [], invalidStatus = 400, bodyLimit, errors } = options
  const parse = createParser(schema, invalidStatus)

  const run = use.reduceRight(around, (req: VarsRequest, res: VarsResponse): unknown => {
    const vars = parse(req)
    if (!isThenable(vars)) return handler(req, res, vars as never)
    return vars.then((parsed) => handler(req, res, parsed as never))
  })

  function recover(res: VarsResponse, thrown: unknown): void {
    res.draft.discard()
    const error = errors === 'throw' ? undefined : asHttpError(thrown)
    if (!error) throw asError(thrown)
    for (const [name, value] of Object.entries(error.headers)) res.header(name, value)
    res.status(error.status).header('content-type', PROBLEM_TYPE).json(error)
  }

  return (req, res) => {
    res.draft.checkpoint = res.draft.headers
    res.draft.request = req
    if (bodyLimit !== undefined) req.bodyLimit = bodyLimit
    let pending: unknown
    try {
      // The stricter routers refuse these paths before any middleware runs, so all hosts do.
      checkPath(req.url)
      void req.params
      pending = run(req, res)
    } catch (thrown) {
      return recover(res, thrown)
    }
    if (!isThenable(pending)) return checkAnswered(req, res)
    return Promise.resolve(pending).then(
      () => checkAnswered(req, res),
      (thrown) => recover(res, thrown),
    )
  }
}

function checkAnswered(req: VarsRequest, res: VarsResponse): void {
  // A handler may give up without answering once its client has left.
  if (res.draft.isBlank && !req.signal.aborted) {
    throw new Error(
      `${req.method} ${req.path} ended with no answer. Is an await missing? ` +
        'Answer with res.json(), res.end() or the like; a returned value is not sent',
    )
  }
}
