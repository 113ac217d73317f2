import { from, HttpError, param } from '@withvars/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect } from 'vitest'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const echo = (_req, res, vars) => res.json(vars)
const mustNotRun = () => expect.unreachable('The handler ran')
const post = (type, body) => ({ headers: { 'content-type': type }, body })
const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'

const texts = param.list(param.string())
const int = param.optional(param.int())
const flag = param.optional(param.boolean())
const ONE = /one value/
const REQUIRED = /required/
const NOON = '2024-02-29T12:00:00.000Z'

/** Each row: the schema of `a`, what is sent, and its value or the message of its refusal. */
const rows = [
  [texts, 'a=x', ['x']],
  [texts, 'a=y&b=1&a=x', ['y', 'x']],
  [texts, 'a[]=x&a%5B%5D=y', ['x', 'y']],
  [texts, 'a[1]=x&a%5b0%5d=y', ['x', 'y']],
  [texts, 'a=x&a=&a&a=y', ['x', 'y']],
  [texts, 'b=1', []],
  [param.list(param.int(), { separator: ',' }), 'a=1,+2,,3&a=4', [1, 2, 3, 4]],
  [param.list(param.int(), { max: 2 }), 'a=1&a=2&a=3', /at most 2/],
  [param.list(param.int(), { separator: ',' }), `a=${'1,'.repeat(1001)}`, /at most 1000/],
  [param.list(param.int(), { min: 2 }), 'a=1', /at least 2/],
  [param.list(param.int(), { min: 1 }), 'b=1', REQUIRED],
  [param.optional(texts, ['all']), 'a=', ['all']],
  [int, 'a=', undefined],
  [int, 'a', undefined],
  [param.optional(param.int(), 1), 'a=', 1],
  [flag, 'a=on', true],
  [flag, 'a', true],
  [flag, 'a=', undefined],
  [flag, 'a=0', false],
  [int, 'a=1&a=2', ONE],
  [int, 'a[]=1', ONE],
  [int, 'a=1&a=1&a=', 1],
  [param.string(), 'a=x+y%2B=', 'x y+='],
  [param.string(), 'a=100%', '100%'],
  [param.string(), 'a=%C3%A9%', 'é%'],
  [param.int(), 'b=1', REQUIRED],
  [int, 'a[b]=1&A=2&aa=3&__proto__[a]=4', undefined],
  [param.dateTime(), 'a=2024-02-29T12:00:00Z', NOON],
  [param.dateTime(), 'a=2024-02-29T13:00:00+01:00', NOON],
  [param.dateTime(), 'a=2024-02-29t11:00:00.0009-01:00', NOON],
  [param.dateTime(), 'a=2024-02-29T12:00:00', /time such as/],
  [param.dateTime(), 'a=2023-02-29T12:00:00Z', /time such as/],
  [param.dateTime(), 'a=2024-02-29T24:00:00Z', /time such as/],
  [z.coerce.number().default(5), 'b=1', 5],
  [z.coerce.number(), 'a=', REQUIRED],
  [z.coerce.string(), 'b=1', REQUIRED],
  [z.coerce.string().transform(mustNotRun), 'b=1', REQUIRED],
  [z.coerce.string(), 'a=undefined', 'undefined'],
  [param.list(z.string().transform(async (text) => +text)), 'a=1&a=2', [1, 2]],
  [v.optional(v.string(), 'v'), 'b=1', 'v'],
  [v.pipe(v.unknown(), v.transform(String)), 'b=1', REQUIRED],
  [type('string.integer.parse'), 'a=7', 7],
  [type('string'), 'b=1', REQUIRED],
]

/** `express.urlencoded()` keeps only its own reading, which differs for these. */
const LOST_TO_EXPRESS = ['a[1]=x&a%5b0%5d=y', 'a', 'a[]=1', 'a=%C3%A9%']

const refusesA = (status, message, place) => (reply) => {
  refuses(status, message)(reply)
  const issue = { path: ['a'], message: expect.stringMatching(message), in: place }
  expect(reply.json().issues).toEqual([issue])
}

const part = (disposition, content) =>
  `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`

const denied = from.request(async () => Promise.reject(new HttpError(401)))

export const fromCases = [
  ...rows.flatMap(([schema, sent, a], index) => [
    {
      name: `query ${index}: ${sent.slice(0, 40)}`,
      query: `?${sent}`,
      schema: { a: from.query(schema) },
      handler: echo,
      check: a instanceof RegExp ? refusesA(400, a, 'query') : answers({ a }),
    },
    {
      name: `form ${index}: ${sent.slice(0, 40)}`,
      request: post(FORM, sent),

      schema: { form: from.form({ a: schema }) },
      handler: echo,
      parserFirst: LOST_TO_EXPRESS.includes(sent) && { express: 200 },
      check: a instanceof RegExp ? refusesA(422, a) : answers({ form: { a } }),
    },
  ]),
  {
    name: 'a query value must be UTF-8',
    query: '?a=%E9',
    schema: { a: from.query(param.string()) },
    handler: mustNotRun,
    check: refusesA(400, /UTF-8/, 'query'),
  },
  {
    name: 'a name on the wire may hold brackets, and other keys are ignored',
    query: '?page%5Bsize%5D=5&expand[]=a&expand[1]=b&x=%E9&%E9=1&e=',
    schema: { size: from.query('page[size]', int), expand: from.query('expand[]', texts) },
    handler: (req, res, vars) => res.json([vars, req.query.get('e')]),
    check: answers([{ size: 5, expand: ['a', 'b'] }, '']),
  },
  {
    name: 'headers, cookies and a list in the path',
    params: { ids: '1,2' },
    request: { headers: { 'x-api-version': '2', 'x-tags': 'a, b', cookie: 'theme="dark"; e=' } },
    schema: {
      ids: param.list(param.int(), { separator: ',' }),
      version: from.header('X-API-Version', param.oneOf(['1', '2'])),
      tags: from.header('x-tags', param.list(param.string(), { separator: ',' })),
      theme: from.cookie(param.string()),
      e: from.cookie(int),
    },
    handler: echo,
    check: answers({ ids: [1, 2], version: '2', tags: ['a', 'b'], theme: 'dark' }),
  },
  ...[
    ['x', 404, [{ path: ['id'] }]],
    ['1', 400, []],
  ].map(([id, status, first]) => ({
    name: `every failing input is listed in a ${status}, and the body is not read`,
    params: { id },
    query: '?n=1&n=x',
    request: post('text/csv', 'a'),
    schema: {
      body: from.json(z.object({})),
      numbers: from.query('n', param.list(param.int())),
      key: from.header('X-Key', param.string()),
      sid: from.cookie(param.string()),
      id: param.int(),
    },
    options: { invalidStatus: 404 },
    handler: mustNotRun,
    check(reply) {
      refuses(status, first.length ? /^Invalid path/ : /^Invalid query at "n.1"/)(reply)
      expect(reply.json().issues.map(({ message, ...where }) => where)).toEqual([
        ...first,
        { path: ['n', 1], in: 'query' },
        { path: ['X-Key'], in: 'header' },
        { path: ['sid'], in: 'cookie' },
      ])
    },
  })),
  {
    name: 'a 401 comes before a 400, and stops later vars',
    schema: { a: from.query(param.int()), user: denied, later: from.request(mustNotRun) },
    handler: mustNotRun,
    check: refuses(401, /Unauthorized/),
  },
  {
    name: 'request vars run after middleware, one after another',
    options: { use: [(req, _res, next) => next(void Object.assign(req.state, { log: ['use'] }))] },
    schema: {
      a: from.request(async ({ state }) => state.log.push(await 'a')),
      b: from.request(({ state }) => [...state.log, 'b']),
    },
    handler: echo,
    check: answers({ a: 2, b: ['use', 'a', 'b'] }),
  },
  {
    name: 'from.json gives the parsed body',
    request: post(JSON_TYPE, '{"n":"4"}'),
    schema: { body: from.json(z.object({ n: z.coerce.number() })) },
    handler: echo,
    check: answers({ body: { n: 4 } }),
  },
  ...[
    ['an invalid body', post(JSON_TYPE, '{}'), refuses(422, /Invalid body at "n"/)],
    ['the wrong type', post('text/csv', '{}'), refuses(415, /application\/json/)],
    ['an empty body', { method: 'PUT', ...post(JSON_TYPE, '') }, refuses(400, /empty/)],
  ].map(([name, request, check]) => ({
    name: `from.json refuses ${name}`,
    request,
    schema: { body: from.json(z.object({ n: z.number() })) },
    handler: mustNotRun,
    check,
  })),
  ...[{ body: '' }, post(JSON_TYPE, '')].map((request) => ({
    name: `an empty body with ${request.headers ? 'a' : 'no'} type is absent if the schema allows`,
    request: { method: 'PUT', ...request },
    schema: { body: from.json(z.object({ n: z.number() }).default({ n: 1 })) },
    handler: echo,
    check: answers({ body: { n: 1 } }),
  })),
  {
    name: 'from.form reads a urlencoded body',
    request: post(FORM, 'n=4&tag[]=a&tag[]=b&draft=on&blank=&other=1'),
    schema: { form: from.form({ n: int, tag: texts, draft: flag, blank: int }) },
    handler: (_req, res, { form }) => res.json(form),
    check: answers({ n: 4, tag: ['a', 'b'], draft: true }),
  },
  {
    name: 'an upload is a File, and a file input left empty is absent',
    request: post(
      'multipart/form-data; boundary=b',
      `${part('name="a"; filename="a.txt"', 'hi')}${part('name="b"; filename=""', '')}--b--\r\n`,
    ),
    schema: { form: from.form({ a: z.file(), b: z.file().optional() }) },
    handler: async (_req, res, { form }) => res.json([Object.keys(form), await form.a.text()]),
    check: answers([['a'], 'hi']),
  },
]
