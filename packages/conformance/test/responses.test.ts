import { HttpError, route } from '@withvars/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hosts } from './hosts/index.ts'
import { start } from './http.ts'

const user = { name: 'ada', passwordHash: 'secret' }
const Public = z.object({ name: z.string() })
const SHOWN = '{"name":"ada"}'
const WHOLE = JSON.stringify(user)
const send = (_req, res) => res.json(user)

/** Each row: the handler, the options, and the status and text that arrive. */
const rows = {
  Zod: [send, { responses: { 200: Public } }, 200, SHOWN],
  Valibot: [send, { responses: { 200: v.object({ name: v.string() }) } }, 200, SHOWN],
  ArkType: [send, { responses: { 200: type({ '+': 'delete', name: 'string' }) } }, 200, SHOWN],
  'an async schema': [
    send,
    { responses: { 200: Public.transform(async (each) => each) } },
    200,
    SHOWN,
  ],
  'a status set after the answer': [
    (_req, res) => [res.json(user), res.status(201)],
    { responses: { 200: z.never(), 201: Public } },
    201,
    SHOWN,
  ],
  'a status that middleware changes': [
    send,
    { responses: { 200: Public }, use: [(_req, res, next) => next().then(() => res.status(202))] },
    202,
    SHOWN,
  ],
  "middleware's own answer": [send, { responses: { 200: Public }, use: [send] }, 200, SHOWN],
  'a value changed after the answer': [
    (_req, res) => {
      const value = { ...user }
      res.json(value)
      value.name = 'late'
    },
    { responses: { 200: Public } },
    200,
    SHOWN,
  ],
  'a status set after an answer that fits the first': [
    (_req, res) => [res.json(user), res.status(201)],
    { responses: { 200: z.looseObject({}), 201: Public } },
    201,
    SHOWN,
  ],
  'a status with no schema': [send, { responses: { 200: null, 201: Public } }, 200, WHOLE],
  'a problem document': [
    () => Promise.reject(new HttpError(404)),
    { responses: { 404: Public } },
    404,
    '{"title":"Not Found","status":404,"detail":"Not Found"}',
  ],
}

describe.each(hosts)('responses on $name', (host) => {
  const serve = (handler, options) =>
    start(host, ({ mount }) => mount([route('GET /u/{id}', handler, options)]))

  test.each(Object.entries(rows))('%s', async (_name, [handler, options, status, text]) => {
    await using app = await serve(handler, options)
    expect(await app.send('/u/1')).toMatchObject({ status, text })
    const head = await app.send('/u/1', { method: 'HEAD' })
    expect(head.headers.get('content-length')).toBe(`${text.length}`)
  })

  test("a value that fails is the app's error, which does not quote it", async () => {
    await using app = await serve(send, {
      responses: { 200: v.object({ passwordHash: v.number() }) },
    })
    expect(await app.send('/u/1')).toMatchObject({ status: 500, text: 'app error handler' })
    expect(app.errors.map(({ message }) => message)).toEqual([
      'The 200 answer of GET /u/{id} fails its schema at "passwordHash"',
    ])
  })
})

test.each([Public, { '2xx': Public }, { 200: { type: 'object' } }, { 200: undefined }])(
  'responses that would filter nothing throw (%#)',
  (responses) => expect(() => route('GET /', send, { responses })).toThrow('maps a status'),
)
