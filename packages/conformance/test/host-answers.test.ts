import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError, route } from '@withvars/core'
import ejs from 'ejs'
import { describe, expect, test } from 'vitest'
import { pick, setups } from './hosts/index.ts'
import { start } from './http.ts'

const views = join(import.meta.dirname, 'fixtures/views')
const file = join(views, 'notes.txt')
const PAGE = '<p>Hello, &lt;Zoë&gt;</p>\n'
const FILE = 'A real file\n'
const data = { name: '<Zoë>' }
const later = (work) => void setTimeout(work, 5)

const onWeb = {
  'a Response': [() => new Response('hi'), 'hi'],
  'a promise of one': [async () => new Response('hi'), 'hi'],
}

/** For each host, its ways to answer and the text that each gives. */
const ways = {
  express: {
    'json at once': [({ res }) => res.json(1), '1'],
    'json later': [({ res }) => later(() => res.json(1)), '1'],
    render: [({ res }) => res.render('hello', data), PAGE],
    sendFile: [({ res }) => res.sendFile(file), FILE],
    download: [({ res }) => res.download(file), FILE],
    pipe: [({ res }) => createReadStream(file).pipe(res), FILE],
  },
  koa: {
    'ctx.body': [(ctx) => Object.assign(ctx, { body: { a: 1 } }), '{"a":1}'],
    'a stream': [(ctx) => Object.assign(ctx, { body: createReadStream(file) }), FILE],
    'ctx.respond = false': [
      (ctx) => {
        ctx.respond = false
        later(() => ctx.res.writeHead(200).end('raw'))
      },
      'raw',
    ],
  },
  hono: { ...onWeb, 'c.json': [(c) => c.json(1), '1'] },
  fetch: onWeb,
  fastify: {
    'send at once': [({ reply }) => void reply.send({ a: 1 }), '{"a":1}'],
    'a returned send': [({ reply }) => reply.send('hi'), 'hi'],
    'send later': [({ reply }) => later(() => reply.send('hi')), 'hi'],
    sendFile: [({ reply }) => reply.sendFile('notes.txt'), FILE],
    hijack: [({ reply }) => reply.hijack() && later(() => reply.raw.end('raw')), 'raw'],
  },
}

describe.each(setups)('$title', ({ host, stack }) => {
  const files = pick(host, { 'Fastify 4': 'fastify4-static', fastify: '@fastify/static' })
  async function serve(handler, options) {
    const plugin = files && (await import(files)).default
    const ping = route('GET /ping', (_req, res) => res.text('pong'))
    const setup = ({ app, mount }) => {
      if (plugin) app.register(plugin, { root: views, serve: false })
      if (host.family === 'express') {
        app.engine('ejs', ejs.renderFile).set('view engine', 'ejs').set('views', views)
      }
      mount([route('GET /', handler, options), ping])
    }
    return start(host, setup, { stack })
  }
  const secure = (_req, res, next) => {
    res.header('x-frame-options', 'DENY')
    return next()
  }

  describe.each(Object.entries(ways[host.family]))('%s', (_way, [answer, text]) => {
    test('stands, with what was recorded on res', async () => {
      function handler(req, res) {
        res.cookie('seen', '1')
        return answer(req.native)
      }
      await using app = await serve(handler, { use: [secure] })
      const reply = await app.send('/')
      expect([reply.status, reply.text, app.errors]).toEqual([200, text, []])
      expect(reply.headers.get('x-frame-options')).toBe('DENY')
      const cookies = reply.headers.getSetCookie().filter((each) => each.startsWith('seen='))
      expect(cookies).toEqual(['seen=1; Path=/'])
    })

    test('beside an answer on res is an error, and the server lives', async () => {
      await using app = await serve((req, res) => {
        res.json('ours')
        return answer(req.native)
      })
      await app.send('/').catch(() => 'The connection may be broken')
      await expect.poll(() => `${app.errors[0]}`).toMatch(/both on res and|already sent/i)
      await sleep(20)
      expect((await app.send('/ping')).text).toBe('pong')
    })
  })

  const [[answer]] = Object.values(ways[host.family])

  test('a status on res replaces the default', async () => {
    await using app = await serve((req, res) => res.status(201) && answer(req.native))
    expect((await app.send('/')).status).toBe(201)
  })

  test('a throw beside the answer is never lost', async () => {
    await using app = await serve((req) => {
      answer(req.native)
      throw new HttpError(403)
    })
    const { status } = await app.send('/')
    const isSent = host.family === 'express' || host.family === 'fastify'
    expect([status, app.errors.length]).toEqual(isSent ? [200, 1] : [403, 0])
  })

  test("a handler that reads only the host's request, and forgets to answer, is an error", async () => {
    const peek = (req, _res, next) => next(void (req.native.res ?? req.native.reply))
    await using app = await serve((req) => void (req.native.req ?? req.native.request), {
      use: [peek],
    })
    expect((await app.send('/')).status).toBe(500)
    expect(app.errors.map(String)).toEqual([expect.stringContaining('no answer')])
  })

  test('a missing await is an error, though the response was taken', async () => {
    await using app = await serve((req, res) => {
      void (req.native.res ?? req.native.reply)
      later(() => res.json('late'))
    })
    expect((await app.send('/')).status).toBe(500)
    expect(app.errors.map(String)).toEqual([expect.stringContaining('await missing')])
  })

  test("a guard's refusal through the host stands", async () => {
    const guard = pick(host, {
      express: ({ res }, next) => res.sendStatus(401) && next(),
      koa: (ctx, next) => Object.assign(ctx, { status: 401, body: 'no' }) && next(),
      fastify: ({ reply }, next) => reply.code(401).send() && next(),
      other: () => new Response('no', { status: 401 }),
    })
    await using app = await serve(() => expect.unreachable('The handler ran'), {
      use: [(req, _res, next) => guard(req.native, next)],
    })
    expect([(await app.send('/')).status, app.errors]).toEqual([401, []])
  })
})
