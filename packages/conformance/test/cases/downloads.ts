import { parse } from 'content-disposition'
import { expect } from 'vitest'
import { refuses } from './expect.ts'

/** Each row: what the handler passes, and the name that a client reads. */
const names = [
  ['report.pdf', 'report.pdf'],
  ['/srv/files/a b.txt', 'a b.txt'],
  ['C:\\files\\a.txt', 'a.txt'],
  ['say "hi"; x=1.txt', 'say "hi"; x=1.txt'],
  ["Zoë's (1)*.txt", "Zoë's (1)*.txt"],
  ['報告😀.pdf', '報告😀.pdf'],
  ['a\r\nset-cookie: b', 'a\r\nset-cookie: b'],
  ['50%20.txt', '50%20.txt'],
  ['\ud800', '\ufffd'],
  [undefined, undefined],
]

const DATE = 'Sun, 06 Nov 1994 08:49:37 GMT'
const EARLIER = 'Sun, 06 Nov 1994 08:49:36 GMT'
const both = { etag: '"a,b"', 'last-modified': DATE }

/** Each row: the answer's headers, the request's, and the status. */
const conditions = [
  [both, {}, 200],
  [both, { 'if-none-match': '"a,b"' }, 304],
  [both, { 'if-none-match': '"x", W/"a,b"' }, 304],
  [both, { 'if-none-match': '"a", "b"' }, 200],
  [both, { 'if-none-match': '*' }, 304],
  [{ etag: 'W/"a"' }, { 'if-none-match': '"a"' }, 304],
  [{ etag: 'bare' }, { 'if-none-match': 'bare' }, 304],
  [both, { 'if-modified-since': DATE }, 304],
  [both, { 'if-modified-since': 'Sunday, 06-Nov-94 08:49:37 GMT' }, 304],
  [both, { 'if-modified-since': 'Sun Nov  6 08:49:37 1994' }, 304],
  [both, { 'if-modified-since': EARLIER }, 200],
  [both, { 'if-modified-since': '2999' }, 200],
  [{ etag: '"a"' }, { 'if-modified-since': DATE }, 200],
  [both, { 'if-none-match': '"x"', 'if-modified-since': DATE }, 200],
  [both, { 'if-none-match': '"a,b"', 'if-modified-since': EARLIER }, 304],
  [both, { 'if-match': '"x"', 'if-none-match': '"a,b"' }, 412],
  [both, { 'if-match': 'W/"a,b"' }, 412],
  [both, { 'if-match': '"a,b"', 'if-unmodified-since': EARLIER }, 200],
  [both, { 'if-unmodified-since': EARLIER }, 412],
  [{}, { 'if-none-match': '*' }, 200],
]

export const downloadCases = [
  ...names.map(([given, read]) => ({
    name: `attachment(${JSON.stringify(given)})`,
    handler: (_req, res) => res.attachment(given).text('hi'),
    check(reply) {
      const { type, parameters } = parse(reply.headers.get('content-disposition'))
      expect([type, parameters.filename, reply.text]).toEqual(['attachment', read, 'hi'])
    },
  })),
  ...conditions.map(([own, headers, status]) => ({
    name: `${JSON.stringify(headers)} against ${JSON.stringify(own)} is a ${status}`,
    request: { headers },
    handler(_req, res) {
      for (const [name, value] of Object.entries(own)) res.header(name, value)
      res.header('cache-control', 'private').text('hi')
    },
    check(reply) {
      if (status === 412) return refuses(412, /has changed/)(reply)
      expect([reply.status, reply.text]).toEqual([status, status === 200 ? 'hi' : ''])
      expect(reply.headers.get('etag')).toBe(own.etag ?? null)
      expect(reply.headers.get('cache-control')).toBe('private')
    },
  })),
  ...[
    ['HEAD', 200, 304],
    ['PUT', 200, 200],
    ['GET', 404, 404],
  ].map(([method, own, status]) => ({
    name: `a ${own} to a fresh ${method} is a ${status}`,
    request: { method, headers: { 'if-none-match': '"a"' } },
    handler: (_req, res) => res.status(own).header('etag', '"a"').json(1),
    check: (reply) => expect(reply.status).toBe(status),
  })),
]
