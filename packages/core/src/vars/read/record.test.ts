import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { from, param, VarsRequest, VarsResponse } from '../../index.ts'
import { createRecordParser } from './record.ts'
import { DEFAULT_STATUSES } from './statuses.ts'

/** The vars that the handler would get, or 'responded'. */
async function read(record, url = '/', guards = []) {
  const req = new VarsRequest({ url: () => url, params: () => ({ id: '7' }) }, undefined)
  let given
  function withVars(_req, res, vars) {
    given = vars
    res.end()
  }
  const parse = createRecordParser(record, guards, DEFAULT_STATUSES, { withVars, responded() {} })
  await parse(req, new VarsResponse())
  return given ?? 'responded'
}

test('a record with nothing to wait for gives its vars, and an absent one has no key', async () => {
  const record = {
    id: param.int(),
    page: from.query(param.int()),
    q: from.query(param.optional(param.string())),
  }
  expect(await read(record, '/?page=2')).toStrictEqual({ id: 7, page: 2 })
})

test('guards run first, then from.request vars as listed, each after its own, and resources last', async () => {
  const log = []
  const step = (name, needs = {}) => from.request(needs, () => log.push(name))
  const user = step('user')
  const tx = from.resource({ tenant: step('tenant') }, (_req, _vars, use) => use(log.push('tx')))
  await read({ tx, note: step('note', { user, id: param.int() }), user }, '/', [step('guard')])
  expect(log).toEqual(['guard', 'tenant', 'user', 'note', 'tx'])
})

test('the text vars of one record fail together, and after its from.request vars', async () => {
  const record = { a: from.query(param.int()), b: from.query(param.int()) }
  await expect(read(record)).rejects.toMatchObject({ issues: [{ path: ['a'] }, { path: ['b'] }] })
  const user = from.request(() => Promise.reject(new Error('Sign in')))
  await expect(read({ ...record, user })).rejects.toThrow('Sign in')
})

test('nothing runs after a var that has responded', async () => {
  const cached = from.request({ res: from.response() }, (_req, { res }) => res.end())
  expect(await read({ cached, page: from.query(param.int()) })).toBe('responded')
})

test('a record of only text vars gives the same vars or error with a guard before it as without', async () => {
  const page = from.query('a', param.optional(param.int()))
  const schemas = fc.constantFrom(
    page,
    from.query(param.list(param.int())),
    from.query(z.number().refine(async (value) => value > 1)),
    from.queryObject(z.object({ b: z.number() }).optional()),
  )
  const records = fc.record(
    { a: schemas, b: schemas, id: fc.oneof(schemas, fc.constantFrom(param.int(), param.uuid())) },
    { requiredKeys: ['a'], noNullPrototype: true },
  )
  const pairs = fc.array(fc.constantFrom('a=1', 'a=2', 'b=2', 'b=x', 'b=', 'id=3'), {
    maxLength: 3,
  })
  const outcome = (...args) => read(...args).then(Object.entries, (error) => ({ error }))
  const guard = from.request(() => true)
  const property = fc.asyncProperty(records, pairs, async (record, sent) => {
    const url = `/?${sent.join('&')}`
    expect(await outcome(record, url)).toStrictEqual(await outcome(record, url, [guard]))
  })
  await fc.assert(property, { seed: 1, numRuns: 500 })
})
