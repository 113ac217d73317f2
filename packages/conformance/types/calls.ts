// One typed call for every kind of var, through both clients. `calls.test.ts` makes them for real.
import { from, param, route, type VarsRequest, type VarsResponse } from '@withvars/core'
import { mount } from '@withvars/hono'
import type { Paths } from '@withvars/openapi'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import createClient from 'openapi-fetch'
import { z } from 'zod'

/** Responds with the vars, where a file or a stream is its text. */
async function echo(_req: VarsRequest, res: VarsResponse, vars: object) {
  async function plain(value: unknown): Promise<unknown> {
    if (value instanceof Blob || value instanceof ReadableStream) return new Response(value).text()
    if (Array.isArray(value)) return Promise.all(value.map(plain))
    if (typeof value !== 'object' || value === null || value instanceof Date) return value
    const entries = Object.entries(value).map(async ([key, each]) => [key, await plain(each)])
    return Object.fromEntries(await Promise.all(entries))
  }
  res.json(await plain(vars))
}

const joined = <Separator extends string>(separator: Separator) =>
  param.list(param.string(), { separator })
const Filter = z.object({ tags: z.array(z.string()), range: z.object({ min: z.int() }) })
const Order = z.object({ items: z.array(z.object({ n: z.int(), gift: z.boolean() })) })

const routes = [
  route(
    'GET /path/:n/:on/:day/:text',
    { n: param.int(), on: param.boolean(), day: param.date() },
    echo,
  ),
  route('GET /rest/*path', echo),
  route('GET /optional/:n?', { n: param.optional(param.int()) }, echo),
  route('GET /partial/{name}.{ext}', echo),
  route(
    'GET /joined/:a/:b',
    { a: joined(';'), b: param.list(param.string()), c: from.header(joined('|')) },
    echo,
  ),
  route('GET /commas/:ids', { ids: joined(',') }, echo),
  route(
    'GET /query',
    {
      text: from.query(param.string()),
      n: from.query('per_page', z.int()),
      big: from.query(z.bigint()),
      on: from.query(z.boolean()),
      at: from.query(param.dateTime()),
    },
    echo,
  ),
  route(
    'GET /lists',
    { a: from.query(z.array(z.int())), b: from.query(joined(',')), c: from.query(joined(';')) },
    echo,
  ),
  route(
    'GET /whole',
    { all: from.queryObject(z.object({ n: z.int(), ids: z.array(z.int()) })) },
    echo,
  ),
  route('GET /record', { all: from.queryObject(z.record(z.string(), z.int())) }, echo),
  route('GET /named', { page: from.queryObject('page', z.object({ size: z.int() })) }, echo),
  route(
    'GET /nested',
    { filter: from.queryObject('filter', Filter), ids: from.query(joined(',')) },
    echo,
  ),
  route(
    'GET /headers',
    {
      n: from.header('X-N', param.int()),
      a: from.header(param.list(param.int())),
      b: from.header(joined(',')),
    },
    echo,
  ),
  route('GET /cookie', { sid: from.cookie(param.string()) }, echo),
  route('POST /json', { body: from.json(Order) }, echo),
  route('POST /form', { body: from.form(Order) }, echo),
  route(
    'POST /files',
    {
      body: from.form({
        one: z.file(),
        more: param.list(z.file()),
        note: param.optional(param.string()),
      }),
    },
    echo,
  ),
  route('POST /stream', { body: from.stream('text/csv') }, echo),
]

export const app = mount(new Hono(), routes)

// @ts-expect-error `hc` would send ":n" as the value.
export const unnamed = () => hc<typeof app>('/').optional[':n?'].$get({ param: {} })

/** What the manual gives. */
interface Serializers {
  nested: { querySerializer(query: unknown): string }
  form: { bodySerializer(body: unknown): FormData }
  stream(body: Blob): { body: Blob; bodySerializer(): Blob; headers: { 'content-type': string } }
}

const text = 'a/b?c&d=é %'
const at = '2024-02-29T12:00:00+01:00'
const order = {
  items: [
    { n: 0, gift: false },
    { n: 2, gift: true },
  ],
}
const filter = { tags: ['a', 'b'], range: { min: 1 } }
const file = (content: string) => new File([content], 'a.csv', { type: 'text/csv' })

type Call = () => Promise<unknown>

/** For each kind: the vars that must arrive, the call through `openapi-fetch`, and that through `hc`. */
export function callsTo(
  baseUrl: string,
  { nested, form, stream }: Serializers,
): Record<string, [object, Call, Call?]> {
  const { GET, POST } = createClient<Paths<typeof routes>>({ baseUrl })
  const hono = hc<typeof app>(baseUrl)
  const query = { text, per_page: 0, big: 7, on: false, at }
  const lists = { a: [1, 2], b: ['a', 'b'], c: ['c', 'd'] }
  const header = { 'X-N': 0, a: [1, 2], b: ['a', 'b'] }
  const files = { one: file('1'), more: [file('2'), file('3')] }
  const encode = encodeURIComponent
  const byHand = { path: { a: 'a;b', b: 'c' }, header: { c: 'd|e' } }
  // Never called: each would arrive as one item.
  void (() => {
    const two = ['a', 'b']
    // @ts-expect-error
    GET('/joined/{a}/{b}', { params: { ...byHand, path: { a: two, b: 'c' } } })
    // @ts-expect-error
    GET('/joined/{a}/{b}', { params: { ...byHand, path: { a: 'a', b: two } } })
    // @ts-expect-error
    GET('/joined/{a}/{b}', { params: { ...byHand, header: { c: two } } })
    // @ts-expect-error
    hono.joined[':a'][':b'].$get({ param: { a: two, b: 'c' }, header: byHand.header })
    // @ts-expect-error
    hono.joined[':a'][':b'].$get({ param: { a: 'a', b: two }, header: byHand.header })
  })
  return {
    'path values': [
      { n: 0, on: false, day: '2024-02-29T00:00:00.000Z', text },
      () =>
        GET('/path/{n}/{on}/{day}/{text}', {
          params: { path: { n: 0, on: false, day: '2024-02-29', text } },
        }),
      () =>
        hono.path[':n'][':on'][':day'][':text'].$get({
          param: { n: encode(0), on: encode(false), day: '2024-02-29', text: encode(text) },
        }),
    ],
    'a catch-all': [
      { path: text },
      () => GET('/rest/{path}', { params: { path: { path: text } } }),
      () => hono.rest[':path'].$get({ param: { path: encode(text) } }),
    ],
    'an optional segment': [
      {},
      () => GET('/optional'),
      () => hono.optional[':n?'].$get({ param: { n: undefined } }),
    ],
    'a partial segment': [
      { name: 'a.b', ext: 'c' },
      () => GET('/partial/{name}.{ext}', { params: { path: { name: 'a.b', ext: 'c' } } }),
    ],
    'a list in the path': [
      { ids: ['a', 'b'] },
      () => GET('/commas/{ids}', { params: { path: { ids: ['a', 'b'] } } }),
      () => hono.commas[':ids'].$get({ param: { ids: ['a', 'b'] } }),
    ],
    'lists with another separator, or none': [
      { a: ['a', 'b'], b: ['c'], c: ['d', 'e'] },
      () => GET('/joined/{a}/{b}', { params: byHand }),
      () => hono.joined[':a'][':b'].$get({ param: byHand.path, header: byHand.header }),
    ],
    'query values': [
      { text, n: 0, big: '7', on: false, at: '2024-02-29T11:00:00.000Z' },
      () => GET('/query', { params: { query } }),
      () => hono.query.$get({ query }),
    ],
    'lists in the query': [
      lists,
      () => GET('/lists', { params: { query: lists } }),
      () => hono.lists.$get({ query: lists }),
    ],
    'the whole query': [
      { all: { n: 1, ids: [2] } },
      () => GET('/whole', { params: { query: { n: 1, ids: [2] } } }),
      () => hono.whole.$get({ query: { n: 1, ids: [2] } }),
    ],
    'a record': [
      { all: { a: 1 } },
      () => GET('/record', { params: { query: { a: 1 } } }),
      () => hono.record.$get({ query: { a: 1 } }),
    ],
    'a named object': [
      { page: { size: 5 } },
      () => GET('/named', { params: { query: { page: { size: 5 } } } }),
      () => hono.named.$get({ query: { 'page[size]': 5 } }),
    ],
    'a nested object': [
      { filter, ids: ['c', 'd'] },
      () => GET('/nested', { params: { query: { filter, ids: ['c', 'd'] } }, ...nested }),
      () =>
        hono.nested.$get({
          query: { 'filter[tags]': ['a', 'b'], 'filter[range][min]': 1, ids: ['c', 'd'] },
        }),
    ],
    headers: [
      { n: 0, a: [1, 2], b: ['a', 'b'] },
      () => GET('/headers', { params: { header } }),
      () => hono.headers.$get({ header }),
    ],
    'a cookie': [
      { sid: text },
      () =>
        GET('/cookie', {
          params: { cookie: { sid: text } },
          headers: { Cookie: `sid=${encode(text)}` },
        }),
      () => hono.cookie.$get({ cookie: { sid: text } }),
    ],
    JSON: [
      { body: order },
      () => POST('/json', { body: order }),
      () => hono.json.$post({ json: order }),
    ],
    'a form': [
      { body: order },
      () => POST('/form', { body: order, ...form }),
      () =>
        hono.form.$post({
          form: {
            'items[0][n]': 0,
            'items[0][gift]': false,
            'items[1][n]': 2,
            'items[1][gift]': true,
          },
        }),
    ],
    files: [
      { body: { one: '1', more: ['2', '3'] } },
      () => POST('/files', { body: files, ...form }),
      () => hono.files.$post({ form: files }),
    ],
    'a stream': [
      { body: 'a,b' },
      () => POST('/stream', { ...stream(file('a,b')) }),
      () => hono.stream.$post({}, { init: { body: file('a,b') } }),
    ],
  }
}
