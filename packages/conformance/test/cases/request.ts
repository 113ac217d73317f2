import { answers } from './expect.ts'

export const requestCases = [
  {
    name: 'the query keeps repeats and brackets',
    query: '?a=1&a=2&b[c]=3&d=x+y%21&e=%XX&?f',
    handler: (req, res) => res.json([...req.query].map((pair) => pair.join('='))),
    check: answers(['a=1', 'a=2', 'b[c]=3', 'd=x y!', 'e=%XX', '?f=']),
  },
  {
    name: 'url has the query and path does not',
    params: { id: 'a b' },
    query: '?q=%41',
    request: { method: 'PUT' },
    handler: (req, res) => res.json([req.method, req.url.slice(-12), req.path.slice(-6)]),
    check: answers(['PUT', '/a%20b?q=%41', '/a%20b']),
  },
  {
    name: 'headers are found in any case',
    request: { headers: { 'X-Thing': 'one' } },
    handler: (req, res) =>
      res.json({
        found: [req.header('x-THING'), req.headers.get('X-thing'), req.headers instanceof Headers],
        missing: ['x-other', 'constructor'].filter((name) => req.header(name) !== undefined),
      }),
    check: answers({ found: ['one', 'one', true], missing: [] }),
  },
  {
    name: 'cookies are decoded',
    request: { headers: { cookie: 'a=Zo%C3%AB; b=50%; a=second; junk' } },
    handler: (req, res) => res.json(['a', 'b', 'junk', 'toString'].map((name) => req.cookie(name))),
    check: answers(['Zoë', '50%', null, null]),
  },
  {
    name: "a cookie's quotes are dropped, unless they were percent-encoded",
    request: { headers: { cookie: 'a="dark"; b=%22dark%22; c="; d=""' } },
    handler: (req, res) => res.json([...'abcd'].map((name) => req.cookie(name))),
    check: answers(['dark', '"dark"', '"', '']),
  },
  {
    name: 'the signal stays quiet after the body is read',
    request: { headers: { 'content-type': 'application/json' }, body: '{}' },
    async handler(req, res) {
      const { signal } = req
      await req.json()
      await new Promise((resolve) => setTimeout(resolve, 10))
      res.json(signal.aborted)
    },
    check: answers(false),
  },
]
