import { isThenable } from '../../base/maybe-async.ts'
import type { VarsRequest } from '../../request/request.ts'
import type { VarsResponse } from '../../response/response.ts'
import type { Onward, Parser, RequestOrigin, Source } from './origin.ts'
import { holdResource } from './resource.ts'
import { type Field, gather, type Run, Schedule, type Step, TextVars } from './schedule.ts'
import type { StatusByPlace } from './statuses.ts'
import { checkTextVars, startVars, type TextVar } from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

/** Runs the guards, and reads a record that may hold `from` vars. */
export function createRecordParser(
  record: SchemaRecord,
  guards: readonly Source[],
  statuses: StatusByPlace,
  onward: Onward,
): Parser {
  const textVars = new TextVars()
  const origins: RequestOrigin[] = []
  const usual = parserFor(new Schedule(textVars, (origin) => void origins.push(origin)))

  function parserFor(schedule: Schedule): Parser {
    for (const guard of guards) schedule.addGuard(guard)
    const fields = schedule.addRecord(record)
    const { steps, size } = schedule
    const onlyText = steps.length === 1 ? steps[0]?.textVars : undefined
    if (onlyText?.length === fields.length) return textParser(onlyText, fields, statuses, onward)

    function runFrom(start: number, run: Run): unknown {
      const { req, res } = run
      for (let index = start; index < steps.length; index++) {
        const step = steps[index] as Step
        if (step.kind === 'resource') return runAround(index, run)
        const value = step.read(run)
        if (isThenable(value)) return runAfter(value, index, run)
        if (!accept(step, value, run)) return onward.responded(req, res)
      }
      return onward.withVars(req, res, gather(startVars(req), fields, run))
    }

    function resume(index: number, value: unknown, run: Run): unknown {
      if (accept(steps[index] as Step, value, run)) return runFrom(index + 1, run)
      return onward.responded(run.req, run.res)
    }

    function runAfter(pending: PromiseLike<unknown>, index: number, run: Run): unknown {
      // A query builder's `then` need not give a promise.
      return Promise.resolve(pending).then((value) => resume(index, value, run))
    }

    function runAround(index: number, run: Run): unknown {
      return holdResource((use) => (steps[index] as Step).read(run, use), run.res, {
        run: (value) => resume(index, value, run),
        checkResponse: () => onward.responded(run.req, run.res),
        hasResponded: () => hasResponded(run),
      })
    }

    return (req, res) => {
      const values = new Array(size) as Record<number, unknown>
      const hadResponse = res.ending.hasResponse
      return runFrom(0, { req, res, hadResponse, statuses, values, query: undefined })
    }
  }

  /** A var that a test has replaced needs none of its own, so that request gets its own schedule. */
  function parseReplaced(req: VarsRequest, res: VarsResponse): unknown {
    return parserFor(new Schedule(textVars, (origin) => origin.replacement?.(req)))(req, res)
  }

  return (req, res) => (origins.some(isReplaceable) ? parseReplaced(req, res) : usual(req, res))
}

/** Where a record has only text vars, one for each field, their values go straight into the vars. */
function textParser(
  placed: readonly TextVar[],
  fields: readonly Field[],
  statuses: StatusByPlace,
  { withVars }: Onward,
): Parser {
  const textVars = placed.map(({ name, place, check }, index) => {
    return { key: (fields[index] as Field).key, name, place, check }
  })
  return (req, res) => {
    const values = startVars(req)
    const pending = checkTextVars(textVars, { req, statuses, values, query: undefined })
    return pending ? pending.then(() => withVars(req, res, values)) : withVars(req, res, values)
  }
}

/** Keeps a step's value. False if the step has responded, which ends the request. */
function accept({ at, kind }: Step, value: unknown, run: Run): boolean {
  if (at !== undefined) run.values[at] = value
  return kind === undefined || !hasResponded(run)
}

function hasResponded({ res: { ending }, hadResponse }: Run): boolean {
  return ending.turnsAway || (ending.hasResponse && !hadResponse)
}

function isReplaceable({ replacement }: RequestOrigin): boolean {
  return replacement !== undefined
}
