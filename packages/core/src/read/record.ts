import { andThen, isThenable, type MaybePromise } from '../base/maybe-async.ts'
import type { VarsRequest } from '../request/request.ts'
import { createCheck } from '../text/check-sent.ts'
import { Slots } from '../text/slots.ts'
import { formReader, jsonReader } from './body-vars.ts'
import { type Origin, originOf, type Parser, type TextPlace } from './origin.ts'
import { checkTextVars, pathVar, setVar, type TextVar, type Vars } from './text-vars.ts'
import type { SchemaRecord } from './types.ts'

/** A var that is read by itself, and only if all before it were accepted. */
interface Step {
  key: string
  read(req: VarsRequest): unknown
}

/** Reads `from.request` vars in turn; then the path, query, headers and cookies; then the body. */
export function createRecordParser(schemas: SchemaRecord, status: number): Parser {
  const guards: Step[] = []
  const inPath: TextVar[] = []
  const inText: TextVar[] = []
  const body: Step[] = []
  const slots = new Slots()
  for (const [key, schema] of Object.entries(schemas)) {
    const origin = originOf(schema)
    if (!origin) inPath.push(pathVar([key, schema]))
    else if (origin.in === 'request') guards.push({ key, read: origin.read })
    else if (origin.in === 'json') body.push({ key, read: jsonReader(origin.schema) })
    else if (origin.in === 'form') body.push({ key, read: formReader(origin.fields) })
    else inText.push(textVar(key, origin, slots))
  }
  const textVars = [...inPath, ...inText]
  const hasQuery = inText.some(({ place }) => place === 'query')

  function afterGuards(req: VarsRequest, vars: Vars): MaybePromise<Vars> {
    const query = hasQuery ? slots.fromQuery(req.url) : undefined
    const checked = checkTextVars(textVars, { req, vars, query }, status)
    return body.length === 0 ? checked : andThen(checked, () => runSteps(body, req, vars))
  }

  if (guards.length === 0) return (req) => afterGuards(req, { ...req.params })
  return (req) =>
    andThen(runSteps(guards, req, { ...req.params }), (vars) => afterGuards(req, vars))
}

function runSteps(steps: Step[], req: VarsRequest, vars: Vars, start = 0): MaybePromise<Vars> {
  const step = steps[start]
  if (!step) return vars
  const { key, read } = step
  function goOn(value: unknown): MaybePromise<Vars> {
    setVar(vars, key, value)
    return runSteps(steps, req, vars, start + 1)
  }
  const value = read(req)
  // A query builder's `then` need not give a promise.
  return isThenable(value) ? Promise.resolve(value).then(goOn) : goOn(value)
}

function textVar(
  key: string,
  { in: place, name = key, schema }: Extract<Origin, { in: TextPlace }>,
  slots: Slots,
): TextVar {
  const check = createCheck(schema, place === 'query')
  if (place === 'query') {
    const slot = slots.add(name, schema)
    return { key, name, place, check: ({ query }) => check(query?.[slot]) }
  }
  return { key, name, place, check: ({ req }) => check({ values: [req[place](name) ?? ''] }) }
}
