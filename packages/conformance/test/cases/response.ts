import { AsyncLocalStorage } from 'node:async_hooks'
import { Readable } from 'node:stream'
import { expect } from 'vitest'
import { answers, ownCookies } from './expect.ts'

const TEXT = 'text/plain; charset=utf-8'
const JSON_TYPE = 'application/json; charset=utf-8'
const BINARY = 'application/octet-stream'
const VENDOR = 'application/vnd.api+json'

async function* words() {
  yield 'Zo'
  yield ''
  yield new TextEncoder().encode('ë')
}

const storage = new AsyncLocalStorage()

async function* storedTwice() {
  yield `${storage.getStore()}`
  yield `${storage.getStore()}`
}

/** Each row: the answer, then the status, type and body that arrive. */
const shapes = {
  json: [(res) => res.status(201).json({ name: 'Zoë' }), 201, JSON_TYPE, '{"name":"Zoë"}'],
  'json of null': [(res) => res.json(null), 200, JSON_TYPE, 'null'],
  'json of a bigint': [(res) => res.json([2n ** 64n]), 200, JSON_TYPE, '["18446744073709551616"]'],
  'json of its own type': [(res) => res.header('Content-Type', VENDOR).json(1), 200, VENDOR, '1'],
  'text that looks like HTML': [(res) => res.text('<b>'), 200, TEXT, '<b>'],
  'empty text': [(res) => res.text(''), 200, TEXT, ''],
  html: [(res) => res.html('<b>'), 200, 'text/html; charset=utf-8', '<b>'],
  'send of a string': [(res) => res.send('<b>'), 200, TEXT, '<b>'],
  'send of a view': [
    (res) => res.send(new Uint8Array([1, 104, 105]).subarray(1)),
    200,
    BINARY,
    'hi',
  ],
  'send of a buffer': [(res) => res.send(new Uint8Array([104, 105]).buffer), 200, BINARY, 'hi'],
  end: [(res) => res.end(), 200, null, ''],
  'a status alone': [(res) => res.status(202), 202, null, ''],
  'a 404 alone': [(res) => res.status(404), 404, null, ''],
  'a 404 with a body': [(res) => res.status(404).text('none'), 404, TEXT, 'none'],
  'a 204 with a body': [(res) => res.status(204).json(1), 204, null, ''],
  'a 205 with a body': [(res) => res.status(205).json(1), 205, null, ''],
  'a 304 with a stream': [(res) => res.status(304).stream(words()), 304, null, ''],
  'a wrong length': [(res) => res.header('content-length', 99).text('hi'), 200, TEXT, 'hi'],
  'a generator': [(res) => res.stream(words()), 200, BINARY, 'Zoë'],
  'a web stream': [(res) => res.stream(ReadableStream.from(words())), 200, BINARY, 'Zoë'],
  'a split surrogate pair': [
    (res) => res.stream(Readable.from(['a\ud83d', '\ude00', '\ud83d', '\ude00\ud83d'])),
    200,
    BINARY,
    'a😀😀\ufffd',
  ],
  'a Node stream': [(res) => res.stream(Readable.from(words())), 200, BINARY, 'Zoë'],
}

const misuses = {
  'a second answer': [
    (res) => [res.status(403).end(), res.json('secret')],
    /already has an answer/,
  ],
  'no answer': [() => ({ id: 1 }), /no answer\. Is an await missing\?/],
  'a line break in a header': [(res) => res.header('x-a', 'a\r\nx-b: b'), /"x-a".*line break/],
  'non-ASCII in a header': [(res) => res.header('x-a', 'Zoë'), /"x-a".*ASCII/],
  'a bad header name': [(res) => res.header('x a', 'a'), /"x a" is not a header name/],
  'a bad cookie name': [(res) => res.cookie('a;b', 'c'), /name is invalid/],
  'a __Host- cookie with a path': [
    (res) => res.cookie('__Host-a', '', { path: '/a' }),
    /path: \/a/,
  ],
  'a __Host- cookie with a domain': [
    (res) => res.clearCookie('__Host-a', { domain: 'a.test' }),
    /domain/,
  ],
  'an insecure __Secure- cookie': [
    (res) => res.cookie('__secure-a', '', { secure: false }),
    /secure: false/,
  ],
  'a status of 99': [(res) => res.status(99), /from 200 to 599, not 99/],
  'a redirect with a 200': [(res) => res.redirect('/', 200), /from 300 to 399/],
  'json of undefined': [(res) => res.json(undefined), /no JSON form/],
  'send of an object': [(res) => res.send({}), /use res\.json/],
  'end with a body': [(res) => res.end('hi'), /Use res\.send/],
  'stream of a string': [(res) => res.stream('hi'), /ReadableStream or AsyncIterable/],
}

const redirects = {
  '/a?b=c#d': '/a?b=c#d',
  '/café/😀?q=a b': '/caf%C3%A9/%F0%9F%98%80?q=a%20b',
  '/a%20b/50%': '/a%20b/50%25',
  '/a\r\nset-cookie: x': '/a%0D%0Aset-cookie:%20x',
  '/\ud800': '/%EF%BF%BD',
}

export const responseCases = [
  ...Object.entries(shapes).flatMap(([name, [answer, status, type, text]]) =>
    ['GET', 'HEAD'].map((method) => ({
      name: `${method} of ${name}`,
      request: { method },
      handler: (_req, res) => answer(res),
      check: (reply) =>
        expect([reply.status, reply.headers.get('content-type'), reply.text]).toEqual([
          status,
          type,
          method === 'GET' ? text : '',
        ]),
    })),
  ),
  ...Object.entries(misuses).map(([name, [misuse, throws]]) => ({
    name: `${name} is an error`,
    handler: (_req, res) => misuse(res),
    throws,
  })),
  ...Object.entries(redirects).map(([url, location]) => ({
    name: `a redirect to ${JSON.stringify(url)}`,
    handler: (_req, res) => res.redirect(url),
    check: (reply) =>
      expect([reply.status, reply.headers.get('location'), reply.text]).toEqual([
        302,
        location,
        '',
      ]),
  })),
  {
    name: 'HEAD declares the length of the body',
    request: { method: 'HEAD' },
    handler: (_req, res) => res.text('Zoë'),
    check: (reply) => expect(reply.headers.get('content-length')).toBe('4'),
  },
  {
    name: 'HEAD declares no length for a stream',
    request: { method: 'HEAD' },
    handler: (_req, res) => res.stream(words()),
    check: (reply) => expect(reply.headers.get('content-length')).toBeNull(),
  },
  {
    name: 'header replaces and append adds',
    handler(_req, res) {
      res.header('X-A', 'old').header('x-a', 1).append('x-b', 'one').append('X-B', ['two', 'three'])
      res.json([res.getHeader('X-a'), res.getHeader('x-b'), res.getHeader('x-c'), res.statusCode])
    },
    check(reply) {
      answers(['1', 'one, two, three', null, 200])(reply)
      expect([reply.headers.get('x-a'), reply.headers.get('x-b')]).toEqual(['1', 'one, two, three'])
    },
  },
  {
    name: "an upstream answer's headers can be passed on",
    handler: (_req, res) =>
      res
        .header('content-language', ['en', 'de'])
        .header('Transfer-Encoding', 'chunked')
        .header('Keep-Alive', 'timeout=5')
        .header('Connection', 'keep-alive')
        .text('hi'),
    check({ text, headers }) {
      expect([text, headers.get('content-language')]).toEqual(['hi', 'en, de'])
      expect(headers.has('transfer-encoding') && headers.has('content-length')).toBe(false)
    },
  },
  {
    name: 'a cookie gets what its prefix demands, and a whole number of seconds',
    handler: (_req, res) =>
      res.clearCookie('__Host-a').cookie('__Http-b', '1').cookie('c', '1', { maxAge: 90.5 }).end(),
    check: (reply) =>
      expect(ownCookies(reply)).toEqual([
        '__Host-a=; Max-Age=0; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Secure',
        '__Http-b=1; Path=/; HttpOnly; Secure',
        'c=1; Max-Age=91; Path=/',
      ]),
  },
  {
    name: "a generator keeps middleware's AsyncLocalStorage",
    options: { use: [(_req, _res, next) => storage.run('ada', next)] },
    handler: (_req, res) => res.stream(storedTwice()),
    check: (reply) => expect(reply.text).toBe('adaada'),
  },
  {
    name: 'cookies arrive as separate headers',
    handler: (_req, res) =>
      res
        .cookie('a', 'Zoë; x', { httpOnly: true, maxAge: 60 })
        .clearCookie('b', { path: '/b' })
        .end(),
    check: (reply) =>
      expect(ownCookies(reply)).toEqual([
        'a=Zo%C3%AB%3B%20x; Max-Age=60; Path=/; HttpOnly',
        'b=; Max-Age=0; Path=/b; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
      ]),
  },
]
