import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { expect } from 'vitest'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const BINARY = 'application/octet-stream'
const MULTIPART = 'Multipart/Form-Data; boundary=XyZ'
const ZOE = '{"name":"Zoë"}'

const latin1 = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
const multipart = (...parts) =>
  latin1(
    `${parts.map((part) => `--XyZ\r\nContent-Disposition: form-data; ${part}\r\n`).join('')}--XyZ--\r\n`,
  )

const showFile = async (file) => [
  file.name,
  file.type,
  [...new Uint8Array(await file.arrayBuffer())],
]
const readers = {
  json: (req) => req.json(),
  text: (req) => req.text(),
  bytes: async (req) => [...(await req.bytes())],
  form: async (req) =>
    Promise.all(
      [...(await req.form())].map(async ([name, value]) => [
        name,
        typeof value === 'string' ? value : await showFile(value),
      ]),
    ),
}

/**
 * `parserFirst` lists the hosts whose usual parser gets to this body first and cannot read it, with
 * the status that follows. Behind the middleware, those hosts must give exactly that.
 */
function row(
  name,
  reader,
  type,
  body,
  check,
  { headers, chunked, options, parserFirst, method } = {},
) {
  return {
    name: `${reader.name}() of ${name}`,
    request: {
      ...(method && { method }),
      body,
      chunked,
      headers: { ...(type && { 'content-type': type }), ...headers },
    },
    options,
    handler: async (req, res) => res.json(await reader(req)),
    check,
    parserFirst,
  }
}

const { json, text, bytes, form } = readers
const zoe = answers({ name: 'Zoë' })
const encoded = (encoding, rest) => ({ headers: { 'content-encoding': encoding }, ...rest })
const limited = (rest) => ({ options: { bodyLimit: 20 }, ...rest })
const tooLarge = refuses(413, /larger than the limit/)
const notUtf8 = refuses(400, /not valid UTF-8/)
const twenty = `"${'x'.repeat(16)}"`
// Hono's validator, which is on POST, reads an upload with the runtime's own parser.
const pastValidator = { method: 'PUT' }
const first = (parserFirst) => ({ parserFirst })

export const bodyCases = [
  row('plain JSON', json, JSON_TYPE, ZOE, zoe),
  row('chunks', json, JSON_TYPE, ZOE, zoe, { chunked: true }),
  row('a BOM', json, JSON_TYPE, `\ufeff${ZOE}`, zoe),
  row('any case', json, 'Application/JSON ; CharSet="UTF-8"', ZOE, zoe),
  row('a +json type', json, 'application/merge-patch+json', ZOE, zoe),
  row('UTF-16LE', json, JSON_TYPE, utf16(ZOE), zoe, first({ express: 400, koa: 400, hono: 400 })),
  row(
    'UTF-16BE',
    json,
    JSON_TYPE,
    utf16(ZOE).swap16(),
    zoe,
    first({ express: 400, koa: 400, hono: 400 }),
  ),
  row(
    'declared Latin-1',
    json,
    `${JSON_TYPE}; charset=ISO-8859-1`,
    latin1(ZOE),
    zoe,
    first({ express: 415, koa: 400, 'Hono 4': 400 }),
  ),
  row('gzip', json, JSON_TYPE, gzipSync(ZOE), zoe, encoded('gzip', first({ hono: 400 }))),
  row('deflate', json, JSON_TYPE, deflateSync(ZOE), zoe, encoded('deflate', first({ hono: 400 }))),
  row('a real U+FFFD', json, JSON_TYPE, '["\ufffd"]', answers(['\ufffd'])),
  row('256 levels', json, JSON_TYPE, nested(256), answers(JSON.parse(nested(256)))),
  row('a quoted object', json, JSON_TYPE, '"{}"', answers('{}'), first({ express: 400, koa: 400 })),

  row('undeclared Latin-1', json, JSON_TYPE, latin1(ZOE), notUtf8),
  row('undeclared Latin-1 in chunks', json, JSON_TYPE, latin1(ZOE), notUtf8, { chunked: true }),
  row(
    'malformed JSON',
    json,
    JSON_TYPE,
    '{"a":',
    refuses(400, /malformed JSON/),
    first({ express: 400, koa: 400, hono: 400 }),
  ),
  row('nothing', json, JSON_TYPE, '', refuses(400, /empty/), first({ hono: 400 })),
  row(
    'a __proto__ key',
    json,
    JSON_TYPE,
    '[{"__proto__":1}]',
    refuses(400, /__proto__/),
    first({ koa: 400 }),
  ),
  row(
    'an escaped __proto__ key',
    json,
    JSON_TYPE,
    '{"\\u005f_proto__":1}',
    refuses(400, /__proto__/),
    first({ koa: 400 }),
  ),
  row('257 levels', json, JSON_TYPE, nested(257), refuses(400, /deeper than 256/)),
  row('40,000 levels', json, JSON_TYPE, nested(40_000), refuses(400, /deeper than 256/), {
    chunked: true,
  }),
  row(
    'the wrong type',
    json,
    'text/plain',
    ZOE,
    refuses(415, /application\/json, not "text\/plain"/),
  ),
  row('no type', json, undefined, ZOE, refuses(415, /application\/json/)),

  row(
    'the limit exactly',
    json,
    JSON_TYPE,
    `[${twenty}]`,
    answers([JSON.parse(twenty)]),
    limited(),
  ),
  row('a byte too many', json, JSON_TYPE, `[${twenty} ]`, tooLarge, limited()),
  row('too many chunks', json, JSON_TYPE, `[${twenty},1]`, tooLarge, limited({ chunked: true })),
  row(
    'too much once inflated',
    json,
    JSON_TYPE,
    gzipSync(`[${twenty},1]`),
    tooLarge,
    limited(encoded('gzip', first({ hono: 400 }))),
  ),
  row(
    'the limit once inflated',
    text,
    'text/csv',
    gzipSync('x'.repeat(20)),
    answers('x'.repeat(20)),
    limited(encoded('gzip')),
  ),
  row('more than the default limit', text, 'text/csv', 'x'.repeat(2 ** 20 + 1), tooLarge),

  row('plain text', text, 'text/plain', 'Zoë', answers('Zoë')),
  row('nothing', text, undefined, '', answers('')),
  row('a BOM', text, 'text/plain; charset=latin1', '\ufeffZoë', answers('Zoë')),
  row('windows-1252', text, 'text/plain;charset=windows-1252', latin1('\x80\x93'), answers('€“')),
  row('UTF-32', text, 'text/plain', latin1('\xff\xfe\0\0a\0\0\0'), refuses(415, /utf-32/)),
  row('an unknown charset', text, 'text/plain; charset=klingon', 'a', refuses(415, /"klingon"/)),
  row(
    'an unknown encoding',
    text,
    'text/plain',
    'a',
    refuses(415, /"rot13"/),
    encoded('rot13', first({ fastify: 415 })),
  ),
  row(
    'upper-case GZIP',
    text,
    'text/plain',
    gzipSync('Zoë'),
    answers('Zoë'),
    encoded('GZIP', first({ fastify: 415 })),
  ),
  row(
    'raw deflate',
    text,
    'text/plain',
    deflateRawSync('Zoë'),
    answers('Zoë'),
    encoded('deflate', first({ fastify: 400 })),
  ),
  row(
    'truncated gzip',
    text,
    'text/plain',
    gzipSync('Zoë').subarray(0, 14),
    refuses(400, /corrupt/),
    encoded('gzip'),
  ),
  row('text that claims gzip', text, 'text/plain', 'Zoë', refuses(400, /corrupt/), encoded('gzip')),

  row('any bytes', bytes, BINARY, latin1('\0\xff\xfe'), answers([0, 255, 254])),
  row('gzip', bytes, BINARY, gzipSync(latin1('\xff')), answers([255]), encoded('gzip')),

  row(
    'urlencoded',
    form,
    FORM,
    'a=1&a=2&b%5Bc%5D=x+y%2B&n=Zo%C3%AB&e=',
    answers([
      ['a', '1'],
      ['a', '2'],
      ['b[c]', 'x y+'],
      ['n', 'Zoë'],
      ['e', ''],
    ]),
  ),
  row('a BOM', form, FORM, '\ufeffn=Zoë', answers([['n', 'Zoë']])),
  row(
    'a stray percent',
    form,
    FORM,
    'n=50%&m=a=b',
    answers([
      ['n', '50%'],
      ['m', 'a=b'],
    ]),
  ),
  row(
    'declared Latin-1',
    form,
    `${FORM}; charset=iso-8859-1`,
    'n=Zo%EB',
    answers([['n', 'Zoë']]),
    first({ 'Express 4': 415 }),
  ),
  row(
    'Shift_JIS',
    form,
    `${FORM}; charset=shift_jis`,
    'n=%83A',
    answers([['n', 'ア']]),
    first({ express: 415 }),
  ),
  row('undeclared Latin-1', form, FORM, latin1('n=Zoë'), notUtf8),
  row('the wrong type', form, JSON_TYPE, '{}', refuses(415, /multipart\/form-data/)),
  row(
    'a file',
    form,
    MULTIPART,
    multipart(
      'name="n"\r\n\r\nZo\xc3\xab',
      'name="f"; filename="a.bin"\r\nContent-Type: image/png\r\n\r\n\0\xff',
    ),
    answers([
      ['n', 'Zoë'],
      ['f', ['a.bin', 'image/png', [0, 255]]],
    ]),
  ),
  ...Object.entries({
    'no quotes': ['name=f; filename=a.txt', 'a.txt'],
    'filename*': ['name=f; filename="=?utf-8?B?w6k=?="; filename*=utf-8\'\'%C3%A9+.txt', 'é+.txt'],
    'a Latin-1 filename*': ["name=f; filename*=ISO-8859-1'en'%E9.txt", 'é.txt'],
    'an escaped quote': ['name="f"; filename="a\\"b\\";c.txt"', 'a"b";c.txt'],
    "a browser's quote": ['name="f"; filename="a%22b%20.txt"', 'a"b%20.txt'],
    backslashes: ['filename="C:\\dir\\"; name="f"', 'C:\\dir\\'],
    'any case, and a last semicolon': ['NAME="f"; FileName="A.txt";', 'A.txt'],
  }).map(([name, [disposition, fileName]]) =>
    row(
      `an upload with ${name}`,
      form,
      MULTIPART,
      multipart(`${disposition}\r\n\r\nA`),
      answers([['f', [fileName, 'text/plain', [65]]]]),
      pastValidator,
    ),
  ),
  ...Object.entries({
    'a preamble and an epilogue': `Hello\r\n${multipart('name=n\r\n\r\nA')}Bye\r\n--XyZ\r\n`,
    'padding after a boundary': `${multipart('name=n\r\n\r\nA')}`.replace('\r', ' \t\r'),
    'a BOM': `\ufeff${multipart('name=n\r\n\r\nA')}`,
  }).map(([name, body]) =>
    row(`parts with ${name}`, form, MULTIPART, body, answers([['n', 'A']]), pastValidator),
  ),
  row(
    'a part that declares Latin-1',
    form,
    MULTIPART,
    multipart('name=n\r\nContent-Type: text/plain; charset=latin1\r\n\r\nZoë', 'name=e\r\n\r\n'),
    answers([
      ['n', 'Zoë'],
      ['e', ''],
    ]),
    pastValidator,
  ),
  row('a Latin-1 part', form, MULTIPART, multipart('name="n"\r\n\r\nZoë'), notUtf8),
  row(
    'broken multipart',
    form,
    MULTIPART,
    '--XyZ\r\nnonsense',
    refuses(400, /multipart/),
    first({ hono: 400 }),
  ),

  {
    name: 'json(schema) gives the parsed value',
    request: { headers: { 'content-type': JSON_TYPE }, body: '{"n":"4"}' },
    handler: async (req, res) => res.json(await req.json(z.object({ n: z.coerce.number() }))),
    check: answers({ n: 4 }),
  },
  {
    name: 'json(schema) lists every failure in a 422',
    request: { headers: { 'content-type': JSON_TYPE }, body: '{"tags":["a",1]}' },
    handler: (req) => req.json(z.object({ name: z.string(), tags: z.array(z.string()) })),
    check(reply) {
      refuses(422, /Invalid body at "name"/)(reply)
      expect(reply.json().issues.map(({ path }) => path)).toEqual([['name'], ['tags', 1]])
    },
  },
  {
    name: 'the readers can be called again, in any order',
    request: { method: 'PATCH', headers: { 'content-type': 'application/x+json' }, body: '[1]' },
    async handler(req, res) {
      const [early] = await Promise.all([req.bytes(), req.json()])
      early.fill(0)
      res.json([await req.text(), await req.json(), await bytes(req)])
    },
    check: answers(['[1]', [1], [91, 49, 93]]),
  },
]
