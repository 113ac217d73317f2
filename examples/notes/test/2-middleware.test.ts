// Step 2. So is middleware: give it a `next` that you can watch.
import { createRecorder, createRequest } from '@withvars/testing'
import { expect, test, vi } from 'vitest'
import { csrf, securityHeaders } from '../src/middleware.ts'

test('securityHeaders forbids scripts', async () => {
  const res = createRecorder()
  await securityHeaders(createRequest(), res, async () => res.end())
  expect(res.result().headers.get('content-security-policy')).toContain("default-src 'none'")
})

test('csrf gives a new visitor a token', async () => {
  const [req, res] = [createRequest(), createRecorder()]
  await csrf(false)(req, res, async () => res.end())
  expect(res.result().headers.getSetCookie()).toEqual([
    `csrf=${req.state.csrf}; Path=/; HttpOnly; SameSite=Lax`,
  ])
})

test('csrf passes a form that repeats its cookie', async () => {
  const next = vi.fn()
  const req = createRequest('/', { cookies: { csrf: 'a' }, form: { csrf: 'a' } })
  await csrf(false)(req, createRecorder(), next)
  expect(next).toHaveBeenCalledOnce()
})

test.each([
  { cookies: { csrf: 'a' }, form: { csrf: 'b' } },
  { cookies: { csrf: 'a' }, form: {} },
  { cookies: { csrf: '' }, form: { csrf: '' } },
  { cookies: {}, form: { csrf: 'a' } },
])('csrf refuses %j', async (options) => {
  const next = vi.fn()
  const call = csrf(false)(createRequest('/', options), createRecorder(), next)
  await expect(call).rejects.toMatchObject({ status: 403 })
  expect(next).not.toHaveBeenCalled()
})
