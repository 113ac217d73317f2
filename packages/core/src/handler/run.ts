import { andThen, isThenable } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import type { VarsResponse } from '../response/response.ts'
import { createParser } from '../vars/read/parse.ts'
import { statusesOf } from '../vars/read/statuses.ts'
import type { Definition } from './define.ts'
import { around, type Step } from './middleware.ts'
import { ResponseFilter } from './response-filter.ts'

/** Joins middleware, vars, handler and response schemas. It makes no promise unless one of them does. */
export function createRun({ schema, handler, options }: Definition): Step {
  const { use = [], invalidStatus, responses, strictResponses } = options
  const parse = createParser(schema, statusesOf(invalidStatus))
  const filter = responses && new ResponseFilter(responses, strictResponses)

  function handled(req: VarsRequest, res: VarsResponse, returned: unknown): unknown {
    res.ending.handlerReturned(returned)
    // Before middleware can change the handler's status.
    return filter?.apply(req, res)
  }

  const innermost: Step = (req, res) =>
    parse(req, (vars) => {
      const returned = handler(req, res, vars as never)
      if (!isThenable(returned)) return handled(req, res, returned)
      return Promise.resolve(returned).then((value) => handled(req, res, value))
    })

  const run = use.reduceRight(around, innermost)
  if (!filter) return run
  return (req, res) => {
    res.filter = filter
    // Middleware's own answers are filtered too.
    return use.length > 0 ? andThen(run(req, res), () => filter.apply(req, res)) : run(req, res)
  }
}
