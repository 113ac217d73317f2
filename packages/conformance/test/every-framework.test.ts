import { route, withVars } from '@withvars/core'
import { createRecorder, createRequest } from '@withvars/testing'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { cases } from './cases/index.ts'
import { http2Setups, pick, setups } from './hosts/index.ts'
import { start, toReply } from './http.ts'

describe.each([...setups, ...http2Setups])('$title', ({ host, stack, http2 }) => {
  let app
  beforeAll(async () => {
    app = await start(
      host,
      ({ add, mount }) => {
        // Only `mount` can replace Fastify's parsers, so cases with a body go through it.
        const methodOf = ({ method = 'GET' }) => (method === 'HEAD' ? 'GET' : method)
        const withBody = cases.filter(({ request }) => 'body' in request)
        for (const { request, pattern, args } of cases.filter((each) => !withBody.includes(each))) {
          add(methodOf(request), pattern, host.adapter.withVars(...args))
        }
        mount(
          withBody.map((each) =>
            route(`${each.request.method ?? 'POST'} ${each.pattern}`, ...each.args),
          ),
        )
      },
      { stack, http2 },
    )
  })
  afterAll(() => app.close())

  test.each(cases)('$name', async ({ target, request, check, throws, parserFirst }) => {
    app.errors.length = 0
    const reply = await app.send(target, request)
    const parserStatus = stack && parserFirst && pick(host, parserFirst)
    if (parserStatus) {
      expect(reply.status).toBe(parserStatus)
    } else if (throws) {
      expect(reply.text).toBe('app error handler')
      expect(app.errors).toEqual([expect.any(Error)])
      expect(app.errors[0].message).toMatch(throws)
    } else {
      check(reply)
      expect(app.errors).toEqual([])
    }
  })
})

describe('a direct call', () => {
  test.each(cases)('$name', async ({ target, params, request, args, check, throws }) => {
    const body = request.body === undefined ? undefined : Buffer.from(request.body)
    const req = createRequest(target, { ...request, body, params })
    const res = createRecorder()
    const call = async () => withVars(...args)(req, res)
    if (throws) return expect(call()).rejects.toThrow(throws)
    await call()
    const result = res.result()
    check(toReply(result.status, result.headers, Buffer.from(await result.arrayBuffer())))
  })
})
