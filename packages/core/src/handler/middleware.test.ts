import { expect, test, vi } from 'vitest'
import { VarsResponse } from '../response/response.ts'
import { around } from './middleware.ts'

/** Runs `inner` within the middleware, outermost first. */
async function run(inner, ...use) {
  const res = new VarsResponse()
  await use.reduceRight(around, inner)({}, res)
  return res
}
const failing = () => Promise.reject(new Error('inner'))

test('each middleware runs around the rest', async () => {
  const log = []
  const named = (name) => async (_req, _res, next) => {
    log.push(`${name} in`)
    await next()
    log.push(`${name} out`)
  }
  await run(() => log.push('handler'), named('a'), named('b'))
  expect(log).toEqual(['a in', 'b in', 'handler', 'b out', 'a out'])
})

test('the rest is waited for, and its error passed on, though next() was not awaited', async () => {
  await expect(run(failing, (_req, _res, next) => void next())).rejects.toThrow('inner')
})

test('catching an error stops it only with a response in its place', async () => {
  await expect(run(failing, (_req, _res, next) => next().catch(() => {}))).rejects.toThrow('inner')
  const res = await run(failing, (_req, res, next) => next().catch(() => res.status(503)))
  expect(res.statusCode).toBe(503)
})

test('after a refusal, next() runs nothing', async () => {
  const handler = vi.fn()
  await run(handler, (_req, res, next) => res.status(401) && next())
  await expect(run(handler, (_req, _res, next) => next(403))).rejects.toMatchObject({ status: 403 })
  expect(handler).not.toHaveBeenCalled()
})
