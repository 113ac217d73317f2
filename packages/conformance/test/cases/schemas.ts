import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError, param } from '@withvars/core'
import * as v from 'valibot'
import { expect } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { refuses } from './expect.ts'

// An unhandled rejection fails the whole run, so each of these also shows that there is none.

const mustNotRun = () => expect.unreachable('The handler ran')
const rejectLater = async () => Promise.reject(await sleep(2, new HttpError(409)))
const throwNow = () => {
  throw new HttpError(410)
}

const rejecting = {
  'a Zod transform': (find) => z.string().transform(find),
  'a Zod refinement': (find) => z.string().refine(find),
  'a Zod superRefine': (find) => z.string().superRefine(find),
  'two Zod refinements': (find) => z.string().refine(find).refine(rejectLater),
  'a Zod refinement before one that throws': (find) => z.string().refine(find).refine(throwNow),
  'a lazy Zod schema': (find) => z.lazy(() => z.string().refine(find)),
  'an optional Zod schema': (find) => param.optional(z.string().transform(find)),
  'a Zod Mini transform': (find) => mini.pipe(mini.string(), mini.transform(find)),
  'a Zod 3 transform': (find) => z3.string().transform(find),
  'a Valibot transform': (find) => v.pipeAsync(v.string(), v.transformAsync(find)),
}

/** A 404 from a function that is not declared `async`, and that counts its calls. */
function counted(makeCase) {
  let calls = 0
  return {
    ...makeCase(() => Promise.reject(new HttpError(404, `Call ${++calls}`))),
    check(reply) {
      const made = calls
      calls = 0
      refuses(404, /^Call 1$/)(reply)
      expect(made).toBe(1)
    },
  }
}

export const schemaCases = [
  ...Object.entries(rejecting).flatMap(([name, make]) => [
    counted((find) => ({
      name: `${name} rejects as a var`,
      params: { id: 'a' },
      schema: { id: make(find) },
      handler: mustNotRun,
    })),
    counted((find) => ({
      name: `${name} rejects in json()`,
      request: { headers: { 'content-type': 'application/json' }, body: '["a"]' },
      handler: (req) => req.json(wrapInList(make(find))),
    })),
  ]),
  {
    name: 'of a schema that rejects and a later one that throws, the first decides',
    params: { a: '1', b: '2' },
    schema: { a: z.string().transform(rejectLater), b: v.pipe(v.string(), v.transform(throwNow)) },
    handler: mustNotRun,
    check: refuses(409, /Conflict/),
  },
  {
    name: 'within one Zod object, a throw does not abandon a rejection',
    params: { a: '1', b: '2' },
    schema: z.object({ a: z.string().transform(rejectLater), b: z.string().transform(throwNow) }),
    handler: mustNotRun,
    check: refuses(410, /Gone/),
  },
]

/** Parsers let only an array or an object through, so the text travels in a list. */
function wrapInList(schema) {
  if (schema._zod) return mini.array(schema)
  if (schema._def) return z3.array(schema)
  if (schema.kind) return v.arrayAsync(schema)
  return { '~standard': { validate: ([text]) => schema['~standard'].validate(text) } }
}
