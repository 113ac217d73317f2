import { route, withVars } from '@withvars/core'
import { createRecorder, createRequest } from '@withvars/testing'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bodyCases } from './cases/bodies.ts'
import { errorCases } from './cases/errors.ts'
import { middlewareCases } from './cases/middleware.ts'
import { requestCases } from './cases/request.ts'
import { responseCases } from './cases/response.ts'
import { varsCases } from './cases/vars.ts'
import { pick, setups } from './hosts/index.ts'
import { start, toReply } from './http.ts'

/**
 * A case is a handler, with an optional `schema` and `options`, and a request made of `params`,
 * `query` and `request`. Either `check` examines the reply, or `throws` is the message of the one
 * error that reaches the app.
 */
const cases = [
  ...varsCases,
  ...requestCases,
  ...responseCases,
  ...errorCases,
  ...middlewareCases,
  ...bodyCases,
].map(({ params = {}, query = '', request = {}, ...rest }, index) => ({
  ...rest,
  params,
  request,
  args: [...(rest.schema ? [rest.schema] : []), rest.handler, rest.options],
  pattern: [`/${index}`, ...Object.keys(params)].join('/:'),
  target: [`/${index}`, ...Object.values(params).map(encodeURIComponent)].join('/') + query,
}))

describe.each(setups)('$title', ({ host, stack }) => {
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
      { stack },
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
