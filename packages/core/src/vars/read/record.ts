import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isThenable } from '../../base/maybe-async.ts'
import { bodyReader } from './body-vars.ts'
import { isBody, originOf, type Parser, type RequestOrigin, type TextOrigin } from './origin.ts'
import { SentVars } from './sent-vars.ts'
import { SharedVars } from './shared-vars.ts'
import type { StatusByPlace } from './statuses.ts'
import {
  checkTextVars,
  pathVar,
  type Reading,
  setVar,
  startVars,
  type TextVar,
  type Vars,
} from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

/** A var that is read by itself, or all the text vars. It runs only if all before it were accepted. */
interface Step {
  /** Where its value goes. The step of the text vars has none, and sets them itself. */
  key?: string
  read(reading: Reading, vars: Vars): unknown
}

type Read = (reading: Reading) => unknown

/** What all the records of one route share. */
interface Plan {
  sent: SentVars
  shared: SharedVars
  /** So that a var that many others need is prepared once. */
  prepared: Map<RequestOrigin, Read>
}

/** Reads `from.request` vars in turn; then the path, query, headers and cookies; then the body. */
export function createRecordParser(record: SchemaRecord, statuses: StatusByPlace): Parser {
  const steps = stepsOf(record, {
    sent: new SentVars(),
    shared: new SharedVars(record),
    prepared: new Map(),
  })
  return (req, next) => runSteps(steps, { req, statuses }, startVars(req), next)
}

function stepsOf(record: SchemaRecord, plan: Plan): Step[] {
  const guards: Step[] = []
  const inPath: TextVar[] = []
  const elsewhere: TextVar[] = []
  const body: Step[] = []
  const listed = new Set<StandardSchemaV1>()
  for (const [key, schema] of Object.entries(record)) {
    const origin = originOf(schema)
    // A record that lists a from var again asks for another run of it.
    const isRepeat = origin && listed.has(schema)
    const once = <Value>(read: (reading: Reading) => Value) =>
      isRepeat ? read : plan.shared.once(key, schema, read)
    listed.add(schema)
    if (origin?.in === 'request') {
      const steps = origin.isBody ? body : guards
      steps.push({ key, read: once(requestReader(origin, plan)) })
    } else if (origin && isBody(origin)) body.push({ key, read: bodyReader(origin) })
    else {
      const textVar = origin ? plan.sent.add(key, origin as TextOrigin) : pathVar([key, schema])
      const list = origin ? elsewhere : inPath
      list.push({ ...textVar, check: once(textVar.check) })
    }
  }
  const textVars = [...inPath, ...elsewhere]
  const text: Step = { read: (reading, vars) => checkTextVars(textVars, reading, vars) }
  return [...guards, ...(textVars.length > 0 ? [text] : []), ...body]
}

/** Checks the var's own record, by the same order, just before its function runs. */
function requestReader(origin: RequestOrigin, plan: Plan): Read {
  const prepared = plan.prepared.get(origin)
  if (prepared) return prepared
  const { read, needs } = origin
  const steps = needs && stepsOf(needs, plan)

  function readVar(reading: Reading): unknown {
    const { req } = reading
    const replaced = origin.replacement?.(req)
    if (replaced) return replaced.value
    const value = steps ? runSteps(steps, reading, {}, (vars) => read(req, vars)) : read(req)
    // A query builder's `then` need not give a promise, and runs the query each time it is called.
    return isThenable(value) ? Promise.resolve(value) : value
  }
  plan.prepared.set(origin, readVar)
  return readVar
}

function runSteps(
  steps: Step[],
  reading: Reading,
  vars: Vars,
  next: (vars: Vars) => unknown,
  start = 0,
): unknown {
  for (let at = start; at < steps.length; at++) {
    const { key, read } = steps[at] as Step
    const value = read(reading, vars)
    if (isThenable(value)) {
      return value.then((resolved) => {
        if (key !== undefined) setVar(vars, key, resolved)
        return runSteps(steps, reading, vars, next, at + 1)
      })
    }
    if (key !== undefined) setVar(vars, key, value)
  }
  return next(vars)
}
