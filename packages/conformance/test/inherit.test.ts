// The rules of `inherit`, one at a time. twins.test.ts compares whole apps.
import { Transform, Writable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { from, group, HttpError, param, route, withVars } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { body, query } from 'express-validator'
import Joi from 'joi'
import { koaBody } from 'koa-body'
import multer from 'multer'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { expressHosts } from './hosts/express.ts'
import { fastifyHosts } from './hosts/fastify.ts'
import { honoHosts } from './hosts/hono.ts'
import { koaHosts } from './hosts/koa.ts'
import { echo, start, varsAt } from './http.ts'

const inherit = true
const FORM = 'application/x-www-form-urlencoded'
const typed = (type, body) => ({ body, headers: { 'content-type': type } })
const json = (value) => typed('application/json', JSON.stringify(value))
const part = (name, text, more = '') =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${text}\r\n`
const multipart = (...parts) => typed('multipart/form-data; boundary=b', `${parts.join('')}--b--`)
const file = (name, text) => part(name, text, '; filename="a.txt"')

const Note = z.object({ title: z.string() })
const outcome = (reply) => (reply.status === 200 ? reply.json() : reply.status)

/** Adds middleware that is given the framework's request, with its `query` and `body`. */
function useOnRequest({ family }, app, edit) {
  if (family === 'fastify') app.addHook('preHandler', async (request) => void edit(request))
  else if (family === 'koa') app.use((ctx, next) => Promise.resolve(edit(ctx.request)).then(next))
  else {
    app.use((req, _res, next) => {
      edit(Object.defineProperty(req, 'query', { value: req.query }))
      next()
    })
  }
}

describe.each([...expressHosts, ...koaHosts, ...fastifyHosts])('$name', (host) => {
  const serve = (routes, edit = () => {}) =>
    start(
      host,
      ({ app, mount }) => {
        useOnRequest(host, app, edit)
        mount(routes, { inherit })
      },
      { stack: true },
    )
  function clean(request) {
    for (const each of [request.query, request.body]) if (each?.title) each.title = 'clean'
  }

  test('withVars takes the option, and a route or a group may turn it off', async () => {
    const vars = { title: from.query(param.string()), note: from.body(Note) }
    const routes = [
      route('POST /on', vars, echo),
      route('POST /off', vars, echo, { inherit: false }),
      group({ inherit: false }).route('POST /group', vars, echo),
    ]
    await using app = await start(
      host,
      ({ app, mount, add }) => {
        useOnRequest(host, app, clean)
        mount(routes, { inherit })
        add('POST', '/with', host.adapter.withVars(vars, echo, { inherit }))
      },
      { stack: true },
    )
    for (const path of ['/on', '/with']) {
      const reply = await app.send(`${path}?title=a`, typed(FORM, 'title=a'))
      expect(reply.json()).toEqual({ title: 'clean', note: { title: 'clean' } })
      expect((await app.send(`${path}?title=a`, typed('a/b+json', '{}'))).status).toBe(415)
    }
    for (const path of ['/off', '/group']) {
      const reply = await app.send(`${path}?title=a`, typed('a/b+json', '{"title":"a"}'))
      expect(reply.json().title).toBe('a')
    }
  })

  test("req's own readers are no way round", async () => {
    const readers = {
      json: (req) => req.json(),
      form: async (req) => Object.fromEntries(await req.form()),
      text: (req) => req.text(),
      bytes: async (req) => [...(await req.bytes())],
      query: (req) => Object.fromEntries(req.query),
    }
    const read = async (req, res, { how }) => res.json(await readers[how](req))
    await using app = await serve([route('POST /:how', read)], clean)
    const sent = async (request) => {
      const replies = Object.keys(readers).map((how) => app.send(`/${how}?title=a`, request))
      return (await Promise.all(replies)).map(outcome)
    }
    const cleaned = { title: 'clean' }
    expect(await sent(json({ title: 'a' }))).toEqual([cleaned, 415, 415, 415, cleaned])
    expect(await sent(typed(FORM, 'title=a'))).toEqual([415, cleaned, 415, 415, cleaned])
    const unparsed = [typed('a/b+json', '{"title":"a"}'), multipart(part('title', 'a'))]
    for (const request of [...unparsed, { ...unparsed[0], chunked: true }]) {
      expect((await sent(request)).slice(0, 4)).toEqual([415, 415, 415, 415])
    }
  })

  test('an empty POST is a validation error', async () => {
    await using app = await serve([
      route('POST /json', { note: from.json(Note) }, echo),
      route('POST /form', { note: from.form({ title: param.string() }) }, echo),
      route('POST /body', { note: from.body(Note) }, echo),
      route('POST /joi', { note: from.json(Joi.object({ a: Joi.required() }).required()) }, echo),
    ])
    for (const path of ['/json', '/form', '/body', '/joi']) {
      const reply = await app.send(path, { method: 'POST' })
      expect([path, reply.status, reply.json().issues.length]).toEqual([path, 422, 1])
    }
  })

  test('an upload is read for from.stream, and for a form that declares a file', async () => {
    const Upload = z.object({ count: z.number(), scans: z.array(z.object({ page: z.file() })) })
    await using app = await serve([
      route('POST /stream', { data: from.stream() }, async (_req, res, { data }) =>
        res.json(await new Response(data).text()),
      ),
      route('POST /fields', { form: from.form({ a: z.file() }) }, async (req, res, { form }) =>
        res.json([await form.a.text(), [...(await req.form()).keys()]]),
      ),
      route('POST /body', { form: from.body(Upload) }, async (_req, res, { form }) =>
        res.json([form.count, await form.scans[0].page.text()]),
      ),
      route('POST /none', { form: from.form(Note) }, echo),
    ])
    expect(outcome(await app.send('/stream', typed('image/png', 'pixels')))).toBe('pixels')
    expect(outcome(await app.send('/fields', multipart(file('a', 'x'))))).toEqual(['x', ['a']])
    const upload = multipart(part('count', '2'), file('scans[0][page]', 'x'))
    expect(outcome(await app.send('/body', upload))).toEqual([2, 'x'])
    expect(outcome(await app.send('/body', typed('a/b+json', '{}')))).toBe(415)
    expect(outcome(await app.send('/none', multipart(part('title', 'a'))))).toBe(415)
  })

  test("the parser's limit replaces the default, and the route's own still applies", async () => {
    const vars = { note: from.json(Note) }
    await using app = await serve([route('POST /', vars, echo, { bodyLimit: 20 })])
    expect((await app.send('/', json({ title: 'a' }))).status).toBe(200)
    const long = json({ title: 'a'.repeat(20) })
    expect((await app.send('/', long)).status).toBe(413)
    expect((await app.send('/', { ...long, chunked: true })).status).toBe(413)
  })

  test('text is converted, and so is what a sanitiser has made of it', async () => {
    const fields = {
      n: z.number(),
      flag: z.boolean(),
      day: z.iso.date(),
      at: z.iso.datetime(),
      ids: z.array(z.number()),
    }
    const vars = {
      n: from.query(param.int()),
      flag: from.query(param.boolean()),
      day: from.query(param.date()),
      at: from.query(param.dateTime()),
      ids: from.query(param.list(param.int())),
      all: from.queryObject(z.object(fields)),
    }
    const day = '2024-02-29'
    const at = `${day}T00:00:00.000Z`
    const made = { n: 5, flag: true, day: new Date(day), at: new Date(at), ids: [1, 2] }
    await using app = await serve([route('GET /', vars, echo)], ({ query }) => {
      if (query.sanitise) Object.assign(query, made)
    })
    const all = { n: 5, flag: true, day, at, ids: [1, 2] }
    for (const target of [`/?n=5&flag=on&day=${day}&at=${at}&ids=1&ids=2`, '/?sanitise=1']) {
      expect(await varsAt(app, target)).toEqual({ ...all, day: at, all })
    }
  })

  test("a form's text is never taken for a file", async () => {
    const Upload = jsonSchema({
      type: 'object',
      properties: { a: { type: 'string', format: 'binary' } },
    })
    await using app = await serve([route('POST /', { form: from.form(Upload) }, echo)])
    const { issues } = (await app.send('/', typed(FORM, 'a=text'))).json()
    expect(issues).toEqual([{ path: ['a'], message: 'Expected a file' }])
  })

  test.each([true, false])('nor is JSON text for from.body, with inherit %s', async (inherit) => {
    const Upload = jsonSchema({
      type: 'object',
      properties: { a: { type: 'string', format: 'binary' }, b: { type: 'string' } },
    })
    await using app = await serve([route('POST /', { sent: from.body(Upload) }, echo, { inherit })])
    const { issues } = (await app.send('/', json({ a: 'text' }))).json()
    expect(issues).toEqual([{ path: ['a'], message: 'Expected a file' }])
    expect(outcome(await app.send('/', json({ b: 'text' })))).toEqual({ sent: { b: 'text' } })
  })

  test('a list is never taken for one value, which middleware would not have seen', async () => {
    const admin = z.boolean().optional()
    await using app = await serve([
      route('GET /var', { admin: from.query(admin) }, echo),
      route('GET /object', { all: from.queryObject(z.object({ admin })) }, echo),
    ])
    for (const path of ['/var', '/object']) {
      for (const query of ['admin=true&admin=true', 'admin=true&admin=']) {
        const reply = await app.send(`${path}?${query}`)
        expect([reply.status, reply.json().issues[0].path]).toEqual([400, ['admin']])
      }
    }
  })

  test('a name with brackets is found whether or not the parser nests', async () => {
    const vars = {
      size: from.query('page[size]', param.int()),
      ids: from.query('ids[]', param.list(param.int())),
      rest: from.queryObject(z.strictObject({ q: z.string() })),
    }
    await using app = await serve([route('GET /', vars, echo)])
    const got = await varsAt(app, '/?page[size]=3&ids[]=1&q=a')
    expect(got).toEqual({ size: 3, ids: [1], rest: { q: 'a' } })
  })

  test('an option that is not a boolean throws', () => {
    expect(() => host.adapter.withVars(echo, { inherit: 'no' })).toThrow('true or false')
  })
})

describe.each([...expressHosts, ...koaHosts])('$name', (host) => {
  const fileWriteStreamHandler = () => new Writable({ write: (_chunk, _encoding, done) => done() })
  const parsers =
    host.family === 'koa'
      ? [koaBody({ multipart: true, formidable: { fileWriteStreamHandler } })]
      : [multer().single('a'), multer().any(), multer().fields([{ name: 'a' }])]

  test.each([true, false])(
    "a declared file that the app's parser has taken is an error, with inherit %s",
    async (inherit) => {
      const form = from.form({ title: param.string(), a: z.file().optional() })
      const title = part('title', 'a')
      const upload = multipart(title, part('a', 'x', '; filename="a"\r\nContent-Type: text/plain'))
      for (const parser of parsers) {
        await using app = await start(host, ({ app, mount }) => {
          app.use(parser)
          const fieldsOnly = route('POST /fields', { form: from.form(Note) }, echo)
          mount([route('POST /', { form }, echo), fieldsOnly], { inherit })
        })
        const fields = { form: { title: 'a' } }
        expect(outcome(await app.send('/', multipart(title)))).toEqual(fields)
        expect(outcome(await app.send('/fields', upload))).toEqual(fields)
        expect(outcome(await app.send('/', upload))).toBe(500)
        expect(app.errors[0].message).toContain('Keep that parser off this route')
      }
    },
  )
})

describe.each(expressHosts)('$name', (host) => {
  test("express-validator's sanitisers apply, as far as they do by hand", async () => {
    const vars = { n: from.query(z.number()), note: from.form({ n: param.int() }) }
    const before = [query('n').toInt(), body('n').toInt()]
    await using app = await start(
      host,
      ({ app, mount }) => {
        app.post('/hand', before, (req, res) => res.json(req.query.n))
        mount([route('POST /', vars, echo, { before })], { inherit })
      },
      { stack: true },
    )
    const request = typed(FORM, 'n=7up')
    // Express 5 parses the query anew, so a sanitiser's change is lost.
    const seen = (await app.send('/hand?n=5px', request)).json()
    const expected = seen === 5 ? { n: 5, note: { n: 7 } } : 400
    expect(outcome(await app.send('/?n=5px', request))).toEqual(expected)
  })

  test('what each parser makes is passed on, and never parsed again', async () => {
    const large = { title: 'a'.repeat(2 ** 20) }
    await using app = await start(host, ({ app, mount, framework: express }) => {
      app.use(express.json({ type: ['json', 'application/csp-report'], limit: '2mb' }))
      app.use(express.raw({ type: 'a/raw+json' }), express.text(), multer().none())
      const routes = [
        route('POST /', { note: from.body(Note) }, echo),
        route('POST /text', async (req, res) => res.json(await req.text())),
        route('POST /stream', { data: from.stream() }, async (_req, res, { data }) =>
          res.json(await new Response(data).text()),
        ),
      ]
      mount(routes, { inherit })
    })
    const [text, note] = ['{"title":"a"}', { note: { title: 'a' } }]
    expect(outcome(await app.send('/', json(large)))).toEqual({ note: large })
    expect(outcome(await app.send('/', typed('application/csp-report', text)))).toEqual(note)
    expect(outcome(await app.send('/', multipart(part('title', 'a'))))).toEqual(note)
    expect(outcome(await app.send('/', typed('application/json', '{"__proto__":1}')))).toBe(400)
    for (const type of ['a/raw+json', 'text/plain']) {
      expect(outcome(await app.send('/', typed(type, text)))).toBe(415)
      expect(outcome(await app.send('/text', typed(type, text)))).toBe(text)
      expect(outcome(await app.send('/stream', typed(type, text)))).toBe(text)
    }
    expect(outcome(await app.send('/stream', json({})))).toBe(415)
  })

  test('a query parser may give URLSearchParams, or an instance of a class', async () => {
    class Query {
      a = '1'
      b = ['2', '3']
    }
    const vars = {
      a: from.query(param.optional(param.int())),
      b: from.query(param.list(param.int())),
    }
    const show = (req, res, given) => res.json([given, `${req.query}`])
    for (const parser of [(text) => new URLSearchParams(text), () => new Query()]) {
      await using app = await start(host, ({ app, mount }) => {
        app.set('query parser', parser)
        mount([route('GET /', vars, show)], { inherit })
      })
      const reply = await app.send('/?a=1&b=2&b=3')
      expect(reply.json()).toEqual([{ a: 1, b: [2, 3] }, 'a=1&b=2&b=3'])
    }
  })

  test('a key inside brackets does not pass for a nested one that middleware removed', async () => {
    await using app = await start(host, ({ app, mount }) => {
      app.set('query parser', 'extended')
      useOnRequest(host, app, ({ query }) => delete query.user)
      const vars = { 'user[role]': from.query(param.optional(param.string())) }
      mount([route('GET /', vars, echo)], { inherit })
    })
    expect(outcome(await app.send('/?user[role]=admin'))).toEqual({})
    expect(outcome(await app.send('/?[user[role]]=admin'))).toBe(400)
    expect(outcome(await app.send('/?user[role]=a&%5Buser%5brole]]=admin'))).toBe(400)
  })

  test('a wrapped send gets text and bytes, with their status and headers', async () => {
    await using app = await start(host, ({ app, mount }) => {
      app.use((_req, res, next) => {
        const { send } = res
        res.send = (sent) => send.call(res, `${sent}`.replace('secret', '*'))
        next()
      })
      const bytes = new TextEncoder().encode('a secret')
      const routes = [
        route('GET /html', (_req, res) => res.status(201).header('x-a', 'b').html('a secret')),
        route('GET /bytes', (_req, res) => res.send(bytes)),
      ]
      mount(routes, { inherit })
    })
    const html = await app.send('/html')
    expect([html.status, html.text, html.headers.get('x-a')]).toEqual([201, 'a *', 'b'])
    expect(html.headers.get('content-type')).toBe('text/html; charset=utf-8')
    expect((await app.send('/bytes')).text).toBe('a *')
  })

  test('an object from qs is refused where text is wanted', async () => {
    await using app = await start(host, ({ app, mount }) => {
      app.set('query parser', 'extended')
      const vars = { q: from.query(z.any()), ids: from.query(param.list(param.int())) }
      mount([route('GET /', vars, echo)], { inherit })
    })
    expect(await varsAt(app, '/?q[$gt]=')).toBe(400)
    expect(await varsAt(app, '/?ids[5000]=2&ids[0]=1')).toEqual({ ids: [1, 2] })
  })
})

describe.each(koaHosts)('$name', (host) => {
  async function serve(routes, edit) {
    const seen = []
    const app = await start(host, ({ app, mount }) => {
      app.use(koaBody({ multipart: true })).use(async (ctx, next) => {
        await next()
        seen.push(structuredClone(ctx.body))
        edit?.(ctx.body)
      })
      mount(routes, { inherit })
    })
    return { ...app, seen }
  }

  test("ctx.body is the output of responses, and a copy of the handler's value", async () => {
    const user = { id: 1, name: 'a', hash: 'x' }
    const show = (_req, res) => res.json(user)
    const responses = { 200: z.object({ id: z.number(), name: z.string() }) }
    const routes = [route('GET /a', show, { responses }), route('GET /b', show)]
    await using app = await serve(routes, (body) => delete body.id)
    expect(await varsAt(app, '/a')).toEqual({ name: 'a' })
    expect(await varsAt(app, '/b')).toEqual({ name: 'a', hash: 'x' })
    expect([app.seen[0], user.id]).toEqual([{ id: 1, name: 'a' }, 1])
  })

  test('every value keeps its JSON, its status and its type', async () => {
    const values = [null, 'a', 0, false, [], { n: 1n }, Buffer.from('a')]
    const texts = ['null', '"a"', '0', 'false', '[]', '{"n":"1"}', '{"type":"Buffer","data":[97]}']
    const send = (_req, res, { at }) =>
      res.status(201).header('content-type', 'a/b+json').json(values[at])
    await using app = await serve([route('GET /:at', send)])
    for (const [at, text] of texts.entries()) {
      const reply = await app.send(`/${at}`)
      const got = [reply.status, reply.headers.get('content-type'), reply.text]
      expect(got).toEqual([201, 'a/b+json', text])
    }
    const head = await app.send('/5', { method: 'HEAD' })
    expect([head.headers.get('content-length'), head.text]).toEqual(['9', ''])
  })

  test("an error from a route's own middleware is an object", async () => {
    const before = [() => Promise.reject(new HttpError(403))]
    await using app = await serve([route('GET /', echo, { before })])
    expect([await varsAt(app, '/'), app.seen]).toMatchObject([403, [{ status: 403 }]])
  })

  test("koa-body's fields are read, and an error is an object too", async () => {
    await using app = await serve([route('POST /', { note: from.body(Note) }, echo)])
    expect(outcome(await app.send('/', multipart(part('title', 'a'))))).toEqual({
      note: { title: 'a' },
    })
    const reply = await app.send('/', json({}))
    expect(reply.headers.get('content-type')).toBe('application/problem+json')
    expect(app.seen[1]).toEqual({ ...reply.json(), status: 422 })
  })
})

describe.each(fastifyHosts)('$name', (host) => {
  test('a parser that a later plugin adds applies, and so do partial segments', async () => {
    const parser = async (app) =>
      app.addContentTypeParser('application/json', { parseAs: 'string' }, async () => ({
        title: 'parsed',
      }))
    await using app = await start(host, ({ app, mount }) => {
      const vars = { note: from.json(Note) }
      const routes = [
        route('POST /{name}.txt', vars, echo),
        route('POST /:name', vars, echo, { inherit: false }),
      ]
      mount(routes, { inherit })
      app.register(Object.assign(parser, { [Symbol.for('skip-override')]: true }))
    })
    const request = json({ title: 'sent' })
    expect((await app.send('/a.txt', request)).json()).toEqual({
      name: 'a',
      note: { title: 'parsed' },
    })
    expect((await app.send('/a', request)).json()).toEqual({ name: 'a', note: { title: 'sent' } })
  })

  test('a 415 tells a type that has no parser from a malformed one', async () => {
    await using app = await start(host, ({ mount }) =>
      mount([route('POST /', { note: from.json(Note) }, echo)], { inherit }),
    )
    const why = async (request) => (await app.send('/', request)).json().detail
    for (const type of ['text/csv', 'Text/CSV ; a="b;\\"" ;c=d;']) {
      expect(await why(typed(type, 'a'))).toBe('No parser of the app takes Content-Type "text/csv"')
    }
    expect(await why({ body: 'a' })).toBe('No parser of the app takes a body with no Content-Type')
    for (const type of ['csv', 'text/csv; a']) {
      expect(await why(typed(type, 'a'))).toBe('The Content-Type is malformed')
    }
  })

  test('headers are as hooks and the schema left them', async () => {
    await using app = await start(host, ({ app, mount }) => {
      app.addHook('preHandler', async (request) => {
        request.headers = { user: 'checked' }
      })
      const vars = {
        user: from.header(param.string()),
        n: from.header(param.optional(param.int())),
      }
      const show = (req, res, given) => res.json([given, req.headers.get('user')])
      const headers = { type: 'object', properties: { n: { type: 'integer' } } }
      mount([route('GET /', vars, show)], { inherit, routeOptions: { schema: { headers } } })
    })
    const reply = await app.send('/', { headers: { user: 'sent', n: '2' } })
    expect(reply.json()).toEqual([{ user: 'checked', n: 2 }, 'checked'])
  })

  const streamed = route('POST /stream', { data: from.stream() }, async (_req, res, { data }) =>
    res.json(await new Response(data).text()),
  )

  test("a route that takes uploads has the app's parsers and validator, even later ones", async () => {
    async function later(app) {
      const parser = (parseAs) => ({ parseAs, bodyLimit: 20 })
      app.addContentTypeParser('application/json', parser('string'), async () => ({ title: 'a' }))
      app.addContentTypeParser('text/csv', parser('buffer'), async () => Buffer.from('parsed'))
      app.setValidatorCompiler(() => () => ({ error: new Error('No') }))
    }
    await using app = await start(host, ({ app, mount }) => {
      const note = from.body(Note.extend({ scan: z.file().optional() }))
      const q = from.query(jsonSchema({ type: 'string' }))
      const judged = route('POST /judged', { q, data: from.stream() }, (_req, res) => res.json(1))
      mount([route('POST /note', { note }, echo), streamed, judged], { inherit })
      app.post('/hand', async () => 'taken')
      app.register(Object.assign(later, { [Symbol.for('skip-override')]: true }))
    })
    const send = async (path, request) => outcome(await app.send(path, request))
    expect(await send('/note', json({ title: 'b' }))).toEqual({ note: { title: 'a' } })
    expect(await send('/note', json({ title: 'b'.repeat(20) }))).toBe(413)
    expect(await send('/note', multipart(part('title', 'b')))).toEqual({ note: { title: 'b' } })
    expect(await send('/hand', multipart(part('title', 'b')))).toBe(415)
    expect(await send('/stream', typed('text/csv', 'sent'))).toBe('parsed')
    expect(await send('/stream', typed('text/csv', 'b'.repeat(21)))).toBe(413)
    expect(await send('/stream', json({ title: 'b' }))).toBe(415)
    expect(await send('/judged?q=a', typed('image/png', 'pixels'))).toBe(400)
  })

  test("from.stream reads the stream that the app's hooks and parser left", async () => {
    const upper = (chunk, _encoding, done) => done(null, `${chunk}`.toUpperCase())
    await using app = await start(
      host,
      ({ app, mount }) => {
        app.addContentTypeParser('a/left', (_request, _payload, done) => done(null))
        app.addContentTypeParser('a/piped', (_request, payload, done) =>
          done(null, payload.pipe(new Transform({ transform: upper }))),
        )
        mount([streamed], { inherit })
      },
      { stack: true },
    )
    const expected = {
      'a/left': 'sent',
      'a/piped': 'SENT',
      'a/other': 'sent',
      'text/plain': 'sent',
    }
    for (const [type, text] of Object.entries(expected)) {
      const headers = { 'content-type': type, 'content-encoding': 'gzip' }
      expect(outcome(await app.send('/stream', typed(type, 'sent')))).toBe(text)
      expect(outcome(await app.send('/stream', { headers, body: gzipSync('sent') }))).toBe(text)
    }
  })

  test.each([false, true, 'keyValues'])(
    '@fastify/multipart, with attachFieldsToBody %s',
    async (attachFieldsToBody) => {
      const plugin = await import(/4/.test(host.name) ? 'fastify4-multipart' : '@fastify/multipart')
      const Upload = jsonSchema({
        type: 'object',
        required: ['n', 'a'],
        properties: {
          n: { type: 'integer' },
          a: { type: 'string', format: 'binary', maxLength: 3 },
        },
      })
      const show = async (_req, res, { form }) => res.json([form.n, await form.a.text()])
      await using app = await start(host, ({ app, mount }) => {
        app.register(plugin.default, { attachFieldsToBody })
        mount([route('POST /', { form: from.form(Upload) }, show)], { inherit })
      })
      const send = (text) => app.send('/', multipart(part('n', '2'), file('a', text)))
      expect([await send('abc'), await send('abcd')].map(outcome)).toEqual([[2, 'abc'], 422])
    },
  )
})

test.each(honoHosts)('on $name it changes nothing', async (host) => {
  await using app = await start(host, ({ mount }) =>
    mount([route('POST /', { note: from.json(Note) }, echo)], { inherit }),
  )
  const reply = await app.send('/', typed('a/b+json', '{"title":"a"}'))
  expect(reply.json()).toEqual({ note: { title: 'a' } })
})

test("core's withVars, which has no app to inherit from, refuses the option", () => {
  expect(() => withVars(echo, { inherit })).toThrow("give it to the adapter's")
  expect(withVars(echo, { inherit: false })).toBeTypeOf('function')
})
