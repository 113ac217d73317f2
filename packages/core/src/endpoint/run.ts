import { andThen, isThenable } from '../base/maybe-async.ts'
import { createParser } from '../read/parse.ts'
import { statusesOf } from '../read/statuses.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import type { Definition } from './define.ts'
import { around, type Step } from './middleware.ts'
import { ResponseFilter } from './response-filter.ts'

/** Joins middleware, vars, handler and response schemas. It makes no promise unless one of them does. */
export function createRun({ schema, handler, options }: Definition): Step {
  const { use = [], invalidStatus, responses, strictResponses } = options
  const parse = createParser(schema, statusesOf(invalidStatus))

  function callHandler(req: VarsRequest, res: VarsResponse, vars: unknown): unknown {
    const returned = handler(req, res, vars as never)
    if (!isThenable(returned)) return res.ending.handlerReturned(returned)
    return Promise.resolve(returned).then((value) => res.ending.handlerReturned(value))
  }

  const innermost: Step = (req, res) => andThen(parse(req), (vars) => callHandler(req, res, vars))
  if (!responses) return use.reduceRight(around, innermost)

  // Once before middleware can change the handler's status, and again for middleware's own answers.
  const filter = new ResponseFilter(responses, strictResponses)
  const run = use.reduceRight(around, filtered(innermost, filter))
  return use.length > 0 ? filtered(run, filter) : run
}

function filtered(step: Step, filter: ResponseFilter): Step {
  return (req, res) => {
    res.filter = filter
    return andThen(step(req, res), () => filter.apply(req, res))
  }
}
