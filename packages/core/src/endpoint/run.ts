import { andThen, isThenable } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import { createParser } from '../vars/parse.ts'
import type { Definition } from './define.ts'
import { around, type Step } from './middleware.ts'
import { createResponseFilter, type ResponseFilter } from './responses.ts'

/** Joins middleware, vars, handler and response schemas. It makes no promise unless one of them does. */
export function createRun({ schema, handler, options }: Definition): Step {
  const { use = [], invalidStatus = 400, responses } = options
  const parse = createParser(schema, invalidStatus)

  function callHandler(req: VarsRequest, res: VarsResponse, vars: unknown): unknown {
    const returned = handler(req, res, vars as never)
    if (!isThenable(returned)) return res.draft.noteReturned(returned)
    const settled = Promise.resolve(returned)
    return res.draft.takesResponse
      ? settled.then((value) => res.draft.noteReturned(value))
      : settled
  }

  // Not `andThen`, which would need a closure for every request, async or not.
  function innermost(req: VarsRequest, res: VarsResponse): unknown {
    const vars = parse(req)
    if (!isThenable(vars)) return callHandler(req, res, vars)
    return vars.then((parsed) => callHandler(req, res, parsed))
  }

  if (!responses) return use.reduceRight(around, innermost)

  // Once before middleware can change the handler's status, and again for middleware's own answers.
  const filter = createResponseFilter(responses)
  const run = use.reduceRight(around, filtered(innermost, filter))
  return use.length > 0 ? filtered(run, filter) : run
}

function filtered(step: Step, filter: ResponseFilter): Step {
  return (req, res) => {
    res.draft.expectJsonCheck()
    return andThen(step(req, res), () => filter(req, res))
  }
}
