import { errorFormat, from, HttpError, param } from '@withvars/core'
import { expect } from 'vitest'
import { z } from 'zod'
import { refuses } from './expect.ts'

const conduit = {
  errors: errorFormat((error) => ({
    errors: { body: error.issues?.map((each) => each.message) ?? [error.message] },
  })),
}
const zodStyle = {
  invalidStatus: 422,
  errors: errorFormat(({ issues = [] }) => ({
    success: false,
    error: {
      name: 'ZodError',
      issues: issues.map(({ cause, path, message }) => ({ code: cause.code, path, message })),
    },
  })),
}
const fastifyStyle = {
  invalidStatus: { body: 400 },
  errors: errorFormat((error) => ({
    statusCode: error.status,
    error: error.toJSON().title,
    message: error.message,
  })),
}

const sends = (status, body) => (reply) => {
  expect([reply.status, reply.json()]).toEqual([status, body])
  expect(reply.headers.get('content-type')).toBe('application/json; charset=utf-8')
}
const inConduit = (status, message) =>
  sends(status, { errors: { body: [expect.stringMatching(message)] } })
const throwing = (error) => () => Promise.reject(error)
const json = (body) => ({ headers: { 'content-type': 'application/json' }, body })
const Title = z.object({ title: z.string('No title') })
const withBody = { schema: { post: from.json(Title) }, handler: () => expect.unreachable() }

const places = {
  schema: {
    c: from.cookie(param.optional(param.int())),
    h: from.header('x-h', param.optional(param.int())),
    q: from.query(param.optional(param.int())),
    id: param.int(),
  },
  options: { invalidStatus: { path: 404, query: 422, header: 428, cookie: 401 } },
  handler: () => expect.unreachable(),
}
const badHeaders = { 'x-h': 'x', cookie: 'c=x' }

const brokenFormats = {
  throws: [() => JSON.parse('{'), /JSON/],
  rethrows: [
    (error) => {
      throw error
    },
    /Sign in/,
  ],
  'gives nothing': [() => {}, /no JSON form/],
  'gives a cycle': [(error) => Object.assign(error.headers, { self: error.headers }), /circular/],
  rejects: [() => Promise.reject(new Error('late')), /Make it synchronous/],
}

export const formatCases = [
  {
    name: "a format: Conduit's",
    ...withBody,
    options: conduit,
    request: json('{}'),
    check: inConduit(422, /^No title$/),
  },
  {
    name: "a format: a ZodError's, for a path var and an absent query var",
    params: { id: 'x' },
    query: '?tags=a',
    schema: {
      id: z.uuid('No id'),
      q: from.query(z.string()),
      tags: from.query(param.list(z.string().min(2, 'Short'))),
    },
    options: zodStyle,
    handler: () => expect.unreachable(),
    check: sends(422, {
      success: false,
      error: {
        name: 'ZodError',
        issues: [
          { code: 'invalid_format', path: ['id'], message: 'No id' },
          { code: 'invalid_type', path: ['q'], message: 'A value is required' },
          { code: 'too_small', path: ['tags', 0], message: 'Short' },
        ],
      },
    }),
  },
  ...[withBody, { handler: (req) => req.json(Title) }].map((each, index) => ({
    name: `a format: Fastify's (${index})`,
    ...each,
    options: fastifyStyle,
    request: json('{}'),
    check: sends(400, {
      statusCode: 400,
      error: 'Bad Request',
      message: 'Invalid body at "title": No title',
    }),
  })),
  {
    name: "a format has the error's headers, and passes the response schema by",
    options: { ...conduit, responses: { 429: z.never() } },
    handler: throwing(new HttpError(429, 'Wait', { headers: { 'retry-after': '5' } })),
    check(reply) {
      inConduit(429, /^Wait$/)(reply)
      expect(reply.headers.get('retry-after')).toBe('5')
    },
  },
  {
    name: 'a format takes a 413',
    ...withBody,
    options: { ...conduit, bodyLimit: 1 },
    request: json('{}'),
    check: inConduit(413, /larger/),
  },
  {
    name: 'a format takes a 415',
    ...withBody,
    options: conduit,
    request: { headers: { 'content-type': 'text/csv' }, body: 'a' },
    check: inConduit(415, /Content-Type/),
  },
  {
    name: 'a format takes a 412',
    options: conduit,
    request: { headers: { 'if-match': '"a"' } },
    handler: (_req, res) => res.header('etag', '"b"').end(),
    check: inConduit(412, /changed/),
  },
  {
    name: "a format takes middleware's error",
    options: { ...conduit, use: [(_req, _res, next) => next(401)] },
    handler: () => expect.unreachable(),
    check: inConduit(401, /Unauth/),
  },
  {
    name: 'a format leaves other errors to the host',
    options: conduit,
    handler: throwing(new Error('boom')),
    throws: /^boom$/,
  },
  ...Object.entries(brokenFormats).map(([name, [format, reason]]) => ({
    name: `a format that ${name} is the app's error`,
    options: { errors: errorFormat(format) },
    handler: () => Promise.reject(new HttpError(401, 'Sign in')),
    throws: new RegExp(`^Sign in.*The error format failed: .*${reason.source}`, 's'),
  })),
  {
    name: 'invalidStatus: the path decides first',
    ...places,
    params: { id: 'x' },
    query: '?q=x',
    request: { headers: badHeaders },
    check: refuses(404, /"id"/),
  },
  {
    name: 'invalidStatus: then the query',
    ...places,
    params: { id: '1' },
    query: '?q=x',
    request: { headers: badHeaders },
    check: refuses(422, /Invalid/),
  },
  {
    name: 'invalidStatus: then a header',
    ...places,
    params: { id: '1' },
    request: { headers: badHeaders },
    check: refuses(428, /Invalid/),
  },
  {
    name: 'invalidStatus: then a cookie',
    ...places,
    params: { id: '1' },
    request: { headers: { cookie: 'c=x' } },
    check: refuses(401, /Invalid/),
  },
  {
    name: 'a type and extensions join the problem document',
    handler: throwing(
      new HttpError(402, 'Top up', {
        type: '/credit',
        extensions: { balance: 3n, status: 200, issues: 1, type: 'x' },
      }),
    ),
    check: (reply) =>
      expect(reply.text).toBe(
        '{"type":"/credit","title":"Payment Required","status":402,"detail":"Top up","balance":"3"}',
      ),
  },
  {
    name: 'strictResponses: a forgotten status sends none of the row',
    options: { responses: { 201: Title }, strictResponses: true },
    handler: (_req, res) => res.json({ title: 'Hi', passwordHash: 'secret' }),
    throws:
      /^The 200 answer of GET \/\d+ is JSON, but the route declares only 201. Call res.status\(201\), or add 200 to responses$/,
  },
]
