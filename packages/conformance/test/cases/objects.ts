import { from, param } from '@withvars/core'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const echo = (_req, res, vars) => res.json(vars)
const inQuery = (name, query, schema, check) => ({ name, query, schema, handler: echo, check })
const headers = { 'content-type': 'application/x-www-form-urlencoded' }
const inForm = (name, body, schema, check, more) => ({
  name,
  request: { headers, body },
  schema: { form: from.form(schema) },
  handler: (_req, res, { form }) => res.json(form),
  check,
  ...more,
})

const tag = from.query(z.array(z.string()))
const range = z
  .object({ from: z.number(), to: z.number() })
  .refine((each) => each.from <= each.to, 'from must not pass to')
const page = from.queryObject(
  'page',
  z.object({ size: z.int().default(10), after: z.string().optional() }),
)
const loose = { q: from.queryObject(z.looseObject({})) }
const order = z.object({ items: z.array(z.object({ name: z.string().min(1), count: z.int() })) })
const blank = param.optional(param.string({ blank: true }))

const part = (name, text, file) =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${file === undefined ? '' : `; filename="${file}"`}\r\n\r\n${text}\r\n`

export const objectCases = [
  inQuery('text: one value for an array', '?tag=red', { tag }, answers({ tag: ['red'] })),
  inQuery('text: two values', '?tag=red&tag=blue', { tag }, answers({ tag: ['red', 'blue'] })),
  inQuery(
    'text: what does not fit is refused by the schema',
    '?n=0x10',
    { n: from.query(z.number()) },
    refuses(400, /"n".*expected number/),
  ),
  {
    name: 'text: the path, a header and a cookie',
    params: { id: '7' },
    request: { headers: { 'x-on': 'FALSE', cookie: 'n=1.5' } },
    schema: { id: z.int(), on: from.header('x-on', z.boolean()), n: from.cookie(z.number()) },
    handler: echo,
    check: answers({ id: 7, on: false, n: 1.5 }),
  },
  {
    name: 'text: one object schema for the path',
    params: { id: '7', slug: '7' },
    schema: z.object({ id: z.int(), slug: z.string() }),
    handler: echo,
    check: answers({ id: 7, slug: '7' }),
  },
  {
    name: 'text: two header lines are a list',
    request: { headers: { 'x-tags': ['a', 'b, c'], 'x-ids': ['1', '2'] } },
    schema: {
      tags: from.header('x-tags', param.list(param.string())),
      ids: from.header('x-ids', z.array(z.int())),
    },
    handler: echo,
    check: answers({ tags: ['a', 'b', 'c'], ids: [1, 2] }),
  },
  inQuery(
    'text: blank is a value where asked for',
    '?a=&b',
    { a: from.query(blank), b: from.query(blank), c: from.query(blank), d: from.header(blank) },
    answers({ a: '', b: '' }),
  ),
  inQuery(
    'object: a rule across fields',
    '?from=3&to=1',
    { q: from.queryObject(range) },
    refuses(400, /^Invalid query: from must not pass to$/),
  ),
  inQuery(
    'object: brackets',
    '?page[size]=20&page%5Bafter%5D=x&pages=1',
    { page },
    answers({ page: { size: 20, after: 'x' } }),
  ),
  inQuery('object: defaults, with no key sent', '', { page }, answers({ page: { size: 10 } })),
  inQuery(
    'object: a field as it was sent',
    '?page[size]=x',
    { page },
    refuses(400, /"page\[size]"/),
  ),
  inQuery(
    'object: a strict schema refuses only keys that no var reads',
    '?tag=a&page[size]=1&other=1',
    { q: from.queryObject(z.strictObject({})), tag, page },
    refuses(400, /key: "other"$/),
  ),
  inQuery('object: __proto__', '?a[__proto__][b]=1', loose, refuses(400, /"a\[__proto__]\[b]"/)),
  inQuery('object: too deep', `?a${'[b]'.repeat(9)}=1`, loose, refuses(400, /"a\[b].*8 levels/)),
  inQuery('object: text and an object', '?a=1&a[b]=2', loose, refuses(400, /"a".*both/)),
  inQuery('object: escapes that are not UTF-8', '?a=%E9', loose, refuses(400, /"a".*UTF-8/)),
  inForm(
    'form: a checkbox and its twin',
    'news=false&news=true&ok=1&ok=0&no=0',
    { news: param.boolean(), ok: z.boolean(), no: param.boolean() },
    answers({ news: true, ok: true, no: false }),
  ),
  inForm(
    'form: a twin in an object',
    'news=0&news=on',
    z.object({ news: z.boolean() }),
    answers({ news: true }),
  ),
  inQuery(
    'a query has no twins',
    '?ok=0&ok=1',
    { ok: from.query(z.boolean()) },
    refuses(400, /one value/),
  ),
  inForm(
    'form: a blank that clears',
    'nickname=',
    { nickname: blank, bio: blank },
    answers({ nickname: '' }),
  ),
  inForm(
    'form: blanks in an object',
    'nickname=&age=',
    z.object({ nickname: z.string(), age: z.int().optional() }),
    answers({ nickname: '' }),
  ),
  inForm(
    'form: a list of objects',
    'items[0][name]=a&items[0][count]=1&items[1][name]=b&items[1][count]=2',
    order,
    answers({
      items: [
        { name: 'a', count: 1 },
        { name: 'b', count: 2 },
      ],
    }),
  ),
  inForm(
    'form: an issue in it',
    'items[0][name]=&items[0][count]=1',
    order,
    refuses(422, /"items\[0]\[name]"/),
  ),
  inForm(
    'form: blanks keep their rows',
    'item[]=a&item[]=&item[]=c&price[0]=&price[1]=.5&size.w=1',
    z.object({
      item: z.array(z.string()),
      price: z.tuple([z.number().optional(), z.number().optional()]),
      size: z.object({ w: z.int() }),
    }),
    answers({ item: ['a', '', 'c'], price: [null, 0.5], size: { w: 1 } }),
  ),
  {
    name: 'form: JSON in a part',
    request: {
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: `${part('meta', '{"w":3}')}--b--\r\n`,
    },
    schema: { form: from.form(z.object({ meta: z.object({ w: z.int() }) })) },
    handler: echo,
    check: answers({ form: { meta: { w: 3 } } }),
  },
  {
    name: 'form: files in an object',
    request: {
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: `${part('doc[n]', '2')}${part('doc[scans]', 'hi', 'a.txt')}${part('photo', '', '')}--b--\r\n`,
    },
    schema: {
      form: from.form(
        z.object({
          doc: z.object({ n: z.int(), scans: z.array(z.file()) }),
          photo: z.instanceof(File).optional(),
        }),
      ),
    },
    handler: async (_req, res, { form }) =>
      res.json([Object.keys(form), form.doc.n, await form.doc.scans[0].text()]),
    check: answers([['doc'], 2, 'hi']),
  },
]
