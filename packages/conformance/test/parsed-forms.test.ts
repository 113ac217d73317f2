// A form that the app's parser or hook has had first arrives as it was meant, or is rejected.
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { from, route } from '@withvars/core'
import { body as field } from 'express-validator'
import multer from 'multer'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { expressHosts } from './hosts/express.ts'
import { fastifyHosts } from './hosts/fastify.ts'
import { frameworks } from './hosts/index.ts'
import { echo, start } from './http.ts'

const FORM = { 'content-type': 'application/x-www-form-urlencoded' }
const JSON_TYPE = { 'content-type': 'application/json' }
const taking = (shape) => route('POST /', { form: from.form(z.object(shape)) }, echo)

/** The form that the handler got, or the first issue. */
async function post(app, body, headers = FORM) {
  const { form, issues } = (await app.send('/', { headers, body })).json()
  return issues ? `${issues[0].path}: ${issues[0].message}` : form
}

async function postParts(app, parts) {
  const data = new FormData()
  for (const [name, value] of parts) data.append(name, value)
  const encoded = new Response(data)
  const headers = Object.fromEntries(encoded.headers)
  return post(app, Buffer.from(await encoded.arrayBuffer()), headers)
}

const users = z.array(z.object({ name: z.string(), roles: z.array(z.string()).default([]) }))
const ROWS = 'users[][name]=ann&users[][roles][]=admin&users[][name]=bob&users[][roles][]=guest'
const LOST_ORDER = expect.stringMatching(/^users\[]: .*order.*users\[0]/)

const dated = { due: z.coerce.date().optional(), owner: z.string().optional() }

describe.each(expressHosts)('$name', (host) => {
  const serve = (extended, shape, ...middleware) =>
    start(host, ({ app, framework, mount }) => {
      app.use(framework.urlencoded({ extended }), ...middleware)
      mount([taking(shape)])
    })

  test('rows with no index are rejected where the parser has lost their order', async () => {
    await using app = await serve(false, { users })
    expect(await post(app, ROWS)).toEqual(LOST_ORDER)
    // The order makes no difference to these.
    expect(
      await post(app, 'users[][name]=ann&users[][name]=bob&x[][a]=1&x[][a]=2&x[][b]=3'),
    ).toEqual({
      users: ['ann', 'bob'].map((name) => ({ name, roles: [] })),
    })
    expect(await post(app, 'users[][name]=ann&users[][roles][]=admin')).toEqual({
      users: [{ name: 'ann', roles: ['admin'] }],
    })
  })

  test("a record is rejected where the parser has made a list of it, and gets no list's indexes", async () => {
    const lines = z.record(z.string(), z.object({ qty: z.int() }))
    await using app = await serve(true, { order: z.object({ lines }), users: users.optional() })
    expect(await post(app, 'order[lines][3][qty]=1&order[lines][17][qty]=2')).toMatch(
      /^order\[lines]: .*keys/,
    )
    expect(await post(app, 'order[lines][a][qty]=1&users[3][name]=ann')).toEqual({
      order: { lines: { a: { qty: 1 } } },
      users: [{ name: 'ann', roles: [] }],
    })
  })

  test('behind multer, a record keeps its keys', async () => {
    const lines = z.record(z.string(), z.object({ qty: z.int() }))
    await using app = await serve(true, { lines }, multer().none())
    const parts = new URLSearchParams('lines[3][qty]=1&lines[17][qty]=2')
    expect(await postParts(app, parts)).toEqual({ lines: { 3: { qty: 1 }, 17: { qty: 2 } } })
  })

  test("a sanitiser's date is kept, and a field that it unsets is absent", async () => {
    const unset = (req, _res, next) => next(void Object.assign(req.body, { owner: undefined }))
    await using app = await serve(false, dated, field('due').toDate(), unset)
    expect(await post(app, 'due=2020-01-02&owner=x')).toEqual({ due: '2020-01-02T00:00:00.000Z' })
  })
})

describe.each(fastifyHosts)('$name', (host) => {
  const serve = (given, edit) =>
    start(host, ({ app, mount }) => {
      app.addHook('preHandler', async (request) => void edit(request))
      mount([given])
    })

  test('rows with no index keep their order, unless a hook has edited the form', async () => {
    await using app = await serve(taking({ users }), ({ body }) => delete body.token)
    expect(await post(app, ROWS)).toEqual({
      users: [
        { name: 'ann', roles: ['admin'] },
        { name: 'bob', roles: ['guest'] },
      ],
    })
    expect(await post(app, `token=1&${ROWS}`)).toEqual(LOST_ORDER)
  })

  test.runIf(host.name === 'Fastify 5')("they are rejected behind Fastify's parsers", async () => {
    const handler = host.adapter.withVars({ form: from.form(z.object({ users })) }, echo)
    await using app = await start(host, ({ app, add }) => {
      app.register(formbody).register(multipart, { attachFieldsToBody: true })
      add('POST', '/', handler)
    })
    expect(await post(app, ROWS)).toEqual(LOST_ORDER)
    expect(await postParts(app, new URLSearchParams(ROWS))).toEqual(LOST_ORDER)
  })

  test("a hook's date is kept, and a field that it unsets is absent", async () => {
    await using app = await serve(taking(dated), ({ body }) =>
      Object.assign(body, { due: new Date(body.due), owner: undefined }),
    )
    expect(await post(app, 'due=2020-01-02&owner=x')).toEqual({ due: '2020-01-02T00:00:00.000Z' })
  })

  test('the handler gets the file that a hook has put in place of the upload', async () => {
    const show = route('POST /', { sent: from.form({ doc: z.file() }) }, async (_req, res, vars) =>
      res.json({ form: [vars.sent.doc.name, await vars.sent.doc.text()] }),
    )
    await using app = await serve(show, ({ body }) =>
      Object.assign(body, { doc: new File(['clean'], 'safe.txt') }),
    )
    const parts = [['doc', new File(['raw'], 'raw.html')]]
    expect(await postParts(app, parts)).toEqual(['safe.txt', 'clean'])
  })

  test('and the bytes', async () => {
    const show = route('POST /', async (req, res) => res.send(await req.bytes()))
    await using app = await serve(show, (request) =>
      Object.assign(request, { body: Buffer.from('clean') }),
    )
    const headers = { 'content-type': 'application/octet-stream' }
    expect((await app.send('/', { headers, body: 'raw' })).text).toBe('clean')
  })

  test.each(['application/json', 'text/plain', 'application/octet-stream'])(
    'and none of a body that a hook has removed (%s)',
    async (type) => {
      const show = route('POST /', async (req, res) => res.json(await req.text()))
      await using app = await serve(show, (request) => Object.assign(request, { body: undefined }))
      const headers = { 'content-type': type }
      expect((await app.send('/', { headers, body: '{"a":1}' })).json()).toBe('')
    },
  )
})

describe.each(frameworks.filter(({ family }) => family !== 'fastify'))('$name', (host) => {
  const drain = {
    express: (req, _res, next) => req.resume().on('end', next),
    koa: (ctx, next) => ctx.req.toArray().then(next),
    hono: (c, next) => c.req.raw.text().then(next),
  }[host.family]

  test('a chunked body that middleware has used up is an error, and not absent', async () => {
    await using app = await start(host, ({ app, mount }) => {
      app.use(drain)
      const ids = from.json(z.array(z.int()).optional())
      mount(['POST /', 'DELETE /'].map((pattern) => route(pattern, { ids }, echo)))
    })
    expect((await app.send('/', { method: 'POST', headers: JSON_TYPE })).json()).toEqual({})
    // Node gives this method no length.
    expect((await app.send('/', { method: 'DELETE', headers: JSON_TYPE })).json()).toEqual({})
    const reply = await app.send('/', { headers: JSON_TYPE, body: '[1]', chunked: true })
    expect([reply.status, `${app.errors}`]).toEqual([500, expect.stringContaining('already read')])
  })
})
