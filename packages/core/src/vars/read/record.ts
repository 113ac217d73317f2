import { isThenable } from '../../base/maybe-async.ts'
import type { VarsRequest } from '../../request/request.ts'
import type { VarsResponse } from '../../response/response.ts'
import type { Onward, Parser, RequestOrigin } from './origin.ts'
import { gather, Schedule, type Step, TextVars } from './schedule.ts'
import type { StatusByPlace } from './statuses.ts'
import { type Reading, startVars } from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

/** Reads a record that holds a `from` var. */
export function createRecordParser(
  record: SchemaRecord,
  statuses: StatusByPlace,
  onward: Onward,
): Parser {
  const textVars = new TextVars()
  const origins: RequestOrigin[] = []
  const usual = parserFor(new Schedule(textVars, (origin) => void origins.push(origin)))

  function parserFor(schedule: Schedule): Parser {
    const fields = schedule.addRecord(record)
    const { steps, size } = schedule

    function runFrom(start: number, reading: RecordReading): unknown {
      for (let index = start; index < steps.length; index++) {
        const step = steps[index] as Step
        const value = step.read(reading)
        // A query builder's `then` need not give a promise.
        if (isThenable(value)) {
          return Promise.resolve(value).then((resolved) =>
            accept(step, resolved, reading) ? runFrom(index + 1, reading) : stop(reading),
          )
        }
        if (!accept(step, value, reading)) return stop(reading)
      }
      const { req, res } = reading
      return onward.withVars(req, res, gather(startVars(req), fields, reading))
    }

    return (req, res) => {
      const hadResponse = res.ending.hasResponse
      return runFrom(0, {
        req,
        res,
        hadResponse,
        statuses,
        values: new Array(size) as Record<number, unknown>,
        query: undefined,
      })
    }
  }

  function stop({ req, res }: RecordReading): unknown {
    return onward.responded(req, res)
  }

  /** A var that a test has replaced needs none of its own, so that request gets its own schedule. */
  function parseReplaced(req: VarsRequest, res: VarsResponse): unknown {
    return parserFor(new Schedule(textVars, (origin) => origin.replacement?.(req)))(req, res)
  }

  return (req, res) => (origins.some(isReplaceable) ? parseReplaced(req, res) : usual(req, res))
}

interface RecordReading extends Reading {
  res: VarsResponse
  /** Whether middleware began a response before any var ran. */
  hadResponse: boolean
}

/** Keeps a step's value. False if the step has responded, which ends the request. */
function accept({ at, mayRespond }: Step, value: unknown, reading: RecordReading): boolean {
  if (at !== undefined) reading.values[at] = value
  if (!mayRespond) return true
  const { ending } = reading.res
  return !(ending.turnsAway || (ending.hasResponse && !reading.hadResponse))
}

function isReplaceable({ replacement }: RequestOrigin): boolean {
  return replacement !== undefined
}
