import { errorFormat, group, HttpError, route, withVars } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { call } from '@withvars/testing'
import Type from 'typebox'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hosts } from './hosts/index.ts'
import { start } from './http.ts'

const user = { name: 'ada', passwordHash: 'secret' }
const Public = z.object({ name: z.string() })
const [SHOWN, WHOLE] = ['{"name":"ada"}', JSON.stringify(user)]
const [JSON_TYPE, PROBLEM] = ['application/json; charset=utf-8', 'application/problem+json']
const as = (type, schema = null) => ({ content: { [type]: schema } })
const json = (status) => (_req, res) => res.status(status).json(user)

async function* each(...items) {
  yield* items
}

const csv = { 200: as('text/csv') }
const feed = (schema) => as('text/event-stream', schema)
const events = (_req, res) => res.events(each({ id: 1, data: user }))
const EVENT = `id: 1\ndata: ${SHOWN}\n\n`

/** Each row: the handler, `responses`, and the status, type and text that arrive. Then any other options. */
const rows = {
  'JSON in the long form': [
    json(201),
    { 201: { description: 'Made', ...as('application/json', Public) } },
    201,
    JSON_TYPE,
    SHOWN,
  ],
  'a bare schema beside it': [
    json(200),
    { 200: Public, 404: { description: 'Gone' } },
    200,
    JSON_TYPE,
    SHOWN,
  ],
  'JSON with no schema': [json(200), { 200: as('application/json') }, 200, JSON_TYPE, WHOLE],
  'JSON of another type': [
    json(200),
    { 200: as('application/hal+json', Public) },
    200,
    'application/hal+json',
    SHOWN,
  ],
  'a problem with a schema': [
    (_req, res) => res.status(409).header('content-type', PROBLEM).json(user),
    { 409: as(PROBLEM, Public) },
    409,
    PROBLEM,
    SHOWN,
  ],
  'a problem whose declared type has a parameter': [
    (_req, res) => res.status(409).header('content-type', PROBLEM).json(user),
    { 409: as(`${PROBLEM}; charset=utf-8`, Public) },
    409,
    PROBLEM,
    SHOWN,
  ],
  default: [json(418), { default: Public }, 418, JSON_TYPE, SHOWN],
  'default, set after the JSON': [
    (_req, res) => [res.json(user), res.status(503)],
    { 200: z.looseObject({}), default: Public },
    503,
    JSON_TYPE,
    SHOWN,
  ],
  'default, for middleware': [
    json(200),
    { default: Public },
    401,
    JSON_TYPE,
    SHOWN,
    { use: [json(401)] },
  ],
  'no default for a declared status': [
    json(404),
    { 404: null, default: Public },
    404,
    JSON_TYPE,
    WHOLE,
  ],
  'no default below 400': [json(200), { default: Public }, 200, JSON_TYPE, WHOLE],
  'no default for an error': [
    () => Promise.reject(new HttpError(404)),
    { default: { content: { 'application/json': Public, 'text/html': null } } },
    404,
    JSON_TYPE,
    '"Not Found"',
    { errors: errorFormat(({ message }) => message) },
  ],
  'a string': [(_req, res) => res.send('é'), csv, 200, 'text/csv; charset=utf-8', 'é'],
  'a string whose type has a parameter': [
    (_req, res) => res.send('é'),
    { 200: as('text/csv; header=present') },
    200,
    'text/csv; header=present; charset=utf-8',
    'é',
  ],
  bytes: [
    (_req, res) => res.send(Buffer.from('a')),
    { 200: as('image/png') },
    200,
    'image/png',
    'a',
  ],
  'a stream, with its status set after it': [
    (_req, res) => [res.stream(each('a', 'b')), res.status(201)],
    { ...csv, 201: as('application/pdf') },
    201,
    'application/pdf',
    'ab',
  ],
  "the handler's own type": [
    (_req, res) => res.header('content-type', 'application/octet-stream').stream(each('a')),
    csv,
    200,
    'application/octet-stream',
    'a',
  ],
  'res.text': [(_req, res) => res.text('a'), csv, 200, 'text/plain; charset=utf-8', 'a'],
  'two types': [
    (_req, res) => res.send('a'),
    { 200: { content: { 'text/csv': null, 'text/html': null } } },
    200,
    'text/plain; charset=utf-8',
    'a',
  ],
  'a range of types': [
    (_req, res) => res.send(Buffer.from('a')),
    { 200: as('image/*') },
    200,
    'application/octet-stream',
    'a',
  ],
  'events under a status that names no type': [
    events,
    { 200: { description: 'Users' }, 404: as('text/html') },
    200,
    'text/event-stream',
    `id: 1\ndata: ${WHOLE}\n\n`,
  ],
  events: [events, { 200: feed(Public) }, 200, 'text/event-stream', EVENT],
  'events, with their status set after them': [
    (req, res) => [events(req, res), res.status(201)],
    { 201: feed(Public) },
    201,
    'text/event-stream',
    EVENT,
  ],
  'events whose status middleware changes': [
    events,
    { 200: feed(Public) },
    202,
    'text/event-stream',
    EVENT,
    { use: [(_req, res, next) => next().then(() => res.status(202))] },
  ],
}

describe.each(hosts)('the long form on $name', (host) => {
  const serve = (routes) => start(host, ({ mount }) => mount(routes))

  test('sends what each status declares', async () => {
    const all = Object.entries(rows)
    await using app = await serve(
      all.map(([, [handler, responses, , , , options]], at) =>
        route(`GET /${at}`, handler, { responses, ...options }),
      ),
    )
    for (const [at, [name, [, , status, type, text]]] of all.entries()) {
      const reply = await app.send(`/${at}`)
      // Fastify adds a charset to any type of JSON.
      const sent = reply.headers.get('content-type').replace(/(?<=\+json);.*/, '')
      expect([reply.status, sent, reply.text], name).toEqual([status, type, text])
    }
  })

  test('an event that fails breaks the stream, and releases its source', async () => {
    const released = Promise.withResolvers()
    async function* source() {
      try {
        yield* [
          { id: 1, data: user },
          { data: { name: 7, passwordHash: 'secret' } },
          { data: user },
        ]
      } finally {
        released.resolve()
      }
    }
    const responses = { 200: feed(Public) }
    await using app = await serve([
      route('GET /', (_req, res) => res.events(source()), { responses }),
    ])
    const text = await app.send('/').then(
      ({ text }) => text,
      () => 'broken',
    )
    expect(text).toBe('broken')
    await released.promise
  })
})

const textOf = async (handler, options) => (await call(route('GET /', handler, options))).text()

test.each([
  ['Zod', Public.transform(async (shown) => shown), z.string(), z.date()],
  ['Valibot', v.object({ name: v.string() }), v.string(), v.date()],
  [
    'TypeBox',
    jsonSchema(Type.Object({ name: Type.String() })),
    jsonSchema(Type.String()),
    jsonSchema(Type.String({ format: 'date-time' })),
  ],
])(
  'an event is written as an unfiltered one of that value is, with %s',
  async (_name, object, text, date) => {
    const send = (data, responses) =>
      textOf((_req, res) => res.events(each({ event: 'a', retry: 5, data }, { retry: 9 })), {
        responses,
      })
    expect(await send(user, { 200: feed(object) })).toBe(await send({ name: 'ada' }))
    expect(await send('"a"\nb', { 200: feed(text) })).toBe(await send('"a"\nb'))
    expect(await send(new Date(0), { 200: feed(date) })).toBe(await send(new Date(0)))
  },
)

test.each([
  [json(200), { responses: csv }, 'is JSON, but the route declares only text/csv'],
  [
    json(200),
    { responses: { 201: as('application/json', Public) }, strictResponses: true },
    'declares only 201',
  ],
  [json(500), { responses: { default: z.string() } }, 'fails its schema'],
  [events, { responses: { 200: as('application/json', Public) } }, 'no event stream'],
  [events, { responses: csv }, 'no event stream'],
  [events, { responses: { 201: feed(Public) } }, 'no event stream under the status 200'],
  [events, { responses: { 200: feed(z.object({ name: z.int() })) } }, 'fails its schema at "name"'],
])(
  "a response that was not declared so is the app's error (%#)",
  async (handler, options, message) => {
    await expect(textOf(handler, options)).rejects.toThrow(message)
  },
)

test("a group's statuses merge with a route's, and neither object is changed", async () => {
  const api = group({ responses: Object.freeze({ default: Public }) })
  const made = api.route('GET /', json(400), { responses: Object.freeze({ ...csv }) })
  expect(await (await call(made)).text()).toBe(SHOWN)
  expect(made.options.responses).toEqual({ default: Public, ...csv })
})

test("each of a route's responses is a schema or null, a long form too", async () => {
  const long = { description: 'A user', ...as('application/json', Public) }
  const given = { 200: long, 201: Public, 202: csv[200], 204: null }
  const { responses } = route('GET /', json(200), { responses: given }).options
  const run = (status, value) => responses[status]['~standard'].validate(value)
  expect(await run(200, user)).toEqual({ value: JSON.parse(SHOWN) })
  expect((await run(200, {})).issues).toHaveLength(1)
  expect(await run(202, 'a,b')).toEqual({ value: 'a,b' })
  expect(responses[200]['~long']).toBe(long)
  expect(responses[201]).toBe(Public)
  expect(responses[204]).toBeNull()
  expect('~standard' in long).toBe(false)
})

test("a long form from one route's options stays whole in another's", async () => {
  const kept = route('GET /', events, { responses: { 200: feed(Public) } }).options.responses
  for (const responses of [kept, { ...kept, 404: null }, { 200: { ...kept[200] } }])
    expect(await textOf(events, { responses })).toBe(`id: 1\ndata: ${SHOWN}\n\n`)
  const nested = { 200: as('application/json', kept[200]) }
  expect(() => route('GET /', events, { responses: nested })).toThrow('is a long form')
})

test('a codec that is turned round writes a response', async () => {
  const Day = z.codec(z.iso.date(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toJSON().slice(0, 10),
  })
  const responses = { 200: z.invertCodec(Day) }
  expect(await textOf((_req, res) => res.json(new Date(0)), { responses })).toBe('"1970-01-01"')
})

test.each([
  [{ 200: as('application/json', { schema: Public }) }, 'needs the schema itself'],
  [{ 200: as('application/x-ndjson', Public) }, 'would never run'],
  [{ 200: as('json', Public) }, 'is no media type'],
  [{ 200: { content: Public } }, 'only a description and content'],
  [{ 200: { description: 'A user', schema: Public } }, 'only a description and content'],
  [{ 200: { description: z.string() } }, 'only a description and content'],
  [
    { 200: { content: { 'application/json': Public, 'application/hal+json': null } } },
    'one schema',
  ],
  [{ 600: as('text/csv') }, 'which "600" does not'],
  [{ default: { name: z.string() } }, 'which "default" does not'],
])('a long form that would filter nothing throws (%#)', (responses, message) => {
  expect(() => route('GET /', events, { responses })).toThrow(message)
})

test.each([csv, { default: Public }])(
  'withVars, which cannot apply it, throws (%#)',
  (responses) => {
    expect(() => withVars(events, { responses })).toThrow('maps a status')
  },
)

test.each([{}, { 200: Public }, { 422: null }, { '4XX': Public }])(
  "an error format's schemas are by error status (%#)",
  (schemas) => expect(() => errorFormat(schemas, () => 1)).toThrow('errorFormat() takes'),
)
